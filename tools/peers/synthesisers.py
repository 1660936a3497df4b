"""Writes synthetic rows like those of a CSV file with no blanks. Only drawing and writing are timed.

gaussian-copula  each column keeps its own values, and their normal scores keep their correlations
sequential-cart  each cell comes from a donor in the leaf of a tree on the columns before it, as in R's synthpop

usage: synthesisers.py '{"method": "sequential-cart", "input": "seen.csv", "output": "new.csv", "rows": 100, "kinds": {…}}'
"""
import numpy
import sklearn
from scipy.stats import norm
from sklearn.tree import DecisionTreeClassifier, DecisionTreeRegressor

from coded_table import CodedTable
from peer import answer, read_job, seconds_of

job = read_job()
table = CodedTable(job['input'], job['kinds'])
real, count = table.values, job['rows']
random = numpy.random.default_rng(0)


def gaussian_copula():
    # Ties are ranked at random.
    ranks = [numpy.lexsort((random.random(len(real)), cells)).argsort() for cells in real.T]
    correlations = numpy.corrcoef(norm.ppf((numpy.array(ranks) + 1) / (len(real) + 1)))
    in_order = numpy.sort(real, axis=0)

    def draw():
        shares = norm.cdf(random.multivariate_normal(numpy.zeros(len(correlations)), correlations, count))
        return in_order[numpy.minimum(shares * len(real), len(real) - 1).astype(int), table.columns]
    return draw


def sequential_cart():
    steps = []
    for j in table.columns[1:]:
        kind = DecisionTreeClassifier if table.labels[j] else DecisionTreeRegressor
        tree = kind(min_samples_leaf=5, random_state=0).fit(real[:, :j], real[:, j])
        leaves = tree.apply(real[:, :j])
        steps.append((j, tree, numpy.sort(leaves), real[leaves.argsort(), j]))

    def draw():
        rows = real[random.integers(len(real), size=count)]
        for j, tree, leaves, donors in steps:
            reached = tree.apply(rows[:, :j])
            rows[:, j] = donors[random.integers(leaves.searchsorted(reached), leaves.searchsorted(reached, 'right'))]
        return rows
    return draw


draw = {'gaussian-copula': gaussian_copula, 'sequential-cart': sequential_cart}[job['method']]()
seconds = seconds_of(lambda: table.decoded(draw()).to_csv(job['output'], index=False))
answer(f'scikit-learn {sklearn.__version__}', seconds=[seconds])
