"""An array or a data frame as named columns, for the command line's rules to read."""

import collections
import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from . import _core
from ._arrays import as_array, as_floats
from ._columns import Typed, typed
from ._frames import as_values, column_at, indexes_of, names_of, warn
from ._missing import Missing, unmasked
from ._rates import as_length


class Rows(NamedTuple):
    """The rows of a table that have a time and are not skipped, and how the table was read."""

    observations: _core.FrameRows
    has_dates: bool
    channels: list[str]
    clock: list[str]
    time_unit: str | None
    # How its times and numbers were written, as JSON.
    record: str
    anomalies: list[str]


def positional(count: int) -> list[str]:
    """The names of an array's columns."""
    return [f"x{k}" for k in range(count)]


def as_span(name: str, value: object, unit: str | None, may_be_zero: bool = False) -> float:
    """A length of time as a number of `unit`, which is None if times are plain numbers."""
    length, has_unit = as_length(name, value, unit)
    if has_unit and unit is None:
        raise ValueError(
            f"{name} has a unit, but the times are plain numbers: leave the unit out, or fit with "
            "a time_unit that says what they count"
        )
    if not (math.isfinite(length) and (length > 0 or (length == 0 and may_be_zero))):
        least = "from 0 up" if may_be_zero else "above 0"
        raise ValueError(f"{name} is {value!r:.60}, expected a finite length of time {least}")
    return length


