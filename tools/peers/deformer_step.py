"""An AdamW step of oade's DEformer for bits, timed by torch_steps.py.

It starts from oade's weights, and answers with its own loss on them, which shows that the two networks are the same.

usage: deformer_step.py '{"file": "model.json", "steps": 20, "threads": 2}'
"""
import math
from functools import partial

import torch
import torch.nn.functional as F

from torch_steps import load_twin, serve_rounds

BLOCK = 128

saved, weights, rows = load_twin()
options, image = saved['options'], saved.get('image')
hidden, heads, depth = options['hidden'], options['attentionHeads'], options['depth']
count, cells = rows.shape
mask = torch.full((2 * cells, 2 * cells), -math.inf).triu(1)
scale = math.sqrt(heads / hidden)

if image:
    size = torch.tensor([image['height'], image['width']])
    pixels = torch.cartesian_prod(*map(torch.arange, size))
    phases = (pixels / size)[..., None] * math.pi * 2 ** torch.arange(4)
    identities = torch.stack([phases.sin(), phases.cos()], -1).flatten(1)
    coordinates = pixels - (size - 1) / 2
else:
    identities = weights['identity.weight']


def dense(name, x):
    return F.linear(x, weights[f'{name}.weight'].T, weights[f'{name}.bias'][0])


def norm(x):
    return F.layer_norm(x, [hidden])


def token(name, identity, value=None):
    h = dense(f'{name}.layer0', identity)
    if value is not None:
        h = h + value @ weights[f'{name}.value.weight']
    return dense(f'{name}.layer2', dense(f'{name}.layer1', h.relu()).relu())


def attend_in_blocks(q, k, v, kept):
    """In blocks of queries, as in oade. On an image, one whole masked matrix is several times slower."""
    k, v, parts, end = k.flatten(0, 1), v.flatten(0, 1), [], 0
    for block, hides in zip(q.flatten(0, 1).split(BLOCK, 1), mask[kept].split(BLOCK)):
        end += kept.step * len(hides)
        parts.append(torch.baddbmm(hides[:, :end], block, k[:, :end].mT).softmax(-1) @ v[:, :end])
    return torch.cat(parts, 1).view(q.shape)


def attend_fused(q, k, v, kept):
    if kept.step == 1:
        return F.scaled_dot_product_attention(q, k, v, is_causal=True, scale=1)
    return F.scaled_dot_product_attention(q, k, v, mask[kept], scale=1)


def attend_locally(attend, q, k, v, kept, places, layer):
    reach, here = 2 ** (layer % 4), places[:, :, kept]
    angles = 2 * math.pi * (torch.arange(heads) + layer / 2) / heads
    content, shift, focus = q.split([q.shape[-1] - 3, 2, 1], -1)
    target = here + (shift + torch.stack([angles.sin(), angles.cos()], -1)[:, None]) * reach
    sharpness = 2 * (focus - 1 - 2 * math.log(reach)).sigmoid()
    where = torch.cat([places, places.square().sum(-1, True)], -1).expand(-1, heads, -1, -1)
    q = torch.cat([content * scale, 2 * sharpness * target, -sharpness], -1)
    seen = attend(q, torch.cat([k, where], -1), torch.cat([v, where], -1), kept)
    content, place, squares = seen.split([q.shape[-1] - 3, 2, 1], -1)
    squared = (squares + (here * (here - 2 * place)).sum(-1, True)).relu()
    return torch.cat([content, ((place - here) / 2 / reach).tanh(), ((1 + squared) / (1 + reach**2)).log() / 2], -1)


def loss(attend, orders):
    values, identity = rows.gather(1, orders), F.embedding(orders, identities)
    x = torch.stack([token('ask', identity), token('tell', identity, values[..., None])], 2).flatten(1, 2)
    places = coordinates[orders].repeat_interleave(2, 1)[:, None] if image else None
    for layer in range(depth):
        # As in oade, the last layer works only on the tokens that predict.
        kept = slice(0, None, 2 if layer == depth - 1 else 1)
        name, h = f'layer{layer}', norm(x)
        q, k, v = (
            dense(f'{name}.attention.{part}', source).unflatten(-1, (heads, -1)).transpose(1, 2)
            for part, source in [('query', h[:, kept]), ('key', h), ('value', h)]
        )
        seen = attend_locally(attend, q, k, v, kept, places, layer) if image else attend(q * scale, k, v, kept)
        x = x[:, kept] + dense(f'{name}.attention.out', seen.transpose(1, 2).flatten(2))
        x = x + dense(f'{name}.feedForward.out', dense(f'{name}.feedForward.in', norm(x)).relu())
    last = weights['last0.weight'][0]
    own = last if options['sharedOutput'] else F.embedding(orders, last)
    logits = (norm(x) * own).sum(-1) + weights['last.bias'][:, 0][orders]
    return F.binary_cross_entropy_with_logits(logits, values, reduction='sum') / count


losses = [partial(loss, attend) for attend in (attend_in_blocks, attend_fused)]
with torch.no_grad():
    first, fused = (each(torch.tensor(saved['order']).expand(count, -1)).item() for each in losses)
assert math.isclose(first, fused, rel_tol=1e-4)
serve_rounds(
    weights.values(),
    losses,
    lambda: [torch.rand(count, cells).argsort(1)],
    options['learningRate'],
    options['weightDecay'],
    options['clipNorm'],
    firstLoss=first,
)
