"""When each row of a table is, and which series it belongs to."""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._arrays import Floats, as_array, as_floats
from ._rates import as_length
from ._table import Table, check_rows
from ._times import as_clock, as_durations, in_seconds

Series = NDArray[np.uintp]


class Timeline(NamedTuple):
    """For each row: its time, any date in days since 1970, and the number of its series."""

    times: Floats
    dates: Floats | None
    series: Series

    @classmethod
    def of(cls, clock: NDArray[Any], unit: str | None, series: Series) -> "Timeline":
        """From numbers, or from dates or durations, which are counted in `unit`."""
        check_rows("times", clock.shape, len(series))
        if clock.dtype.kind == "f" and not np.isfinite(clock).all():
            row = np.isfinite(clock).argmin()
            raise ValueError(f"times is {clock[row]} at row {row}: times must be finite")
        order = np.argsort(series, kind="stable")
        earlier, later = order[:-1], order[1:]
        for k in np.flatnonzero(
            (clock[later] < clock[earlier]) & np.equal(*series[[earlier, later]])
        ):
            raise ValueError(
                f"time decreases at row {later[k]}, from {clock[earlier[k]]} to {clock[later[k]]}: "
                "sort the rows, or tell their series apart with group"
            )
        if clock.dtype.kind not in "Mm":
            exact = clock if clock.dtype.kind in "iuf" else as_floats("times", clock)
            return cls(as_floats("times", exact - exact.min()), None, series)
        is_dated = clock.dtype.kind == "M"
        dates = _count(clock - np.datetime64(0, "D"), "day") if is_dated else None
        return cls(_count(clock - clock.min(), unit), dates, series)

    def only(self, rows: NDArray[np.bool_]) -> "Timeline":
        """These rows alone."""
        dates = None if self.dates is None else self.dates[rows]
        return Timeline(self.times[rows], dates, self.series[rows])

    @classmethod
    def even(cls, step: float, series: Series) -> "Timeline":
        """The rows of each series are `step` apart."""
        order, counts = np.argsort(series, kind="stable"), np.bincount(series.astype(np.intp))
        times = np.empty(len(series))
        times[order] = step * (np.arange(len(series)) - np.repeat(counts.cumsum() - counts, counts))
        return cls(times, None, series)


def _count(durations: NDArray[Any], unit: str | None) -> Floats:
    """In `unit`, and rounded as the command line rounds them, so that both find the same model."""
    return as_durations("times", durations, "ns") / float(in_seconds(unit) * 10**9)


def as_series(group: Any, rows: int) -> Series:
    """The number of each row's series, in the order in which they first appear."""
    if group is None:
        return np.zeros(rows, np.uintp)
    labels = as_array("group", group)
    check_rows("group", labels.shape, rows)
    numbers: dict[object, int] = {}
    series = np.array(
        [numbers.setdefault(label, len(numbers)) for label in labels.tolist()], np.uintp
    )
    for label, number in numbers.items():
        if label is None or str(label) in ("<NA>", "NaT") or label != label:
            raise ValueError(f"group is missing at row {(series == number).argmax()}")
    return series


def find_times(table: Table) -> Any:
    """What the command line would take for the clock: dates, or a column named t or time."""
    dated = [name for name in table.columns if table.kind(name) == "M"]
    if not dated and table.index is not None and table.index.dtype.kind in "Mm":
        return table.index
    named = [name for name in table.columns if name.lower() in ("t", "time")]
    return next(iter(dated + named), None)


def read_times(table: Table, times: Any) -> tuple[str | None, NDArray[Any]]:
    """Any name of the option `times`, and its values."""
    name, values = table.pick("times", times)
    return name, as_clock(values)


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
