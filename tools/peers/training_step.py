"""Times one Adam step of a ReLU network in PyTorch: the seconds a step in each round, after one round to warm up.

usage: training_step.py '{"widths": [24, 50, 220], "batch": 100, "steps": 400, "rounds": 5, "threads": 2}'
"""
import torch

from peer import answer, read_job, seconds_of, set_up_torch

job = read_job()
set_up_torch(torch, job['threads'])

widths = job['widths']
layers = []
for inputs, units in zip(widths, widths[1:]):
    layers += [torch.nn.Linear(inputs, units), torch.nn.ReLU()]
network = torch.nn.Sequential(*layers[:-1])
optimizer = torch.optim.Adam(network.parameters(), 1e-3)
x, y = torch.randn(job['batch'], widths[0]), torch.randint(2, (job['batch'], widths[-1])).float()


def train():
    for _ in range(job['steps']):
        optimizer.zero_grad(set_to_none=True)
        torch.nn.functional.binary_cross_entropy_with_logits(network(x), y).backward()
        optimizer.step()


train()
answer(f'PyTorch {torch.__version__}', seconds=[seconds_of(train) / job['steps'] for _ in range(job['rounds'])])
