"""A column of NumPy, pandas, polars or pyarrow, with its type and its nulls. None is imported."""

import datetime
import decimal
import numbers
import sys
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

_NANOSECONDS = {"s": 10**9, "ms": 10**6, "us": 10**3, "ns": 1}
_EPOCH = datetime.datetime(1970, 1, 1)


class Typed(NamedTuple):
    """A column in the form that the extension reads.

    ========================================  ====================================================
    `kind`                                    `values`
    ========================================  ====================================================
    float16, float32, float64                 float64, with NaN for a null
    signed, unsigned, flags, days, periods    int64. `detail` is the frequency of periods.
    local, instants, durations                int64 ticks of `tick` nanoseconds
    objects                                   Python's own, with None for a null
    unusable                                  Nothing. `detail` says what the column holds.
    ========================================  ====================================================
    """

    kind: str
    values: NDArray[Any]
    nulls: NDArray[np.bool_] | None = None
    tick: int = 1
    detail: str = ""

    def with_nulls(self, nulls: NDArray[np.bool_]) -> "Typed":
        """The same, with more nulls."""
        if self.kind == "unusable" or not nulls.any():
            return self
        if self.values.dtype == np.int64:
            return self._replace(nulls=nulls if self.nulls is None else nulls | self.nulls)
        null: Any = None if self.kind == "objects" else np.nan
        return self._replace(values=np.where(nulls, null, self.values))

    def taken(self, places: NDArray[Any]) -> "Typed":
        """The cells at these places, where -1 is a null."""
        if self.kind == "unusable":
            return self
        if not len(self.values):
            return Typed("objects", np.full(len(places), None))
        nulls = None if self.nulls is None else self.nulls[places]
        return self._replace(values=self.values[places], nulls=nulls).with_nulls(places < 0)

    def for_extension(self) -> "Typed":
        """The same, with each object as None, text, or its kind, its value and its exact text."""
        if self.kind != "objects":
            return self
        cells = [item if type(item) is str else _cell(item) for item in self.values]
        return self._replace(values=_objects(cells))


def library_of(value: object) -> str:
    """The name of the package whose type `value` has."""
    return type(value).__module__.partition(".")[0]


def typed(column: Any) -> Typed:
    """`column`, which may also be a list."""
    library = library_of(column)
    if library == "pyarrow":
        return _of_arrow(column)
    if library == "polars":
        return _of_polars(column)
    if library == "pandas" or hasattr(column, "iloc"):
        return _of_pandas(getattr(column, "array", column))
    if isinstance(column, np.ma.MaskedArray):
        return _of_numpy(column.data).with_nulls(np.ma.getmaskarray(column))
    if isinstance(column, list | tuple) and len(kinds := set(map(type, column))) > 0:
        # NumPy would make text of all if one is text, and floats of large integers.
        if not (kinds == {float} or all(issubclass(kind, np.generic) for kind in kinds)):
            return Typed("objects", _objects(column))
    return _of_numpy(np.asarray(column))


def _unusable(what: str) -> Typed:
    return Typed("unusable", np.empty(0), detail=what)


def _objects(items: Any) -> NDArray[Any]:
    return np.fromiter(items, object, len(items))


def _of_numpy(array: NDArray[Any], is_utc: bool = False) -> Typed:
    kind = array.dtype.kind
    if array.ndim != 1:
        return _unusable("arrays")
    if kind == "f" and array.itemsize <= 8:
        return Typed(f"float{8 * array.itemsize}", np.require(array, np.float64, "A"))
    if kind in "iub":
        return Typed({"i": "signed", "u": "unsigned", "b": "flags"}[kind], array.astype(np.int64))
    if kind in "cV":
        return _unusable("complex numbers" if kind == "c" else "records")
    if kind == "O":
        cells, pandas = Typed("objects", array), sys.modules.get("pandas")
        return cells if pandas is None else cells.with_nulls(pandas.isna(array))
    if kind not in "Mm":
        return Typed("objects", _objects(array if kind == "f" else array.tolist()))
    unit, nulls = np.datetime_data(array.dtype)[0], np.isnat(array)
    if kind == "M" and unit in ("Y", "M", "W", "D"):
        return Typed("days", array.astype("M8[D]").view(np.int64), nulls)
    if unit in ("Y", "M"):
        return _unusable("lengths in months or years, which vary")
    unit = unit if unit in _NANOSECONDS else "ns" if unit in ("ps", "fs", "as") else "s"
    name = "durations" if kind == "m" else "instants" if is_utc else "local"
    return Typed(name, array.astype(f"{kind}8[{unit}]").view(np.int64), nulls, _NANOSECONDS[unit])


def _of_pandas(array: Any) -> Typed:
    dtype = array.dtype
    if hasattr(dtype, "pyarrow_dtype"):
        return _of_arrow(array.__arrow_array__())
    if hasattr(dtype, "categories"):
        return typed(array.categories).taken(array.codes)
    if getattr(dtype, "tz", None) is not None:
        return _of_numpy(np.asarray(array, dtype=dtype.base), is_utc=True)
    if dtype.name.startswith("period["):
        return Typed("periods", array.asi8, array.isna(), detail=array.freqstr)
    if dtype.name.startswith("interval"):
        return _unusable("intervals")
    if dtype.name.startswith(("Int", "UInt", "Float", "boolean")):
        filled = array.to_numpy(dtype.numpy_dtype, na_value=dtype.numpy_dtype.type(0))
        return _of_numpy(filled).with_nulls(array.isna())
    return _of_numpy(np.asarray(array))