class Table:
    """The columns of `X`, and others that are given beside it. Only those in use are converted."""

    def __init__(self, X: Any) -> None:
        keys = list(X) if isinstance(X, Mapping) else names_of(X)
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
        # The levels of the index, and values that are given for an option. They are no drivers.
        self._others: dict[str, Any] = {}
        self._levels = {own: self._add(own, "index", level) for own, level in indexes_of(X).items()}
        # What a model calls each of those, if it has a name.
        self._own_names = {name: own for own, name in self._levels.items()}
        self.may_have_clock = self.has_names or bool(self._levels)
        self._typed: dict[str, Typed] = {}

    def name_as(self, names: Sequence[str]) -> None:
        """Gives the columns the names that those at their positions had in a fit."""
        if len(names) != len(self.columns):
            raise ValueError(
                f"X has {len(self.columns)} columns, expected {len(names)} as in the fit: "
                f"{', '.join(names):.300}"
            )
        self.columns = dict(zip(names, self.columns.values(), strict=True))

    def has(self, name: str) -> bool:
        """Whether a column or a level of the index has this name."""
        return name in self.columns or name in self._levels

    def find(self, option: str, key: object) -> str:
        """The name of the column, or of the level of the index, that `option` gives."""
        names = list(self.columns)
        if str(key) in self.columns:
            return str(key)
        if isinstance(key, str) and key in self._levels:
            return self._levels[key]
        if key == "index" and len(self._levels) == 1:
            return next(iter(self._levels.values()))
        if isinstance(key, int | np.integer) and -len(names) <= key < len(names):
            return names[key]
        raise ValueError(f"{option}: X has no column {key!r:.60}, only {', '.join(names):.300}")

    def pick(self, option: str, value: Any) -> str:
        """The name for an option that is a column of `X`, or a value a row, which is then added."""
        if isinstance(value, str | int | np.integer):
            return self.find(option, value)
        if names_of(value) is not None and len(names_of(value) or ()) == 1:
            value = column_at(value, 0)
        shape = getattr(value, "shape", None)
        if shape is None:
            shape = (len(value),) if hasattr(value, "__len__") else ()
        if tuple(shape) == (self.rows, 1) or (isinstance(value, list) and _is_nested(value)):
            value, shape = as_array(option, unmasked(value))[:, 0], shape[:1]
        if tuple(shape) != (self.rows,):
            raise ValueError(
                f"{option} has the shape {tuple(shape)}, expected {(self.rows,)}: "
                "one for each row of X"
            )
        own = getattr(value, "name", None)
        name = self._add(own, option, value)
        self._own_names[name] = own
        return name

    def pick_clock(self, times: Any) -> list[str]:
        """`pick` for the option `times`, which may also list the columns that share the time."""
        is_listed = isinstance(times, list | tuple) and 0 < len(times) < 16
        if is_listed and all(isinstance(name, str) and self.has(name) for name in times):
            return [self.find("times", name) for name in times]
        return [self.pick("times", times)]

    def own_name(self, name: str) -> str | None:
        """What the user calls a column, if anything."""
        own = name if name in self.columns else self._own_names[name]
        return own if isinstance(own, str) and own else None

    def is_added(self, name: str) -> bool:
        """Whether a column was given beside `X`."""
        return name not in self.columns and name not in self._levels.values()

    def column(self, name: str) -> Any:
        """A column as it was given."""
        return self.columns[name] if name in self.columns else self._others[name]

    def kind(self, name: str) -> str:
        """The kind of a column, as `Typed` has it."""
        return self._cells(name).kind

    def are_equal(self, first: str, second: str) -> bool:
        """Whether two columns have the same numbers."""
        try:
            a, b = (as_floats(name, as_values(self.column(name))) for name in (first, second))
        except ValueError:
            return False
        return np.array_equal(a, b, equal_nan=True)

    def read(
        self,
        *,
        time: list[str] | None,
        time_unit: str | None,
        group: str | None,
        columns: Sequence[tuple[str, str]] | None,
        labels: list[list[str]] | None = None,
        target: str | None = None,
        missing: Missing = "hold",
        wants_dates: bool = False,
        has_plain_numbers: bool = False,
        earlier: str | None = None,
    ) -> Rows:
        """Reads the table, and warns of its guesses.

        The clock is detected unless `time` lists its columns, and so are the channels unless
        `columns` has each one's name, and its spelling if that has suffixes. A model gives the
        `labels` that each had.
        """
        used = {*(time or ()), group, target, *(name for name, _ in columns or ())}
        is_open = time is None or columns is None
        names = [name for name in self.columns if is_open or name in used]
        names += [name for name in self._levels.values() if time is None and name not in used]
        names += [name for name in self._others if name in used]
        # A column is no driver if values of its name were given for an option.
        added = [name for name in [*(time or ()), group] if name and self.is_added(name)]
        replaced = set(map(self.own_name, added))
        given = [
            (name, name in self._others or name in replaced, self._cells(name).for_extension())
            for name in names
        ]
        if group is not None and _is_all_null(self._cells(group)):
            raise ValueError("group is missing at row 0, and at every other")
        options = {
            "time": time,
            "time_unit": time_unit,
            "wants_dates": wants_dates,
            "has_plain_numbers": has_plain_numbers,
            "group": group,
            "columns": columns,
            "labels": labels,
            "target": target,
            "missing": missing,
            "earlier": earlier,
        }
        rows_alone = ("", True, Typed("float64", np.zeros(self.rows)))
        read = _core.read_frame(given or [rows_alone], self.rows, options)
        for guess in read.pop("guesses"):
            warn(guess)
        for key in ("channels", "clock"):
            read[key] = [names[place] for place in read[key]]
        return Rows(**read)

    def _add(self, own: object, otherwise: str, values: Any) -> str:
        name = own if isinstance(own, str) and own else otherwise
        while name in self.columns or name in self._others:
            name += "_"
        self._others[name] = values
        return name

    def _cells(self, name: str) -> Typed:
        if name not in self._typed:
            self._typed[name] = typed(self.column(name))
        return self._typed[name]


def _is_nested(values: list[Any]) -> bool:
    """Whether `values` is a column written as rows of one."""
    return len(values) > 0 and isinstance(values[0], list) and len(values[0]) == 1


def _is_all_null(cells: Typed) -> bool:
    if cells.kind == "objects":
        return all(cell is None for cell in cells.values)
    if cells.values.dtype == np.float64:
        return cells.kind != "unusable" and bool(np.isnan(cells.values).all())
    return cells.nulls is not None and bool(cells.nulls.all())
