"""Times a training step in PyTorch, a round at a time, so that the benchmark can alternate it with others.

After one round to warm up, it prints a line of JSON. Each line on standard input then runs a round, and is answered
with the seconds that a step took.
"""
import json
import sys

import torch
from torch.utils.flop_counter import FlopCounterMode

from peer import answer, read_job, seconds_of, set_up_torch

job = read_job()
set_up_torch(torch, job['threads'])


def load_twin():
    """oade's options, image shape and weights, one batch of rows, and whatever else its file holds."""
    with open(job['file']) as file:
        saved = json.load(file)
    weights = {
        name: torch.tensor(w['data'], dtype=torch.float).view(w['shape']).requires_grad_()
        for name, w in saved['weights'].items()
    }
    rows = torch.tensor(saved['rows'], dtype=torch.float).view(saved['options']['batch'], -1)
    return saved, weights, rows


def version():
    blas = 'MKL' if torch.backends.mkl.is_available() else 'OpenBLAS'
    return f'PyTorch {torch.__version__} with {blas}'


def serve_rounds(weights, losses, draw=tuple, rate=1e-3, weight_decay=0, clip_norm=0, **figures):
    """Times the fastest of `losses`, which are ways to one number. `draw` gives their arguments for a step."""
    weights = list(weights)
    optimizer = torch.optim.AdamW(weights, rate, weight_decay=weight_decay, fused=True)
    with FlopCounterMode(display=False) as counter:
        losses[0](*draw()).backward()

    def seconds_a_step(loss, steps=job['steps']):
        def train():
            for _ in range(steps):
                optimizer.zero_grad(set_to_none=True)
                loss(*draw()).backward()
                if clip_norm:
                    torch.nn.utils.clip_grad_norm_(weights, clip_norm, foreach=True)
                optimizer.step()

        return seconds_of(train) / steps

    fastest = min(losses, key=lambda loss: min(seconds_a_step(loss, 1) for _ in range(4)))
    if job.get('compile'):
        fastest = torch.compile(fastest)
    seconds_a_step(fastest)
    answer(version(), flops=counter.get_total_flops(), **figures)
    for _ in sys.stdin:
        answer(version(), seconds=seconds_a_step(fastest))
