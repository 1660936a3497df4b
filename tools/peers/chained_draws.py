"""Multiple imputation by chained Bayesian regressions, for CSV files of numbers. Writes each in mice's long format.

usage: chained_draws.py '{"files": [["holes.csv", "long.csv"], …], "draws": 20}'
"""
import pandas
import sklearn
from sklearn.experimental import enable_iterative_imputer  # noqa: F401
from sklearn.impute import IterativeImputer

from peer import answer, read_job

job = read_job()
for number, (source, target) in enumerate(job['files']):
    table = pandas.read_csv(source)
    blocks = [table]
    for draw in range(job['draws']):
        imputer = IterativeImputer(sample_posterior=True, skip_complete=True, max_iter=5, random_state=1000 * number + draw)
        blocks.append(pandas.DataFrame(imputer.fit_transform(table), columns=table.columns))
    pandas.concat(blocks, keys=range(len(blocks)), names=['.imp', '.id']).to_csv(target)
answer(f'scikit-learn {sklearn.__version__}')
