"""Numbers, dates and durations, as float64 in the unit that the rates are per."""

import datetime
import decimal
import numbers
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._arrays import Floats, as_array, as_floats, as_number, check_size
from ._columns import library_of
from ._frames import as_values

Duration = float | datetime.timedelta | np.timedelta64
TimeUnit = str | datetime.timedelta | np.timedelta64

# Seconds in each of NumPy's units that has a fixed length, and in each named unit.
_TICKS = {"W": Fraction(604_800), "D": Fraction(86_400), "h": Fraction(3600), "m": Fraction(60)} | {
    code: Fraction(1, 1000**power)
    for power, code in enumerate(["s", "ms", "us", "ns", "ps", "fs", "as"])
}
_UNITS = {
    "nanosecond": _TICKS["ns"],
    "microsecond": _TICKS["us"],
    "millisecond": _TICKS["ms"],
    "second": _TICKS["s"],
    "minute": _TICKS["m"],
    "hour": _TICKS["h"],
    "day": _TICKS["D"],
    "week": _TICKS["W"],
    "month": _TICKS["D"] * Fraction(1461, 48),
    "year": _TICKS["D"] * Fraction(1461, 4),
}
_EXACT = (int, decimal.Decimal, Fraction)
# As the command line abbreviates them.
_SHORT = dict(zip(["ns", "us", "ms", "s", "min", "h", "d", "w", "mo", "y"], _UNITS, strict=True))


def as_clock(times: object, name: str = "times", allows_gaps: bool = False) -> NDArray[Any]:
    """`times` as an array of numbers, datetime64 or timedelta64, with no digit lost."""
    if library_of(times) == "pandas" and getattr(times, "ndim", 0) == 1:
        times = as_values(times)
    clock = as_array(name, times)
    check_size(f"a copy of {name}", clock.shape, "pass less at once")
    if clock.dtype.kind == "O" and clock.size:
        clock = _from_objects(name, clock)
    if clock.dtype.kind in "SUT":
        raise ValueError(f"{name} holds text: convert it, as with astype('datetime64')")
    if clock.dtype.kind in "Mm":
        missing = np.isnat(clock)
        if missing.any() and not allows_gaps:
            where = f" at index {np.argwhere(missing)[0].tolist()}" if clock.ndim else ""
            raise ValueError(f"{name} is NaT{where}: no time may be missing")
        if clock.dtype.kind == "M" and np.datetime_data(clock.dtype)[0] in ("Y", "M"):
            return clock.astype("datetime64[D]")
    return clock


def _from_objects(name: str, objects: NDArray[Any]) -> NDArray[Any]:
    items = objects.reshape(-1).tolist()
    if all(type(item) is int and abs(item) < 2**63 for item in items):
        return objects.astype(np.int64)
    if all(isinstance(item, str) for item in items):
        return objects.astype(str)
    if set(_EXACT) & set(map(type, items)):
        floats = as_floats(name, objects)
        # Fractions keep the digits that a float would lose. NaN and infinity stay as they are.
        pairs = zip(items, floats.flat, strict=True)
        exact = [Fraction(i) if isinstance(i, _EXACT) and np.isfinite(f) else f for i, f in pairs]
        is_lossless = exact == floats.reshape(-1).tolist()
        return floats if is_lossless or not floats.ndim else np.array(exact).reshape(floats.shape)
    moments = [_moment(item) for item in items]
    kinds = set(map(type, moments))
    if kinds not in ({np.datetime64}, {np.timedelta64}):
        return as_floats(name, objects)
    zoned = {
        getattr(item, "tzinfo", None) is not None
        for item, moment in zip(items, moments, strict=True)
        if not np.isnat(moment)
    }
    if len(zoned) > 1:
        raise ValueError(f"{name} mixes times with and without a time zone")
    return np.array(moments).reshape(objects.shape)


def _moment(item: Any) -> Any:
    """A date or a duration of Python or pandas as NumPy's, in UTC. Anything else stays."""
    if hasattr(item, "to_timestamp"):
        item = item.to_timestamp()
    if isinstance(item, datetime.date | datetime.timedelta) and hasattr(item, "to_numpy"):
        return item.to_numpy()
    if isinstance(item, datetime.datetime):
        offset = item.utcoffset() or datetime.timedelta()
        return np.datetime64(item.replace(tzinfo=None)) - np.timedelta64(offset)
    if isinstance(item, datetime.date):
        return np.datetime64(item)
    return np.timedelta64(item) if isinstance(item, datetime.timedelta) else item


