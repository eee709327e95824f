"""An array or a data frame, as columns with names."""

import collections
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ._arrays import Floats, as_array, as_floats
from ._frames import as_values, column_at, names_of
from ._missing import unmasked


def positional(count: int) -> list[str]:
    """The names of an array's columns."""
    return [f"x{k}" for k in range(count)]


def as_column(name: str, value: Any, rows: int) -> Floats:
    """A number a row. A null or a masked value is NaN."""
    column = as_floats(name, as_values(value) if hasattr(value, "iloc") else unmasked(value))
    column = column[:, 0] if column.shape == (rows, 1) else column
    check_rows(name, column.shape, rows)
    return column


def check_rows(name: str, shape: tuple[int, ...], rows: int) -> None:
    """Refuses anything but a value a row."""
    if shape != (rows,):
        raise ValueError(f"{name} has the shape {shape}, expected {(rows,)}: one for each row of X")


class Table:
    """The columns of `X`, which are converted only when they are asked for."""

    def __init__(self, X: Any) -> None:
        keys = list(X) if isinstance(X, Mapping) else names_of(X)
        self.index: Any = X.index if hasattr(X, "iloc") else None
        self.has_names = keys is not None or isinstance(getattr(X, "name", None), str)
        if keys is not None:
            names = list(map(str, keys))
            columns = [
                X[key] if isinstance(X, Mapping) else column_at(X, k) for k, key in enumerate(keys)
            ]
        elif self.has_names:
            names, columns = [X.name], [X]
        else:
            array = as_array("X", unmasked(X))
            if array.ndim not in (1, 2):
                raise ValueError(f"X has the shape {array.shape}, expected (rows, columns)")
            columns = list(array.T) if array.ndim == 2 else [array]
            names = positional(len(columns))
        if twice := [name for name, count in collections.Counter(names).items() if count > 1]:
            raise ValueError(f"X has several columns named {twice[0]!r}")
        self.columns: dict[str, Any] = dict(zip(names, columns, strict=True))
        self.rows = max(map(len, columns), default=0 if isinstance(X, Mapping) else len(X))
        if self.rows == 0:
            raise ValueError("X has no rows")

    def name_as(self, names: Sequence[str]) -> None:
        """Gives the columns the names that those at their positions had in a fit."""
        if len(names) != len(self.columns):
            raise ValueError(
                f"X has {len(self.columns)} columns, expected {len(names)} as in the fit: "
                f"{', '.join(names):.300}"
            )
        self.columns = dict(zip(names, self.columns.values(), strict=True))

    def find(self, option: str, key: object) -> str:
        """The name of the column that `option` gives by name or by position."""
        names = list(self.columns)
        if str(key) in self.columns:
            return str(key)
        if isinstance(key, int | np.integer) and -len(names) <= key < len(names):
            return names[key]
        raise ValueError(f"{option}: X has no column {key!r:.60}, only {', '.join(names):.300}")

    def pick(self, option: str, value: Any) -> tuple[str | None, Any]:
        """Any name, and the values, of an option that is a column of `X` or a value a row."""
        if not isinstance(value, str | int | np.integer):
            name = getattr(value, "name", None)
            return name if isinstance(name, str) and name else None, value
        if self.index is not None and value not in self.columns:
            if value in ("index", self.index.name):
                return self.pick(option, self.index)
        name = self.find(option, value)
        return name, self.columns[name]

    def kind(self, name: str) -> str:
        """NumPy's letter for the type of a column."""
        column = self.columns[name]
        kind = getattr(getattr(column, "dtype", None), "kind", None)
        return kind or as_array(name, column).dtype.kind

    def numbers(self, names: Sequence[str]) -> Floats:
        """These columns, with the shape ``(rows, len(names))``."""
        values = np.empty((self.rows, len(names)))
        for k, name in enumerate(names):
            column = self.columns[self.find("the model's columns", name)]
            values[:, k] = as_column(f"column {name!r}", column, self.rows)
        return values
