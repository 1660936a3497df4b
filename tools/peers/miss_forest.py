"""missForest (Stekhoven and Bühlmann, 2012) on scikit-learn: fills a CSV file's blanks, and writes the result.

Five rounds of forests of 100 trees, one for each column. `kinds` gives each column as "number" or "category".

usage: miss_forest.py '{"input": "holes.csv", "output": "filled.csv", "kinds": {"mass": "number"}, "threads": 2}'
"""
import numpy
import pandas
import sklearn
from sklearn.ensemble import RandomForestClassifier, RandomForestRegressor

from peer import answer, read_job, seconds_of

ROUNDS = 5

job = read_job()
table = pandas.read_csv(job['input'], dtype=str, keep_default_na=False, na_values=[''])
blank = table.isna()
categories = {name for name in table if job['kinds'][name] == 'category'}
values = {name: table[name] if name in categories else table[name].astype(float) for name in table}


def features_of(name):
    return pandas.get_dummies(values[name]).to_numpy(float) if name in categories else values[name].to_numpy()[:, None]


def fill():
    for name, column in values.items():
        values[name] = column.fillna(column.mode()[0] if name in categories else column.mean())
    features = {name: features_of(name) for name in table}
    incomplete = sorted((name for name in table if blank[name].any()), key=lambda name: blank[name].sum())
    for name in incomplete * ROUNDS:
        forest = RandomForestClassifier if name in categories else RandomForestRegressor
        model = forest(n_estimators=100, max_features='sqrt', n_jobs=job['threads'], random_state=0)
        others, wanted = numpy.hstack([features[other] for other in table if other != name]), blank[name].to_numpy()
        values[name][wanted] = model.fit(others[~wanted], values[name][~wanted]).predict(others[wanted])
        features[name] = features_of(name)


seconds = seconds_of(fill)
table.fillna({name: column.astype(str) for name, column in values.items()}).to_csv(job['output'], index=False)
answer(f'scikit-learn {sklearn.__version__}', seconds=[seconds])
