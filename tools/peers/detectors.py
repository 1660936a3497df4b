"""Fits an outlier detector to one CSV file, and writes a `score` for each row of another. Higher is odder.

Numbers are put in the standard units of the fitted rows, and categories are one-hot.

usage: detectors.py '{"method": "isolation-forest", "fitted": "a.csv", "scored": "b.csv", "output": "scores.csv", "threads": 2}'
"""
import pandas
import sklearn

from peer import answer, read_job

job = read_job()
tables = [pandas.read_csv(job[part]) for part in ('fitted', 'scored')]
numbers = tables[0].select_dtypes('number')
both = pandas.concat(tables, ignore_index=True)
both[numbers.columns] = (both[numbers.columns] - numbers.mean()) / numbers.std(ddof=0).replace(0, 1)
features = pandas.get_dummies(both).to_numpy(float)
fitted, scored = features[:len(numbers)], features[len(numbers):]

if job['method'] == 'isolation-forest':
    from sklearn.ensemble import IsolationForest
    scores = -IsolationForest(n_estimators=300, n_jobs=job['threads'], random_state=0).fit(fitted).score_samples(scored)
elif job['method'] == 'gaussian-mixture':
    from sklearn.mixture import GaussianMixture
    scores = -GaussianMixture(4, reg_covar=1e-3, random_state=0).fit(fitted).score_samples(scored)
else:
    from sklearn.neighbors import NearestNeighbors
    # Without rows to look up, the search takes the fitted ones, and none counts as its own neighbour.
    distances, _ = NearestNeighbors(n_neighbors=5).fit(fitted).kneighbors(None if job['scored'] == job['fitted'] else scored)
    scores = distances[:, -1]

pandas.DataFrame({'score': scores}).to_csv(job['output'], index=False)
answer(f'scikit-learn {sklearn.__version__}')
