"""An Adam step of SFARM on bits, timed by torch_steps.py.

It starts from oade's weights. `firstLoss` is the mean of -log p over the cells that the file's mask hides, before any
step, and so shows whether the two networks are the same.

usage: sfarm_step.py '{"file": "sfarm.json", "steps": 10, "threads": 2}'
"""
import math

import torch
from torch.nn import functional as F

from torch_steps import load_twin, serve_rounds

saved, weights, rows = load_twin()
options, image = saved['options'], saved.get('image')
count, width = rows.shape

angles = torch.arange(width + 1)[:, None] / width * math.pi / 2 * 1.9 ** torch.arange(8)
STEP_FEATURES = torch.cat([angles.sin(), angles.cos()], 1)


def dense(name, x):
    return torch.addmm(weights[f'{name}.bias'], x, weights[f'{name}.weight'])


def convolution(name, x):
    kernel, bias = weights[f'{name}.weight'], weights.get(f'{name}.bias')
    return F.conv2d(x, kernel, None if bias is None else bias.view(-1), padding=kernel.shape[-1] // 2)


def activate(name, x):
    groups = next((n for n in (8, 4, 2) if x.shape[1] % n == 0 and x.shape[1] >= 4 * n), 1)
    return F.silu(F.group_norm(x, groups, weights[f'{name}.gain'].view(-1), weights[f'{name}.bias'].view(-1)))


def block(name, x, embedding):
    h = convolution(f'{name}.in', activate(f'{name}.norm1', x)) + dense(f'{name}.step', embedding)[:, :, None, None]
    return x + convolution(f'{name}.out', activate(f'{name}.norm2', h))


def descend(level, h, embedding):
    for k in range(options['depth']):
        h = block(f'down{level}.{k}', h, embedding)
    if level + 1 < options['levels']:
        coarse = descend(level + 1, convolution(f'widen{level}', F.avg_pool2d(h, 2)), embedding)
        h = h + F.interpolate(convolution(f'narrow{level}', coarse), scale_factor=2)
    for k in range(options['depth']):
        h = block(f'up{level}.{k}', h, embedding)
    return h


def unet(shown, step):
    embedding = F.silu(dense('step', step) + weights['mode'][options['modes'].index('random')])
    features = torch.stack([(2 * rows - 1) * shown, shown], 1).view(count, 2, image['height'], image['width'])
    h = descend(0, convolution('first', features) + weights['places'], embedding)
    return convolution('last', activate('last.norm', h)).view(count, width)


def mlp(shown, step):
    features = torch.stack([rows * shown, shown * min(1, 6 / width**0.5)], 2).view(count, -1)
    h = F.silu(torch.addmm(dense('first', features), step, weights['step.weight']))
    for layer in range(1, options['depth']):
        h = F.silu(dense(f'layer{layer}', h))
    return F.linear(h, weights['last.weight'], weights['last.bias'].view(-1))


def hidden_costs(shown):
    logits = (unet if options['network'] == 'unet' else mlp)(shown, STEP_FEATURES[shown.sum(1).long()])
    return F.binary_cross_entropy_with_logits(logits, rows, 1 - shown, reduction='none')


def loss(shown):
    return (hidden_costs(shown).sum(1) * width / (width - shown.sum(1)).clamp(min=1)).mean()


def draw():
    """A threshold gives each number of shown cells the same chance, and is cheaper than a permutation."""
    return [(torch.rand(count, width) < torch.rand(count, 1)).float()]


mask = torch.tensor(saved['shown'], dtype=torch.float).view(count, width)
first = (hidden_costs(mask).sum() / (1 - mask).sum()).item()
serve_rounds(weights.values(), [loss], draw, options['learningRate'], firstLoss=first)
