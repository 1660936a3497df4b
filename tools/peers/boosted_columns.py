"""One XGBoost model for each column of a table of bits, given the columns before it. Each core takes its own columns.

Only building the training matrices and the trees is timed. Each column's number of trees is then chosen on the validation
rows, and the answer's loss is the test NLL. A file holds one byte a cell, row by row.

usage: boosted_columns.py '{"files": {"train": …, "valid": …, "test": …}, "width": 180, "leaves": 16, "rounds": 300,
                            "shrinkage": 0.02, "threads": 2}'
"""
import json
from concurrent.futures import ThreadPoolExecutor

import numpy
import xgboost

from peer import answer, read_job, seconds_of

job = read_job()
rows = {split: numpy.fromfile(path, numpy.uint8).reshape(-1, job['width']) for split, path in job['files'].items()}
settings = {
    'objective': 'binary:logistic',
    'tree_method': 'hist',
    'grow_policy': 'lossguide',
    'max_depth': 0,
    'max_leaves': job['leaves'],
    'eta': job['shrinkage'],
    'base_score': 0.5,
    'lambda': 0,
    'min_child_weight': 0,
    'nthread': 1,
}
columns = range(job['width'] - 1, -1, -1)
models = {}


def matrix(split, column):
    predictors = rows[split][:, :column] if column else numpy.zeros((len(rows[split]), 1))
    return xgboost.DMatrix(numpy.ascontiguousarray(predictors, numpy.float32), rows[split][:, column], nthread=1)


def train(column):
    models[column] = xgboost.train(settings, matrix('train', column), job['rounds'])


def loss_by_round(split, column, leaf_values):
    data = matrix(split, column)
    leaves = models[column].predict(data, pred_leaf=True).astype(int).reshape(data.num_row(), -1)
    steps = [numpy.zeros(data.num_row()), *(values[leaves[:, tree]] for tree, values in enumerate(leaf_values))]
    return numpy.logaddexp(0, (1 - 2 * data.get_label()) * numpy.cumsum(steps, 0)).mean(1)


def test_loss(column):
    trees = json.loads(models[column].save_raw('json'))['learner']['gradient_booster']['model']['trees']
    # At a leaf, this field holds the leaf's value.
    leaf_values = [numpy.array(tree['split_conditions']) for tree in trees]
    return loss_by_round('test', column, leaf_values)[numpy.argmin(loss_by_round('valid', column, leaf_values))]


with ThreadPoolExecutor(job['threads']) as pool:
    seconds = seconds_of(lambda: list(pool.map(train, columns)))
    loss = sum(pool.map(test_loss, columns))
answer(f'XGBoost {xgboost.__version__}', seconds=[seconds], loss=float(loss))