def elapsed(clock: NDArray[Any], time_unit: TimeUnit | None) -> Floats:
    """Times along the last axis as floats. Only their differences are kept.

    Integers, dates, decimals and long doubles lose their origin before they are rounded, because
    nanoseconds since 1970 have more digits than a float64.
    """
    dated = clock.dtype.kind in "Mm"
    if not dated:
        refuse_unit(time_unit, "times")
        if is_finer_than_float(clock):
            return as_floats("times", clock - clock[..., :1])
        if clock.dtype.kind not in "iu":
            return as_floats("times", clock)
    backwards = clock[..., 1:] < clock[..., :-1]
    if backwards.any():
        *path, step = np.argwhere(backwards)[0].tolist()
        earlier, later = clock[(*path, step)], clock[(*path, step + 1)]
        where = f"path {', '.join(map(str, path))}: " if path else ""
        raise ValueError(f"{where}time decreases at sample {step + 1}, from {earlier} to {later}")
    # Unsigned differences are exact for any span.
    ticks = (clock.astype(np.int64) if dated else clock).astype(np.uint64, order="C")
    ticks = ticks - ticks[..., :1]
    return _in_units("times", ticks, clock.dtype, time_unit) if dated else as_floats("times", ticks)


def is_finer_than_float(clock: NDArray[Any]) -> bool:
    """Whether `clock` has finite long doubles or fractions."""
    is_fine = clock.dtype.kind == "O" or (clock.dtype.kind == "f" and clock.itemsize > 8)
    return is_fine and bool(np.isfinite(as_floats("times", clock)).all())


def as_durations(name: str, value: object, time_unit: TimeUnit | None) -> Floats:
    """Numbers or timedeltas as floats."""
    clock = as_clock(value, name)
    if clock.dtype.kind != "m":
        refuse_unit(time_unit, name)
        return as_floats(name, clock)
    return _in_units(name, clock.astype(np.int64), clock.dtype, time_unit)


def as_duration(name: str, value: object, time_unit: TimeUnit | None) -> float:
    """One number or timedelta as a float."""
    if time_unit is None and isinstance(value, float):
        return value
    return as_number(name, as_durations(name, value, time_unit))


def refuse_unit(time_unit: TimeUnit | None, name: str) -> None:
    """Refuses a `time_unit` for `name`, which is in plain numbers."""
    if time_unit is not None:
        raise ValueError(
            f"time_unit is for dates and timedeltas, but {name} is given in plain numbers: "
            "the rates are per unit of those numbers"
        )


def _in_units(
    name: str, ticks: NDArray[Any], dtype: np.dtype[Any], unit: TimeUnit | None
) -> Floats:
    ratio = _tick(name, dtype) / in_seconds(unit)
    if ratio.denominator >> 63:
        return as_floats(name, ticks * float(ratio))
    # Whole units apart from the rest, so that an instant rounds alike whatever its resolution.
    whole, rest = np.divmod(ticks, ticks.dtype.type(ratio.denominator))
    numerator = float(ratio.numerator)
    return as_floats(name, whole * numerator + rest * numerator / float(ratio.denominator))


def _tick(name: str, dtype: np.dtype[Any]) -> Fraction:
    code, count = np.datetime_data(dtype)
    if code not in _TICKS:
        raise ValueError(f"{name} has the dtype {dtype}, whose unit has no fixed length: use days")
    return count * _TICKS[code]


def in_seconds(unit: TimeUnit | None) -> Fraction:
    """The length of a `time_unit`."""
    if unit is None:
        return _UNITS["day"]
    if isinstance(unit, str):
        if known := _UNITS.get(_SHORT.get(unit.replace("D", "d"), unit.removesuffix("s"))):
            return known
    elif isinstance(unit, np.timedelta64) or not isinstance(unit, numbers.Number):
        span = as_clock(unit, "time_unit")
        if span.dtype.kind == "m" and span.ndim == 0 and span.astype(np.int64) > 0:
            return int(span.astype(np.int64)) * _tick("time_unit", span.dtype)
    raise ValueError(
        f"time_unit is {unit!r:.60}, expected a positive timedelta or one of {', '.join(_UNITS)}"
    )


def unit_name(unit: TimeUnit | None) -> str:
    """A `time_unit` as a model file names it."""
    seconds = in_seconds(unit)
    for name, length in _UNITS.items():
        if length == seconds:
            return name
    raise ValueError(f"time_unit is {unit!r:.60}, but a model counts one of {', '.join(_UNITS)}")
