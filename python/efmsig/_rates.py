"""Rates of fading, from `rates` or from `half_life`."""

import math
import string
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Floats, as_array, as_floats, as_number
from ._batch import holds_paths
from ._times import Duration, TimeUnit, as_clock, as_duration, in_seconds

HalfLife = ArrayLike | Duration | Sequence[Duration | str]

LN_2 = math.log(2)


def check_one_given(rates: object, half_life: object) -> None:
    """Refuses both and neither."""
    if rates is None and half_life is None:
        raise TypeError("rates or half_life is required: pass one of them")
    if rates is not None and half_life is not None:
        raise TypeError("both rates and half_life are given: pass one of them")


def as_rates(rates: ArrayLike | None, half_life: HalfLife | None) -> ArrayLike:
    """The rates of a call whose times are plain numbers."""
    check_one_given(rates, half_life)
    if rates is not None:
        return rates
    lengths, has_unit = as_half_lives(half_life, None)
    if has_unit:
        raise ValueError("half_life has a unit, but this call counts time in plain numbers")
    return from_half_lives(lengths)


def as_timed_rates(
    rates: ArrayLike | None,
    half_life: HalfLife | None,
    times: object,
    dt: object,
    time_unit: TimeUnit | None,
) -> tuple[ArrayLike, TimeUnit | None]:
    """The rates of a call that takes dates, and the `time_unit` to read its `times` or `dt` in."""
    check_one_given(rates, half_life)
    if rates is not None:
        return rates, time_unit
    lengths, has_unit = as_half_lives(half_life, time_unit)
    return from_half_lives(lengths), clock_unit(times, dt, time_unit) if has_unit else time_unit


def as_half_lives(half_life: object, time_unit: TimeUnit | None) -> tuple[Floats, bool]:
    """`half_life` as numbers of `time_unit`, and whether any of them had a unit of its own."""
    # A timedelta cannot be infinite, so a list may mix them with numbers.
    items: Any = half_life
    if not isinstance(half_life, list | tuple):
        items = as_array("half_life", half_life)
        if items.ndim > 1:
            raise ValueError(
                f"half_life must be a number or a list of them, got the shape {items.shape}"
            )
        if items.dtype.kind in "iuf":
            return as_floats("half_life", items), False
        if not items.ndim:
            length, has_unit = as_length("half_life", half_life, time_unit)
            return np.array(length), has_unit
    pairs = [as_length("half_life", item, time_unit) for item in items]
    return np.array([length for length, _ in pairs]), any(has_unit for _, has_unit in pairs)


def as_length(name: str, item: object, time_unit: TimeUnit | None) -> tuple[float, bool]:
    """A number, a timedelta or text as a number of `time_unit`, and whether it had a unit."""
    if isinstance(item, str):
        return _parse(name, str(item), time_unit)
    if as_clock(item, name).dtype.kind == "m":
        return as_duration(name, item, time_unit), True
    return as_number(name, item), False


def _parse(name: str, text: str, time_unit: TimeUnit | None) -> tuple[float, bool]:
    """A length of time as the command line spells it."""
    amount = text if text == "inf" else text.rstrip(string.ascii_letters)
    unit = text[len(amount) :]
    try:
        number, seconds = float(amount), in_seconds(unit) if unit else None
    except ValueError:
        raise ValueError(
            f"{name} is {text!r:.60}, expected a number with or without a unit, such as '7d'"
        ) from None
    if seconds is None:
        return number, False
    ratio = seconds / in_seconds(time_unit)
    return number * ratio.numerator / ratio.denominator, True


def from_half_lives(lengths: Floats) -> Floats:
    """``log(2) / lengths``. An infinite half-life is the rate 0."""
    with np.errstate(all="ignore"):
        rates = np.asarray(LN_2 / lengths)
    wrong = ~((lengths > 0) & np.isfinite(rates))
    if wrong.any():
        raise ValueError(f"half_life must be a length of time above 0, got {lengths[wrong][0]}")
    return rates


def clock_unit(
    times: object, dt: object, time_unit: TimeUnit | None, name: str = "half_life"
) -> TimeUnit | None:
    """The `time_unit` to read `times` or `dt` in, if the option `name` has a unit.

    Plain numbers are read as they are, but `time_unit` must say what they count.
    """
    if _is_dated(dt if times is None else times):
        return time_unit
    if time_unit is None:
        raise ValueError(
            f"{name} has a unit, but the times are plain numbers: leave the unit out, say what "
            "they count with time_unit, or pass dates, such as a frame's 'index', as the times"
        )
    return None


def _is_dated(clock: Any) -> bool:
    while isinstance(clock, (list, tuple)) or holds_paths(clock):
        clock = next(iter(clock), 0.0)
    if isinstance(clock, (int, float)):
        return False
    # An array that knows its type is not read: it may be lazy.
    kind = getattr(getattr(clock, "dtype", None), "kind", "O")
    return (as_clock(clock, allows_gaps=True).dtype.kind if kind == "O" else kind) in "Mm"
