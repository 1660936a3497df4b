"""A CSV file as a matrix: numbers as they are, categories as codes in sorted order, and blanks as NaN."""
import numpy
import pandas


class CodedTable:
    def __init__(self, path, kinds):
        self.text = pandas.read_csv(path, dtype=str, keep_default_na=False, na_values=[''])
        self.labels = [sorted(self.text[name].dropna().unique()) if kinds[name] == 'category' else None for name in self.text]
        self.values = numpy.column_stack([self._coded(name, labels) for name, labels in zip(self.text, self.labels)])
        self.columns = range(len(self.labels))

    def _coded(self, name, labels):
        cells = self.text[name]
        return (cells.map({label: code for code, label in enumerate(labels)}) if labels else cells).to_numpy(float)

    def decoded(self, values):
        cells = [numpy.take(labels, own.astype(int)) if labels else own for labels, own in zip(self.labels, values.T)]
        return pandas.DataFrame(dict(zip(self.text, cells)))

    def filled(self, values):
        """The table with its blanks taken from `values`, and every other cell as it was typed."""
        return self.text.fillna(self.decoded(values).astype(str))
