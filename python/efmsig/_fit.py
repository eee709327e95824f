"""A fit that finds its own model."""

from collections.abc import Iterable, Sequence
from typing import Any

from . import _core
from ._arrays import as_count, as_number
from ._frames import warn
from ._missing import Missing, check_rule
from ._model import Model, restore
from ._rates import as_length
from ._table import Rows, Table, as_span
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
    ahead: Duration | str | Iterable[Duration | str] | None = None,
    known: Sequence[str | int] | None = None,
    holdout: float = 0.2,
    burn_in: Duration | str | None = None,
    missing: Missing = "hold",
    seed: int = 0,
    effort: float = 1.0,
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
        calendar enter. By default a frame's clock is found as the command line finds it. A list
        of names gives the columns that share the time, such as a year and a month.
    dt
        In place of `times`, the step between the rows of a series. It is 1 if there is neither.
    time_unit
        What lengths of time count, from ``"ns"`` to ``"year"``. With dates, the day by default.
    group
        What tells interleaved series apart: a value a row, or a column of `X`.
    columns
        The drivers, by name or position. By default, every other column of numbers, of True and
        False, or of up to 24 labels. A name with the suffixes ``:log``, ``:cumsum``, ``:moves``,
        ``:level``, ``:squares`` or ``:leadlag`` enters only as it is written. So does the calendar,
        given ``:season``, ``:weekday`` or ``:hour``.
    ahead
        Fit the target this much later, on all that is known now and on its own past: a number, a
        timedelta, or text such as ``"7d"``. A list of those, or a range such as ``"1h:24h"``, gives
        one model for all of these horizons. A horizon follows the table's own clock: ``"1mo"`` is
        the next monthly row, and among business days ``3`` is three of those.
    known
        The drivers whose future is in the table, such as holidays. Only these are read ahead.
    holdout
        The share of the targets, from the end, that only serves to score the model.
    burn_in
        How long each series runs before its targets count.
    missing
        What to do with a row that lacks a driver: ``"hold"`` its last value, ``"skip"`` the row, or
        raise an ``"error"``. Predictions always hold.
    seed
        Of the search's random choices.
    effort
        How long to search, as a multiple of the usual.
    threads
        By default, one a core. The model is the same for any number.

    Warns
    -----
    TableWarning
        Of each column that is left out, each guess, values that look like codes for a gap, wild
        values, and rows that a forecast loses.
    """
    table = Table(X)
    check_rule(missing)
    if times is not None and dt is not None:
        raise TypeError("both times and dt are given: pass one of them")
    clock = None if times is None else table.pick_clock(times)
    group_column = None if group is None else table.pick("group", group)
    target_column, target = _target(table, y)
    asked, spelled = _asked(table, columns, {target_column, group_column, *(clock or ())})
    if ahead is None and any(name == target_column for name, _ in asked or ()):
        raise ValueError(f"columns has the target {target!r}: use ahead to fit it on its own past")
    horizons, is_range = _horizons(ahead)
    known_columns = [table.find("known", key) for key in _listed(known)]
    lengths = [("dt", dt), ("burn_in", burn_in), *(("ahead", length) for length in horizons)]
    with_units = [n for n, v in lengths if v is not None and as_length(n, v, None)[1]]
    rows = table.read(
        time=clock if dt is None and (clock or table.may_have_clock) else [],
        time_unit=unit_name(time_unit) if time_unit is not None or "dt" in with_units else None,
        wants_dates=bool(with_units) or any(place is None for place, _ in spelled),
        has_plain_numbers=clock is not None and table.is_added(clock[0]),
        group=group_column,
        columns=asked,
        target=target_column,
        missing=missing,
    )
    for anomaly in rows.anomalies:
        warn(anomaly)
    unit = rows.time_unit
    step = None if rows.clock else 1.0 if dt is None else as_span("dt", dt, unit)
    names: _core._Names = {
        "columns": [table.own_name(name) or name for name in rows.channels],
        "given": list(table.columns),
        "target": target,
        "time": table.own_name(rows.clock[0]) if len(rows.clock) == 1 else None,
        "time_unit": unit,
        "step": step,
        "group": None if group_column is None else table.own_name(group_column) or "group",
        "known": [table.own_name(name) or name for name in known_columns],
        "table": rows.record if _is_spelled(table, rows) else None,
    }
    options = {
        "spelled": spelled,
        "ahead": None if ahead is None else [as_span("ahead", length, unit) for length in horizons],
        "is_range": is_range,
        "seed": as_count("seed", seed, bits=64),
        "effort": as_number("effort", effort),
        "holdout": as_number("holdout", holdout),
        "burn_in": None if burn_in is None else as_span("burn_in", burn_in, unit, may_be_zero=True),
        "threads": None if threads is None else as_count("threads", threads),
    }
    text, figures = _core.search(names, rows.observations, options)
    for note in figures["notes"]:
        warn(note)
    return restore(text, figures)


def _listed(value: Any) -> list[Any]:
    """The items of an option that is None, one item, or several."""
    is_several = isinstance(value, Iterable) and not isinstance(value, str)
    if is_several and getattr(value, "ndim", 1) > 0:
        return list(value)
    return [] if value is None else [value]


def _horizons(ahead: Any) -> tuple[list[Any], bool]:
    """The lengths of time in `ahead`, and whether they are the ends of a range."""
    if not (isinstance(ahead, str) and ":" in ahead):
        return _listed(ahead), False
    ends = [end.strip() for end in ahead.split(":", 1)]
    if len({as_length("ahead", end, None)[1] for end in ends}) > 1:
        raise ValueError(f"ahead is {ahead!r:.60}: give both ends a unit, or neither")
    return ends, True


def _target(table: Table, y: Any) -> tuple[str, str]:
    """Its column, and its name in the model, which is a column's only if it is that column."""
    column = table.pick("y", y)
    name = table.own_name(column) or "y"
    while name != column and name in table.columns:
        if table.are_equal(name, column):
            return name, name
        name += "_"
    return column, name


def _asked(
    table: Table, columns: Sequence[str | int] | None, taken: set[str | None]
) -> tuple[list[tuple[str, str]] | None, list[tuple[int | None, str]]]:
    """Any drivers as `Table.read` takes them, and the place and the text of each with suffixes."""
    if columns is None and table.has_names:
        return None, []
    if columns is None:
        return [(name, "") for name in table.columns if name not in taken], []
    spellings: dict[str, str] = {}
    spelled: list[tuple[int | None, str]] = []
    for item in [columns] if isinstance(columns, str) else columns:
        text = str(item) if isinstance(item, str) and item not in table.columns else ""
        key, place = _core.column_name(text) if text else item, None
        if key is not None:
            spellings.setdefault(name := table.find("columns", key), text)
            place = list(spellings).index(name)
        spelled += [(place, text)] if text else []
    return list(spellings.items()), spelled


def _is_spelled(table: Table, rows: Rows) -> bool:
    """Whether columns of `X` spell dates, so that the model must remember how they were read."""
    if not rows.has_dates or any(table.own_name(n) != n or table.is_added(n) for n in rows.clock):
        return False
    typed_times = ("days", "local", "instants", "periods", "durations")
    return len(rows.clock) > 1 or table.kind(rows.clock[0]) not in typed_times
