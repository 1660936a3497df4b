"""Writes LightGBM's chance, at its defaults, that each row from `rows` on has the last label of the last column.

usage: classifier.py '{"input": "table.csv", "rows": 3000, "output": "scores.csv", "kinds": {…}, "threads": 2}'
"""
import lightgbm
import numpy
import pandas

from coded_table import CodedTable
from peer import answer, read_job

job = read_job()
table = CodedTable(job['input'], job['kinds'])
known, asked = numpy.split(table.values, [job['rows']])
categories = [j for j in table.columns[:-1] if table.labels[j]]
rows = lightgbm.Dataset(known[:, :-1], known[:, -1], categorical_feature=categories)
model = lightgbm.train({'objective': 'binary', 'verbose': -1, 'num_threads': job['threads']}, rows)
pandas.DataFrame({'score': model.predict(asked[:, :-1])}).to_csv(job['output'], index=False)
answer(f'LightGBM {lightgbm.__version__}')
