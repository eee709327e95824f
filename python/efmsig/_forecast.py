"""The coming rows of `Model.forecast`, as a table of the kind that was given."""

import sys
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._columns import library_of
from ._frames import names_of
from ._table import Rows, Table

_NANOSECONDS = {"D": 86_400 * 10**9, "us": 10**3, "ns": 1}


def zone_of(table: Table, rows: Rows) -> str | None:
    """The name of the time zone of the clock, if its column has one."""
    if len(rows.clock) != 1:
        return None
    column = table.column(rows.clock[0])
    kind = getattr(column, "dtype", None) or getattr(column, "type", None)
    zone = getattr(kind, "tz", None) or getattr(kind, "time_zone", None)
    return None if zone is None else str(zone)


def as_table(
    X: Any, table: Table, rows: Rows, group: str | None, step: float | None, made: "_core._Forecast"
) -> Any:
    """A frame if `X` is one from pandas or polars, and otherwise a record array."""
    name = (table.own_name(rows.clock[0]) if len(rows.clock) == 1 else None) or "time"
    columns: dict[str, NDArray[Any]] = {name: _times(table, rows, step, made["times"])}
    if group is not None:
        columns[table.own_name(group) or "group"] = np.asarray(table.column(group))[made["rows"]]
    for label, values in zip(
        ("prediction", "lower", "upper"), np.array(made["values"]).T, strict=False
    ):
        if label in columns:
            raise ValueError(f"the forecast has a column {label!r} of its own: rename that of X")
        columns[label] = values

    library = library_of(X) if names_of(X) is not None or hasattr(X, "iloc") else None
    zone = zone_of(table, rows)
    if library == "pandas":
        frame = sys.modules["pandas"].DataFrame(columns)
        if zone is not None:
            own = table.column(rows.clock[0]).dtype
            frame[name] = frame[name].dt.tz_localize("UTC").dt.tz_convert(getattr(own, "tz", zone))
        return frame
    if library == "polars":
        frame = sys.modules["polars"].DataFrame(columns)
        if zone is not None:
            frame = frame.with_columns(
                frame[name].dt.replace_time_zone("UTC").dt.convert_time_zone(zone)
            )
        return frame
    fields = [(label, values.dtype) for label, values in columns.items()]
    return np.rec.fromarrays(list(columns.values()), dtype=fields)


def _times(
    table: Table, rows: Rows, step: float | None, times: list[tuple[int, float]]
) -> NDArray[Any]:
    if not rows.has_dates:
        has_fractions = any(fraction != 0 for _, fraction in times)
        numbers = np.array(
            [whole + fraction if has_fractions else whole for whole, fraction in times]
        )
        # Rows without a clock count from 0 here, as an array's do.
        return numbers if rows.clock else (numbers - 1) * (1 if step is None or step == 1 else step)
    kind = table.kind(rows.clock[0])
    wholes = [whole for whole, _ in times]
    units = ("D", "us", "ns") if kind == "days" else ("us", "ns")
    unit = next(unit for unit in units if all(whole % _NANOSECONDS[unit] == 0 for whole in wholes))
    ticks = np.array([whole // _NANOSECONDS[unit] for whole in wholes], np.int64)
    return ticks.view(f"{'m' if kind == 'durations' else 'M'}8[{unit}]")
