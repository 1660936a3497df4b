"""Times one Adam step of a ReLU network in PyTorch, and prints the milliseconds of each timed round as JSON.

usage: training_step.py '{"widths": [24, 50, 220], "batch": 100, "steps": 400, "rounds": 5, "threads": 2}'
"""
import json
import sys
import time

import torch

job = json.loads(sys.argv[1])
torch.set_num_threads(job['threads'])
torch.set_flush_denormal(True)
torch.manual_seed(0)

widths = job['widths']
layers = []
for inputs, units in zip(widths, widths[1:]):
    layers += [torch.nn.Linear(inputs, units), torch.nn.ReLU()]
network = torch.nn.Sequential(*layers[:-1])
optimizer = torch.optim.Adam(network.parameters(), 1e-3)
x, y = torch.randn(job['batch'], widths[0]), torch.randint(2, (job['batch'], widths[-1])).float()


def timed_round():
    start = time.perf_counter()
    for _ in range(job['steps']):
        optimizer.zero_grad(set_to_none=True)
        torch.nn.functional.binary_cross_entropy_with_logits(network(x), y).backward()
        optimizer.step()
    return (time.perf_counter() - start) / job['steps'] * 1000


timed_round()
print(json.dumps([timed_round() for _ in range(job['rounds'])]))
