"""A fit that finds its own model."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from . import _core
from ._arrays import Floats, as_count, as_number
from ._missing import Missing, check_rule
from ._model import Model, restore
from ._rates import as_length
from ._table import Table, as_column
from ._timeline import Timeline, as_series, as_span, find_times, read_times
from ._times import Duration, TimeUnit, unit_name


def fit(
    X: Any,
    y: Any,
    *,
    times: Any = None,
    dt: Duration | str | None = None,
    time_unit: TimeUnit | None = None,
    group: Any = None,
    columns: Sequence[str | int] | None = None,
    ahead: Duration | str | None = None,
    holdout: float = 0.2,
    burn_in: Duration | str | None = None,
    missing: Missing = "hold",
    threads: int | None = None,
) -> Model:
    """Finds a model of `y` on the present and the past of `X`, as ``efmsig fit`` does.

    Parameters
    ----------
    X
        A data frame, a dict of columns, or an array ``(rows, columns)`` whose columns are named
        ``x0``, ``x1`` and so on. Rows are in time order.
    y
        The target: a value a row, or a column of `X`. NaN is a row without a target.
    times
        Numbers, dates or timedeltas: a value a row, a column of `X`, or ``"index"``. Dates let the
        calendar enter. By default a frame's dates, or its column named ``t`` or ``time``.
    dt
        In place of `times`, the step between the rows of a series. It is 1 if there is neither.
    time_unit
        What lengths of time count, from ``"ns"`` to ``"year"``. With dates, the day by default.
    group
        What tells interleaved series apart: a value a row, or a column of `X`.
    columns
        The drivers, by name or position. By default, every other numeric column. A name with the
        suffixes ``:log``, ``:cumsum``, ``:moves``, ``:level``, ``:squares`` or ``:leadlag`` enters
        only as it is written. So does the calendar, given ``:season``, ``:weekday`` or ``:hour``.
    ahead
        Fit the target this much later, on all that is known now and on its own past: a number, a
        timedelta, or text such as ``"7d"``.
    holdout
        The share of the targets, from the end, that only serves to score the model.
    burn_in
        How long each series runs before its targets count.
    missing
        What to do with a row that lacks a driver: ``"hold"`` its last value, ``"skip"`` the row, or
        raise an ``"error"``. Predictions always hold.
    threads
        By default, one a core. The model is the same for any number.
    """
    table = Table(X)
    check_rule(missing)
    if times is not None and dt is not None:
        raise TypeError("both times and dt are given: pass one of them")
    times = find_times(table) if times is None and dt is None else times
    group_name, labels = table.pick("group", group)
    series, time_name, step = as_series(labels, table.rows), None, None
    if times is None:
        has_unit = dt is not None and as_length("dt", dt, None)[1]
        unit = unit_name(time_unit) if has_unit or time_unit is not None else None
        step = 1.0 if dt is None else as_span("dt", dt, unit)
        timeline = Timeline.even(step, series)
    else:
        time_name, clock = read_times(table, times)
        unit = unit_name(time_unit) if clock.dtype.kind in "Mm" or time_unit is not None else None
        timeline = Timeline.of(clock, unit, series)
    target, targets = _target(table, y)
    drivers, spelled = _drivers(table, columns, {target, time_name, group_name})
    if target in drivers and ahead is None:
        raise ValueError(f"columns has the target {target!r}: use ahead to fit it on its own past")
    names: _core._Names = {
        "columns": drivers,
        "given": list(table.columns),
        "target": target,
        "time": time_name,
        "time_unit": unit,
        "step": step,
        "group": "group" if group_name is None and group is not None else group_name,
    }
    options = {
        "spelled": spelled,
        "ahead": None if ahead is None else as_span("ahead", ahead, unit),
        "holdout": as_number("holdout", holdout),
        "burn_in": None if burn_in is None else as_span("burn_in", burn_in, unit, may_be_zero=True),
        "threads": None if threads is None else as_count("threads", threads),
    }
    values = table.numbers(drivers)
    if missing != "hold" and (gaps := np.isnan(values)).any():
        if missing == "error":
            row, column = np.argwhere(gaps)[0]
            raise ValueError(f"column {drivers[column]!r} is missing at row {row}")
        kept = np.asarray(~gaps.any(axis=1))
        values, targets, timeline = values[kept], targets[kept], timeline.only(kept)
    return restore(*_core.search(names, (values, *timeline), targets, options))


def _target(table: Table, y: Any) -> tuple[str, Floats]:
    """Its name and its values. It shares a name with a column of `X` only if it is that column."""
    name, values = table.pick("y", y)
    name, targets = name or "y", np.ascontiguousarray(as_column("y", values, table.rows))
    while name in table.columns and not (
        table.kind(name) in "biufO"
        and np.array_equal(table.numbers([name])[:, 0], targets, equal_nan=True)
    ):
        name += "_"
    return name, targets


def _drivers(
    table: Table, columns: Sequence[str | int] | None, taken: set[str | None]
) -> tuple[list[str], list[tuple[int | None, str]]]:
    """Their names, and the place and the text of each that has suffixes."""
    if columns is None:
        # An array has one type, and one of text is reported when it is read.
        numeric = [
            name for name in table.columns if not table.has_names or table.kind(name) in "biuf"
        ]
        return [name for name in numeric if name not in taken], []
    places: dict[str, int] = {}
    spelled: list[tuple[int | None, str]] = []
    for item in [columns] if isinstance(columns, str) else columns:
        has_suffix = isinstance(item, str) and item not in table.columns
        key = _core.column_name(str(item)) if has_suffix else item
        place = None if key is None else places.setdefault(table.find("columns", key), len(places))
        spelled += [(place, str(item))] if has_suffix else []
    return list(places), spelled
