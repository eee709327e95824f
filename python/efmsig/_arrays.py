"""Whatever users have, as the C-ordered float64 arrays that the kernels read and write."""

import contextlib
import decimal
import math
import numbers
import operator
import os
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from ._frames import as_values, is_arrow, names_of, stacked

Floats = NDArray[np.float64]

FLOAT32: np.dtype[Any] = np.dtype(np.float32)
FLOAT64: np.dtype[Any] = np.dtype(np.float64)

_KINDS = {"c": "complex numbers", "M": "dates", "m": "durations", "V": "records"}


def _memory() -> int:
    """The bytes that this machine has, or a tebibyte if it does not say."""
    try:
        return max(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"), 0) or 1 << 40
    except (AttributeError, OSError, ValueError):
        return 1 << 40


_MEMORY = _memory()


def check_size(what: str, shape: tuple[int, ...], advice: str, itemsize: int = 8) -> None:
    """Refuses an array that is larger than the memory."""
    needed = itemsize * math.prod(shape)
    if needed > _MEMORY:
        raise ValueError(
            f"{what} would have the shape {shape} and take {needed / 2**30:,.1f} GiB, past the "
            f"limit of {_MEMORY / 2**30:,.1f} GiB, which is this machine's memory: {advice}"
        )


def allocate(
    shape: tuple[int, ...],
    advice: str = "lower the depth or pass less at once",
    dtype: np.dtype[Any] = FLOAT64,
) -> NDArray[Any]:
    """An array for results. NumPy makes it, because it asks for huge pages."""
    check_size("the result", shape, advice, dtype.itemsize)
    try:
        return np.empty(shape, dtype)
    except MemoryError:
        raise ValueError(f"no memory is left for a result of shape {shape}: {advice}") from None


def as_array(name: str, value: object) -> NDArray[Any]:
    """`value` as a plain array of any type, without a copy if it is one."""
    if type(value) is np.ndarray:
        return value
    if is_arrow(value):
        return as_values(value) if names_of(value) is None else stacked(name, value)
    # The mask of an array in a list would be dropped as silently as its own.
    nested = isinstance(value, list | tuple) and len(value) > 0 and hasattr(value[0], "shape")
    for part in value if nested else (value,):  # type: ignore[attr-defined]
        if isinstance(part, np.ma.MaskedArray) and np.ma.getmaskarray(part).any():
            raise ValueError(f"{name} has masked values: fill them, or drop their samples")
    try:
        return np.asarray(value)
    except ValueError as error:
        raise ValueError(f"{name} is not an array, as its rows differ in length") from error


def as_floats(name: str, value: object) -> Floats:
    """`value` as an aligned, C-ordered array of native float64. One that is so is not copied."""
    array = as_array(name, value)
    if array.dtype == np.float64 and array.flags.c_contiguous and array.flags.aligned:
        return array
    kind = array.dtype.kind
    if kind not in "biufO":
        found = _KINDS.get(kind, "text")
        raise ValueError(f"{name} must hold real numbers, got {found} (dtype {array.dtype})")
    check_size(f"a float64 copy of {name}", array.shape, "pass less at once")
    if kind == "O":
        _check_objects(name, array)
    try:
        with np.errstate(over="raise"):
            return np.array(array, dtype=np.float64, order="C")
    except (FloatingPointError, OverflowError):
        raise ValueError(f"{name} holds a number that is too large for float64") from None


def _check_objects(name: str, array: NDArray[Any]) -> None:
    """NumPy would read text as numbers, and drop the units of a duration."""
    strange = {
        kind
        for kind in set(map(type, array.flat))
        if issubclass(kind, np.timedelta64)
        or not issubclass(kind, numbers.Real | decimal.Decimal | np.bool_)
    }
    if strange:
        index, item = next(entry for entry in np.ndenumerate(array) if type(entry[1]) in strange)
        where = f" at index {list(index)}" if index else ""
        raise ValueError(f"{name} must hold real numbers, got {item!r:.60}{where}")


def as_number(name: str, value: object) -> float:
    """`value` as one float."""
    if isinstance(value, float):
        return value
    array = as_floats(name, value)
    if array.ndim:
        raise ValueError(f"{name} must be one number, got an array of shape {array.shape}")
    return float(array)


def as_list(name: str, value: object) -> list[float]:
    """One number or a row of them, as a list."""
    array = as_floats(name, value)
    if array.ndim > 1:
        raise ValueError(f"{name} must be a number or a list of them, got the shape {array.shape}")
    values: list[float] = array.reshape(-1).tolist()
    return values


def as_count(name: str, value: Any, bits: int = 63) -> int:
    """`value` as an integer that is not negative and fits in `bits`."""
    try:
        count = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, got {value!r:.60}") from None
    if count < 0:
        raise ValueError(f"{name} is {count}: it must not be negative")
    if count >> bits:
        raise ValueError(f"{name} is too large: it is 2^{bits} or more")
    return count


def as_flag(name: str, value: object) -> bool:
    """`value` as a bool. Text such as "no" would otherwise count as true."""
    if not (isinstance(value, (int, np.integer, np.bool_)) and value in (0, 1)):
        raise TypeError(f"{name} must be True or False, got {value!r:.60}")
    return bool(value)


def as_dtype(dtype: DTypeLike | None) -> np.dtype[Any]:
    """The type to store a result in, which is float64 by default."""
    with contextlib.suppress(TypeError):
        if (known := np.dtype(FLOAT64 if dtype is None else dtype)) in (FLOAT32, FLOAT64):
            return known
    raise ValueError(f"dtype is {dtype!r:.60}, expected float32 or float64")


def store(what: str, values: Floats, out: NDArray[Any]) -> None:
    """Copies `values` to `out`, whose type may be narrower."""
    try:
        with np.errstate(over="raise", under="ignore"):
            out[...] = values
    except FloatingPointError:
        raise ArithmeticError(f"{what} overflows {out.dtype}: use float64, or scale x") from None


def check_out(out: object, shape: tuple[int, ...], dtype: np.dtype[Any]) -> NDArray[Any]:
    """`out` as a plain array, if results of `shape` can be written straight into it."""
    if not isinstance(out, np.ndarray) or isinstance(out, np.ma.MaskedArray):
        raise TypeError(f"out must be a plain NumPy array, got {type(out).__name__}")
    if out.shape != shape:
        raise ValueError(f"out has the shape {out.shape}, expected {shape}")
    if out.dtype != dtype:
        advice = f": pass dtype=np.{out.dtype} too" if out.dtype in (FLOAT32, FLOAT64) else ""
        raise ValueError(
            f"out has the dtype {out.dtype}, expected {dtype} in native byte order{advice}"
        )
    if not out.flags.writeable:
        raise ValueError("out is read-only")
    if not out.flags.c_contiguous:
        raise ValueError("out must be contiguous and in C order, as numpy.empty makes it")
    if not out.flags.aligned:
        raise ValueError(f"out must be aligned to {dtype.itemsize} bytes, as numpy.empty makes it")
    return np.asarray(out)
