"""Fills a table whose rows are sorted by group and time, from each cell's nearest known values.

`interpolation` draws a line between them, or for a category takes the nearer. `lightgbm` corrects that line, with a model for
each column. It reads the row, both neighbours with their distances, the group's mean, and how far the row's other cells lie from
their own lines. It learns from each known cell five times, with the column's blanks shifted to new places.

usage: neighbours.py '{"method": "lightgbm", "input": "holes.csv", "output": "filled.csv", "kinds": {…}, "time": "date", "group": "city"}'
"""
import lightgbm
import numpy
import pandas

from coded_table import CodedTable
from peer import answer, read_job

SHIFTS = 5
SETTINGS = {'learning_rate': 0.06, 'num_leaves': 15, 'feature_fraction_bynode': 0.5, 'min_data_in_leaf': 10, 'lambda_l2': 3, 'verbose': -1}

job = read_job()
table = CodedTable(job['input'], {job['time']: 'category', job.get('group'): 'category', **job['kinds']})
written = table.text[job['time']]
times = (written if written.str.isdigit().all() else pandas.to_datetime(written).astype('int64')).to_numpy(float)
groups = pandas.factorize(table.text[job['group']])[0] if 'group' in job else numpy.zeros(len(times), int)
rows = numpy.arange(len(times))
filled = [j for j in table.columns if table.text.columns[j] in job['kinds']]


def nearest(cells, side):
    """The value of the nearest other known cell in each row's group, on one side, and the time to it."""
    known = numpy.flatnonzero(~numpy.isnan(cells))
    rank = numpy.searchsorted(known, rows, side) - (side == 'left')
    other = known[rank.clip(0, len(known) - 1)]
    exists = (rank >= 0) & (rank < len(known)) & (groups[other] == groups)
    return numpy.where(exists, cells[other], numpy.nan), numpy.where(exists, abs(times[other] - times), numpy.nan)


def surroundings(cells, is_category):
    """The line through each row, and what it was made from."""
    (before, since), (after, until) = nearest(cells, 'left'), nearest(cells, 'right')
    between = numpy.where(since <= until, before, after) if is_category else before + (after - before) * since / (since + until)
    line = pandas.Series(between).where(~numpy.isnan(before + after), numpy.fmax(before, after)).to_numpy()
    known, values = ~numpy.isnan(cells), numpy.nan_to_num(cells)
    with numpy.errstate(invalid='ignore', divide='ignore'):
        mean = (numpy.bincount(groups, values)[groups] - values) / (numpy.bincount(groups, known)[groups] - known)
    return line, numpy.column_stack([line, before, after, since, until, mean, before - line, after - line, mean - line])


def corrected(j, usual, offsets):
    cells, labels = table.values[:, j], table.labels[j]
    blank = numpy.isnan(cells)
    others = [k for k in filled if k != j]
    of_row = numpy.column_stack([table.values[:, others], times, groups, *(offsets[k] for k in others)])
    versions = [surroundings(numpy.where(numpy.roll(blank, shift * len(rows) // 7), numpy.nan, cells), labels) for shift in range(SHIFTS)]
    starts = [numpy.zeros(len(rows)) if labels else numpy.nan_to_num(line, nan=usual) for line, _ in versions]
    features = [numpy.column_stack([of_row, around]) for _, around in versions]
    is_held = numpy.random.default_rng(0).random(len(rows)) < 1 / 8

    def examples(chosen, reference=None):
        targets = numpy.concatenate([(cells - start)[chosen] for start in starts])
        return lightgbm.Dataset(numpy.vstack([each[chosen] for each in features]), targets, reference=reference)

    objective = {'objective': 'multiclass', 'num_class': max(2, len(labels))} if labels else {}
    training = examples(~blank & ~is_held)
    model = lightgbm.train({**SETTINGS, **objective, 'num_threads': job['threads']}, training, 600, [examples(~blank & is_held, training)],
                           callbacks=[lightgbm.early_stopping(25, verbose=False)])
    guesses = model.predict(features[0])
    return guesses.argmax(1) if labels else starts[0] + guesses


lines = {j: surroundings(table.values[:, j], table.labels[j])[0] for j in filled}
offsets = {j: table.values[:, j] - lines[j] for j in filled}
values = table.values.copy()
for j in filled:
    column = pandas.Series(table.values[:, j])
    usual = column.mode()[0] if table.labels[j] else column.mean()
    values[:, j] = corrected(j, usual, offsets) if job['method'] == 'lightgbm' else numpy.nan_to_num(lines[j], nan=usual)
table.filled(values).to_csv(job['output'], index=False)
answer(f'LightGBM {lightgbm.__version__}')
