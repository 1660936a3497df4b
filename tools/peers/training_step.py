"""An Adam step of a ReLU network, timed by torch_steps.py.

usage: training_step.py '{"widths": [24, 50, 220], "batch": 100, "steps": 400, "threads": 2}'
"""
import torch

from torch_steps import job, serve_rounds

widths = job['widths']
layers = []
for inputs, units in zip(widths, widths[1:]):
    layers += [torch.nn.Linear(inputs, units), torch.nn.ReLU(inplace=True)]
network = torch.nn.Sequential(*layers[:-1])
x, y = torch.randn(job['batch'], widths[0]), torch.randint(2, (job['batch'], widths[-1])).float()

serve_rounds(network.parameters(), [lambda: torch.nn.functional.binary_cross_entropy_with_logits(network(x), y)])