def _of_polars(series: Any) -> Typed:
    dtype, nulls = series.dtype, series.is_null().to_numpy()
    name = dtype.base_type().__name__
    if dtype.is_nested():
        return _unusable("records" if name == "Struct" else "lists")
    if name == "Time":
        return Typed("durations", series.to_physical().fill_null(0).to_numpy(), nulls)
    if dtype.is_temporal() or dtype.is_float():
        return _of_numpy(series.to_numpy(), getattr(dtype, "time_zone", None) is not None)
    if name == "Boolean" or (dtype.is_integer() and not name.endswith("128")):
        filled = series.fill_null(False if name == "Boolean" else 0)
        return _of_numpy(filled.to_numpy()).with_nulls(nulls)
    return Typed("objects", _objects(series.to_list()))


def _of_arrow(array: Any) -> Typed:
    arrow = sys.modules["pyarrow"]
    types, kind = arrow.types, array.type
    if isinstance(array, arrow.ChunkedArray):
        if types.is_dictionary(kind):
            array = array.unify_dictionaries()
        array = array.combine_chunks()
    if types.is_dictionary(kind):
        places = array.indices.cast(arrow.int64()).fill_null(-1).to_numpy()
        return _of_arrow(array.dictionary).taken(places)
    if str(kind).startswith("run_end_encoded"):
        rows = array.offset + np.arange(len(array))
        return _of_arrow(array.values).taken(array.run_ends.to_numpy().searchsorted(rows, "right"))
    extension = getattr(kind, "extension_name", None)
    if extension == "pandas.period":
        return _of_arrow(array.storage)._replace(kind="periods", detail=kind.freq)
    if extension not in (None, "arrow.uuid"):
        return _of_arrow(array.storage)
    if types.is_nested(kind):
        return _unusable("records" if types.is_struct(kind) else "lists")
    if types.is_interval(kind):
        return _unusable("intervals of the calendar")
    if types.is_time(kind):
        ticks = array.cast(arrow.int32() if types.is_time32(kind) else arrow.int64())
        return _of_arrow(ticks)._replace(kind="durations", tick=_NANOSECONDS[kind.unit])
    if types.is_temporal(kind) or types.is_floating(kind):
        is_utc = getattr(kind, "tz", None) is not None
        return _of_numpy(array.to_numpy(zero_copy_only=False), is_utc)
    if types.is_integer(kind) or types.is_boolean(kind):
        filled = array.fill_null(False if types.is_boolean(kind) else 0)
        nulls = array.is_null().to_numpy(zero_copy_only=False)
        return _of_numpy(filled.to_numpy(zero_copy_only=False)).with_nulls(nulls)
    return Typed("objects", _objects(array.to_pylist()))


def _cell(item: Any) -> Any:
    """The kinds are f for a number, m for a duration, M for a local time and Z for an instant."""
    if item is None or isinstance(item, str):
        return item
    if isinstance(item, bool | np.bool_):
        return "f", float(item), str(bool(item)).lower()
    if isinstance(item, np.datetime64 | np.timedelta64):
        one = _of_numpy(np.array([item]))
        if np.isnat(item) or one.kind == "unusable":
            return None if np.isnat(item) else str(item)
        tick = 86_400 * 10**9 if one.kind == "days" else one.tick
        return item.dtype.kind, int(one.values[0]) * tick, ""
    if isinstance(item, numbers.Integral | decimal.Decimal):
        exact = item if isinstance(item, decimal.Decimal) else decimal.Decimal(int(item))
        text = f"{exact:f}" if exact.is_finite() and abs(exact.adjusted()) < 400 else ""
        return None if exact.is_nan() else ("f", float(exact), text)
    if isinstance(item, numbers.Real):
        return "f", float(item), str(item) if isinstance(item, np.longdouble) else ""
    if isinstance(item, bytes):
        return _text_of(item)
    return _time_cell(item.to_timestamp() if hasattr(item, "to_timestamp") else item)


def _time_cell(item: Any) -> Any:
    if isinstance(item, datetime.timedelta):
        return "m", _count(item) + getattr(item, "nanoseconds", 0), ""
    if isinstance(item, datetime.time):
        return "m", _count(datetime.datetime.combine(_EPOCH, item, None) - _EPOCH), ""
    if not isinstance(item, datetime.date):
        return str(item)
    if not isinstance(item, datetime.datetime):
        return "M", _count(item - _EPOCH.date()), item.isoformat()
    offset, local = item.utcoffset(), datetime.datetime.combine(item.date(), item.time())
    since = _count(local - _EPOCH - (offset or datetime.timedelta()))
    return "M" if offset is None else "Z", since + getattr(item, "nanosecond", 0), ""


def _count(length: datetime.timedelta) -> int:
    """The whole microseconds of `length`, in nanoseconds."""
    return 1000 * ((length.days * 86_400 + length.seconds) * 10**6 + length.microseconds)


def _text_of(data: bytes) -> str:
    try:
        return data.decode()
    except UnicodeDecodeError:
        return f"0x{data.hex()}"
