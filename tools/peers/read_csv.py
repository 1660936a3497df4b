"""Times pandas.read_csv, once.

usage: read_csv.py '{"file": "table.csv"}'
"""
import pandas

from peer import answer, read_job, seconds_of

job = read_job()
answer(f'pandas {pandas.__version__}', seconds=[seconds_of(lambda: pandas.read_csv(job['file']))])
