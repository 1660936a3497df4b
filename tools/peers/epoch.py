"""Times MADE or fixed-order NADE in PyTorch: the seconds a step in each epoch, after one epoch to warm up.

The file holds one byte for each cell, row by row.

usage: epoch.py '{"family": "made", "file": "rows.bin", "width": 784, "hidden": 500, "batch": 100,
                  "learningRate": 0.001, "rounds": 3, "threads": 2}'
"""
import numpy
import torch
from torch import nn
from torch.nn import functional

from peer import answer, read_job, seconds_of, set_up_torch


def uniform(rows, columns):
    return nn.Parameter(torch.empty(rows, columns).uniform_(-1, 1) / rows**0.5)


def zeros(*shape):
    return nn.Parameter(torch.zeros(*shape))


class Made(nn.Module):
    """One hidden layer, one mask and direct connections."""

    def __init__(self, width, hidden):
        super().__init__()
        self.first = nn.Parameter(nn.init.orthogonal_(torch.empty(width, hidden)))
        self.last, self.direct = zeros(hidden, width), zeros(width, width)
        self.hidden_bias, self.bias = zeros(hidden), zeros(width)
        place, degree = torch.arange(width), torch.randint(width - 1, (hidden,))
        self.first_mask = (place[:, None] <= degree).float()
        self.last_mask = (degree[:, None] < place).float()
        self.direct_mask = (place[:, None] < place).float()

    def forward(self, x):
        h = torch.addmm(self.hidden_bias, x, self.first * self.first_mask).relu_()
        return torch.addmm(self.bias, h, self.last * self.last_mask).addmm_(x, self.direct * self.direct_mask)


class Nade(nn.Module):
    """O(DH) a row. The first layer's sum is carried from one run of columns to the next; a run of 1 is the plain loop."""

    def __init__(self, width, hidden, run):
        super().__init__()
        self.first, self.last = uniform(width, hidden), zeros(width, hidden)
        self.hidden_bias, self.bias = zeros(hidden), zeros(width)
        self.run, self.earlier = run, torch.ones(run, run).tril(-1)

    def forward(self, x):
        carried, logits = self.hidden_bias.expand(len(x), -1), []
        # Unlike indexing, split has one backward pass for all its parts.
        for cells, w, v in zip(x.split(self.run, 1), self.first.split(self.run), self.last.split(self.run)):
            n = len(w)
            if n == 1:
                logits.append(v @ carried.relu().T)
            else:
                h = ((self.earlier[:n, None, :n] * cells) @ w + carried).relu_()  # [n, rows, hidden]
                logits.append(torch.bmm(h, v[:, :, None]).squeeze(2))
            carried = torch.addmm(carried, cells, w)
        return torch.cat(logits).T + self.bias


def trainer(model, rows, job):
    """Returns a function that takes a step on each batch of some rows, and gives their mean loss."""
    model.bias.data = rows.mean(0).logit(1e-3)
    optimizer = torch.optim.Adam(model.parameters(), job['learningRate'], fused=True)

    def train(indices):
        total = 0
        for batch in indices.split(job['batch']):
            x = rows[batch]
            optimizer.zero_grad(set_to_none=True)
            loss = functional.binary_cross_entropy_with_logits(model(x), x, reduction='sum') / len(x)
            loss.backward()
            optimizer.step()
            total += loss.item() * len(x)
        return total / len(indices)

    return train


def fastest_run(rows, job):
    def seconds(run):
        train = trainer(Nade(job['width'], job['hidden'], run), rows, job)
        return min(seconds_of(lambda: train(torch.arange(job['batch']))) for _ in range(4))

    return min([1, 4, 8, 16, 32], key=seconds)


def main(job):
    set_up_torch(torch, job['threads'])
    rows = torch.from_numpy(numpy.fromfile(job['file'], numpy.uint8)).view(-1, job['width']).float()
    size = job['width'], job['hidden']
    train = trainer(Made(*size) if job['family'] == 'made' else Nade(*size, fastest_run(rows, job)), rows, job)
    losses = []
    epochs = [seconds_of(lambda: losses.append(train(torch.randperm(len(rows))))) for _ in range(1 + job['rounds'])]
    steps = len(rows) / job['batch']
    answer(f'PyTorch {torch.__version__}', seconds=[each / steps for each in epochs[1:]], loss=losses[-1])


if __name__ == '__main__':
    main(read_job())
