"""The columns of a data frame from pandas, polars or pyarrow, none of which is imported."""

import decimal
import numbers
from typing import Any

import numpy as np
from numpy.typing import NDArray


def is_arrow(value: object) -> bool:
    """Whether `value` is a frame or a column from polars, pyarrow or the like, but not pandas."""
    return type(value).__module__.partition(".")[0] in ("polars", "pyarrow")


def names_of(value: Any) -> list[Any] | None:
    """The names of the columns, if `value` is a frame."""
    if is_arrow(value) and hasattr(value, "collect"):
        raise TypeError("a lazy frame has no values yet: collect() it first")
    if is_arrow(value) and hasattr(value, "column_names"):
        return list(value.column_names)
    is_frame = hasattr(value, "columns") and (is_arrow(value) or hasattr(value, "iloc"))
    return list(value.columns) if is_frame else None


def column_at(frame: Any, place: int) -> Any:
    """A column of a frame, as its own library has it."""
    if hasattr(frame, "iloc"):
        return frame.iloc[:, place]
    return frame.column(place) if hasattr(frame, "column_names") else frame.to_series(place)


def as_values(column: Any) -> NDArray[Any]:
    """A column as an array. A null is NaN or NaT, and a date with a zone is its instant in UTC."""
    if getattr(getattr(column, "dtype", None), "tz", None) is not None:
        return np.asarray(column, dtype=column.dtype.base)
    values = np.asarray(column)
    if values.dtype.kind == "O" and values.ndim == 1:
        is_null = np.array(
            [cell is None or type(cell).__name__ == "NAType" for cell in values], bool
        )
        known = set(map(type, values[~is_null]))
        if all(issubclass(kind, numbers.Real | decimal.Decimal | np.bool_) for kind in known):
            return np.where(is_null, np.nan, values).astype(np.float64)
    return values


def stacked(name: str, frame: Any, without: int | None = None) -> NDArray[Any]:
    """A frame as an array ``(rows, columns)``, perhaps `without` one column."""
    names = names_of(frame) or []
    columns = {k: as_values(column_at(frame, k)) for k in range(len(names)) if k != without}
    if not columns:
        return np.empty((len(frame), 0))
    for k, column in columns.items() if len(columns) > 1 else ():
        if column.dtype.kind not in "biuf":
            found = {"M": "dates", "m": "durations"}.get(column.dtype.kind, f"{column[:1]!r:.60}")
            raise ValueError(
                f"{name} must hold real numbers, got {found} in the column {names[k]!r}: leave it "
                "out, or if it is the clock, name it in times"
            )
    return np.stack(list(columns.values()), axis=1)
