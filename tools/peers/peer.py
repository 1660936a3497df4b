"""What the peer scripts share. Each takes its job as one JSON argument, and prints one JSON answer."""
import json
import sys
import time


def read_job():
    return json.loads(sys.argv[1])


def answer(version, **figures):
    print(json.dumps({'version': version, 'cpuSeconds': time.process_time(), **figures}), flush=True)


def seconds_of(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def set_up_torch(torch, threads):
    torch.set_num_threads(threads)
    torch.set_flush_denormal(True)
    torch.manual_seed(0)
