"""Fills a CSV file's blanks, and writes the result. `kinds` gives each column as "number" or "category".

chained-linear  five rounds of Bayesian ridge or logistic regression, of each column on the others
missforest      the same with forests of 100 trees (Stekhoven and Bühlmann, 2012)
xgboost         one early-stopped model for each column, which reads the others with their blanks
lightgbm        the same, with categories as such

usage: imputers.py '{"method": "missforest", "input": "holes.csv", "output": "filled.csv", "kinds": {…}, "threads": 2}'
"""
import numpy

from coded_table import CodedTable
from peer import answer, read_job, seconds_of

ROUNDS = 5

job = read_job()
table = CodedTable(job['input'], job['kinds'])
values = table.values.copy()
blank = numpy.isnan(values)
incomplete = [j for j in numpy.argsort(blank.sum(0), kind='stable') if blank[:, j].any()]
means, spreads = numpy.nanmean(values, 0), numpy.nanstd(values, 0)
spreads[spreads == 0] = 1


def features_of(j):
    """A number in standard units, or a category one-hot. A blank stays NaN."""
    cells = values[:, [j]]
    if not table.labels[j]:
        return (cells - means[j]) / spreads[j]
    return numpy.where(numpy.isnan(cells), numpy.nan, cells == numpy.arange(len(table.labels[j])))


def all_but(features, j):
    return numpy.hstack(features[:j] + features[j + 1:])


def chain(regressor, classifier):
    for j in incomplete:
        known = values[~blank[:, j], j]
        values[blank[:, j], j] = numpy.bincount(known.astype(int)).argmax() if table.labels[j] else means[j]
    features = [features_of(j) for j in table.columns]
    for j in incomplete * ROUNDS:
        others, wanted, model = all_but(features, j), blank[:, j], classifier if table.labels[j] else regressor
        values[wanted, j] = model.fit(others[~wanted], values[~wanted, j]).predict(others[wanted])
        features[j] = features_of(j)


def split_known(wanted):
    """An eighth of a column's known rows to stop on, and the rest to learn from."""
    known = numpy.random.default_rng(0).permutation(numpy.flatnonzero(~wanted))
    return numpy.split(known, [len(known) // 8])


def boost(xgboost):
    features = [features_of(j) for j in table.columns]
    shared = {'tree_method': 'hist', 'eta': 0.1, 'max_depth': 6, 'subsample': 0.8, 'colsample_bynode': 0.5}
    for j in incomplete:
        others, wanted, labels = all_but(features, j), blank[:, j], table.labels[j]
        target = values[:, j] if labels else features[j][:, 0]
        own = {'objective': 'multi:softmax', 'num_class': len(labels)} if labels else {'base_score': 0}
        valid, train = (xgboost.DMatrix(others[rows], target[rows]) for rows in split_known(wanted))
        settings = {**shared, **own, 'nthread': job['threads']}
        model = xgboost.train(settings, train, 500, evals=[(valid, 'valid')], early_stopping_rounds=20, verbose_eval=False)
        guesses = model.predict(xgboost.DMatrix(others[wanted]), iteration_range=(0, model.best_iteration + 1))
        values[wanted, j] = guesses if labels else means[j] + spreads[j] * guesses


def boost_leafwise(lightgbm):
    shared = {'learning_rate': 0.1, 'min_data_in_leaf': 5, 'feature_fraction_bynode': 0.5, 'verbose': -1}
    for j in incomplete:
        others, wanted, labels = [k for k in table.columns if k != j], blank[:, j], table.labels[j]
        cells, target = table.values[:, others], table.values[:, j]
        own = {'objective': 'multiclass', 'num_class': max(2, len(labels)), 'lambda_l2': 1} if labels else {}
        valid, train = split_known(wanted)
        categories = [place for place, k in enumerate(others) if table.labels[k]]
        rows = lightgbm.Dataset(cells[train], target[train], categorical_feature=categories)
        settings = {**shared, **own, 'early_stopping_round': 20, 'num_threads': job['threads']}
        model = lightgbm.train(settings, rows, 500, valid_sets=[rows.create_valid(cells[valid], target[valid])])
        guesses = model.predict(cells[wanted])
        values[wanted, j] = guesses.argmax(1) if labels else guesses


# A method imports only what it needs, because the whole process is timed.
if job['method'] == 'xgboost':
    import xgboost
    library, fill = f'XGBoost {xgboost.__version__}', lambda: boost(xgboost)
elif job['method'] == 'lightgbm':
    import lightgbm
    library, fill = f'LightGBM {lightgbm.__version__}', lambda: boost_leafwise(lightgbm)
else:
    import sklearn
    library = f'scikit-learn {sklearn.__version__}'
    if job['method'] == 'missforest':
        from sklearn.ensemble import RandomForestClassifier, RandomForestRegressor
        forest = {'n_estimators': 100, 'max_features': 'sqrt', 'n_jobs': job['threads'], 'random_state': 0}
        fill = lambda: chain(RandomForestRegressor(**forest), RandomForestClassifier(**forest))
    else:
        from sklearn.linear_model import BayesianRidge, LogisticRegression
        fill = lambda: chain(BayesianRidge(), LogisticRegression())

seconds = seconds_of(fill)
table.filled(values).to_csv(job['output'], index=False)
answer(library, seconds=[seconds])
