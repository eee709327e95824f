"""Any array gives the result of its clean copy, and bad input an error that names the cause."""

import datetime as dt
import tracemalloc
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest

import efmsig
from support import assert_close, assert_same, uneven, walk

X = np.round(walk(12, 2) * 20) + 60


def read_only(x):
    x = x.copy()
    x.flags.writeable = False
    return x


def unaligned(x):
    moved = np.zeros(x.nbytes + 1, np.uint8)[1:].view(float).reshape(x.shape)
    moved[...] = x
    assert not moved.flags.aligned
    return moved


FORMS = {
    "int64": lambda x: x.astype(np.int64),
    "uint8": lambda x: x.astype(np.uint8),
    "float16": lambda x: x.astype(np.float16),
    "float32": lambda x: x.astype(np.float32),
    "longdouble": lambda x: x.astype(np.longdouble),
    "byte-swapped": lambda x: x.astype(x.dtype.newbyteorder()),
    "transposed": lambda x: x.T.copy().T,
    "strided": lambda x: np.repeat(x, 2, axis=0)[::2],
    "reversed": lambda x: x[::-1, ::-1].copy()[::-1, ::-1],
    "read-only": read_only,
    "unaligned": unaligned,
    "list": lambda x: x.tolist(),
    "tuple of rows": tuple,
    "memoryview": memoryview,
    "fractions": lambda x: [[Fraction(a), Decimal(b)] for a, b in x],
    "mask of nothing": lambda x: np.ma.masked_less(x, -1),
    "DataFrame": pd.DataFrame,
    "nullable DataFrame": lambda x: pd.DataFrame(x).astype({0: "Int64", 1: "Float32"}),
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("call", [efmsig.signature, efmsig.stream])
def test_every_form_gives_the_result_of_its_clean_copy(call, form):
    assert_same(call(FORMS[form](X), 3, [1, 2, 3]), call(X, 3, [1.0, 2.0, 3.0]))


@pytest.mark.parametrize("form", [np.array, list, pd.Series, lambda x: x.astype(object)])
def test_a_flat_array_is_one_channel(form):
    assert_same(efmsig.stream(form(X[:, 0]), 2, 1), efmsig.stream(X[:, :1].copy(), 2, 1))


def test_rates_take_any_form_too():
    expected = efmsig.signature(X, 2, [3.0, 2.0, 1.0])
    for rates in (np.arange(1.0, 4.0)[::-1], np.float32([3, 2, 1]), [Fraction(3), 2, np.int8(1)]):
        assert_same(efmsig.signature(X, np.int32(2), rates), expected)


def test_clean_input_and_out_are_not_copied():
    x, times, out = walk(100_000, 2), uneven(100_000), np.empty((100_000, 3))
    tracemalloc.start()
    efmsig.signature(x, 2, 1.0)
    efmsig.signature(x[None], 2, 1.0, times=times)
    assert efmsig.stream(x, 1, 1.0, times=times, out=out) is out
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < times.nbytes / 10


@pytest.mark.parametrize("form", [np.array, np.ndarray.tolist, pd.DataFrame])
def test_paths_of_different_lengths(form):
    lengths = [5, 1, 200, 5, 5]
    paths = [walk(n, 2, seed=k) for k, n in enumerate(lengths)]
    times = [uneven(n, seed=k) for k, n in enumerate(lengths)]
    given = [form(path) for path in paths]
    signatures = efmsig.signature(given, 3, [1, 2, 3], times=times, start="flat")
    streams = efmsig.stream(given, 3, [1, 2, 3], times=times, start="flat")
    for k, path in enumerate(paths):
        alone = efmsig.stream(path, 3, [1, 2, 3], times=times[k], start="flat")
        assert_close(streams[k], alone)
        assert_close(signatures[k], alone[-1])


def test_flat_arrays_of_different_lengths_are_paths():
    paths = [np.array([0.0, 1.0]), np.array([0.0, 2.0, 5.0])]
    for given in (paths, np.array(paths, dtype=object)):
        assert_same(efmsig.signature(given, 1, 0), [[1.0, 1.0], [2.0, 5.0]])


DAYS = np.array([0, 1, 2, 5, 6, 6, 9, 40, 41, 42, 400, 401])
DATES = np.datetime64("2021-03-10") + DAYS
ZONED = pd.DatetimeIndex(DATES, tz="UTC").tz_convert("America/New_York")
CLOCKS = {
    **{unit: DATES.astype(f"datetime64[{unit}]") for unit in "D h 15m s ms us ns".split()},
    "byte-swapped": DATES.astype(DATES.dtype.newbyteorder()),
    "timedelta64": DATES - DATES[3],
    "dates": DATES.tolist(),
    "datetimes": DATES.astype("datetime64[s]").tolist(),
    "timedeltas": (DATES - DATES[0]).tolist(),
    "DatetimeIndex": pd.DatetimeIndex(DATES),
    "TimedeltaIndex": pd.to_timedelta(DAYS, "D"),
    "PeriodIndex": pd.DatetimeIndex(DATES).to_period("D"),
    "zoned index": ZONED,
    "zoned Series": pd.Series(ZONED),
    "zoned array": ZONED.array,
    "zoned Timestamps": list(ZONED),
    "zoned datetimes": ZONED.to_pydatetime(),
    "one column": pd.DataFrame({"t": ZONED}),
    "epoch past 2^53": DAYS + 1_700_000_000_000_000_001,
    "epoch in a list": (DAYS + 1_700_000_000_000_000_001).tolist(),
    "uint64": DAYS.astype(np.uint64) + np.uint64(2**63 + 1),
    "negative": (DAYS - 100).astype(np.int16),
    "longdouble": DAYS + 1 / np.finfo(np.longdouble).eps,
    "float32": DAYS.astype(np.float32),
}


@pytest.mark.parametrize("clock", CLOCKS)
def test_every_clock_counts_the_same_days(clock):
    expected = efmsig.stream(X, 2, 0.1, times=DAYS.astype(float))
    assert_same(efmsig.stream(X, 2, 0.1, times=CLOCKS[clock]), expected)


def duration(times, **options):
    return efmsig.signature([0, 0], 1, 0, times=times, **options)[0]


def test_units_of_time():
    assert duration(np.array(["2020-02", "2020-03"], "datetime64[M]")) == 29
    assert duration(np.array(["2020", "2024"], "datetime64[Y]"), time_unit="years") == 4
    assert duration(np.array([0, 2], "datetime64[W]"), time_unit="h") == 336
    assert duration(np.array([0, 2], "datetime64[h]"), time_unit=dt.timedelta(minutes=5)) == 24
    assert duration(np.array([2**62, 2**62 + 1], "datetime64[ns]"), time_unit="ns") == 1
    assert duration(np.array([0, 864], "datetime64[as]")) == pytest.approx(1e-20, abs=1e-35)
    assert duration(np.array([-(2**62) - 5, 2**62])) == 2.0**63
    assert duration(None, dt=np.timedelta64(6, "h")) == 0.25
    assert duration(None, dt=pd.Timedelta("90s"), time_unit="minute") == 1.5
    assert efmsig.signature(X[:2], 1, 0, dt=np.timedelta64(864 * 10**11, "ns"))[0] == 1


def changed(array, index, value):
    array = np.array(array)
    array[index] = value
    return array


HUGE = np.broadcast_to(0.0, (10**6, 10**6, 2))
BAD = [
    ({"x": changed(X, (3, 1), np.nan)}, "sample 3 is NaN in channel 2"),
    ({"x": changed([X, X], (1, 0, 0), np.inf)}, "path 1: sample 0 is inf"),
    ({"x": [X, changed(X[:5], 2, np.nan)]}, "path 1: sample 2 is NaN"),
    ({"x": []}, "empty"),
    ({"x": np.empty((0, 2))}, "empty"),
    ({"x": np.empty((4, 0))}, "empty"),
    ({"x": np.empty((0, 4, 2))}, "empty"),
    ({"x": [X, X[:0]]}, "path 1: x is empty"),
    ({"x": 3.0}, "one number"),
    ({"x": None}, "real numbers, got None"),
    ({"x": [1.0, None]}, r"got None at index \[1\]"),
    ({"x": [[1, 2], [3]]}, "rows differ in length"),
    ({"x": [X, X[:, :1]]}, r"path 1: its shape is \(12, 1\), expected \(length, 2\)"),
    ({"x": X + 0j}, "complex"),
    ({"x": X.astype(str)}, "text"),
    ({"x": np.array(["1", 2], dtype=object)}, "got '1'"),
    ({"x": DATES}, "dates"),
    ({"x": pd.DataFrame({"t": DATES, "x": DAYS})}, "got Timestamp"),
    ({"x": pd.Series([1, None], dtype="Int64")}, "NaN|<NA>"),
    ({"x": np.ma.masked_greater(X, 60)}, "masked"),
    ({"x": [np.ma.masked_greater(X, 60)] * 2}, "masked"),
    ({"x": [0, 10**400]}, "too large"),
    ({"x": HUGE}, "GiB, past the limit"),
    ({"x": np.zeros((10**6, 2, 1)), "depth": 23}, "GiB, past the limit"),
    ({"depth": 0}, "depth is 0"),
    ({"depth": -1}, "depth is -1"),
    ({"depth": 30}, "past the limit"),
    ({"depth": 10**30}, "depth is too large"),
    ({"rates": [1, 2]}, "got 2"),
    ({"rates": []}, "got 0"),
    ({"rates": [1, -1, 1]}, "rate l1 is -1"),
    ({"rates": np.nan}, "is NaN"),
    ({"rates": "1"}, "rates must hold real numbers"),
    ({"rates": [[1, 2, 3]]}, "shape"),
    ({"dt": -1.0}, "time step is -1"),
    ({"dt": np.timedelta64(1, "M")}, "no fixed length"),
    ({"dt": DAYS}, "dt must be one number"),
    ({"dt": 2.0, "times": DAYS}, "both times and dt"),
    ({"times": DAYS[:-1]}, r"shape \(11,\), expected \(12,\)"),
    ({"times": 1.0}, "times has the shape"),
    ({"times": DAYS[::-1] * 1.0}, "time decreases at sample 1"),
    ({"times": DAYS[::-1].astype(np.uint16)}, "time decreases at sample 1, from 401 to 400"),
    ({"times": changed(DATES, 4, "2000-01-01")}, "at sample 4, from 2021-03-15 to 2000-01-01"),
    ({"times": changed(DAYS * 1.0, 2, np.nan)}, "time of sample 2 is NaN"),
    ({"times": changed(DATES, 2, "NaT")}, r"NaT at index \[2\]"),
    ({"times": [*ZONED[:-1], pd.NaT]}, r"NaT at index \[11\]"),
    ({"times": [*ZONED[:-1], pd.Timestamp("2030")]}, "with and without a time zone"),
    ({"times": DATES.astype(str)}, "times holds text"),
    ({"times": DATES, "time_unit": "m"}, "time_unit is 'm'"),
    ({"times": DAYS, "time_unit": "day"}, "time_unit is for dates"),
    ({"x": [X, X[:5]], "times": DAYS}, "list of 2 paths"),
    ({"x": [X, X[:5]], "times": [DAYS, DAYS]}, "path 1: times has the shape"),
    ({"threads": 0}, "threads is 0"),
    ({"start": "full"}, "start is 'full'"),
    ({"start": np.zeros(3)}, "3 values, expected 12"),
    ({"start": np.zeros((2, 12))}, "start has the shape"),
    ({"start": "flat", "rates": 0}, "diverges"),
    ({"words": []}, "empty"),
    ({"words": [(1, 3)]}, r"word \[1, 3\]"),
    ({"words": [(1,)], "log": True}, "cannot go with words"),
]


@pytest.mark.parametrize(("change", "message"), BAD)
@pytest.mark.parametrize("call", [efmsig.signature, efmsig.stream])
def test_bad_input_names_its_cause(call, change, message):
    with pytest.raises(ValueError, match=message):
        call(**{"x": X, "depth": 2, "rates": 1.0, **change})


@pytest.mark.parametrize(
    "change", [{"depth": 2.0}, {"threads": "2"}, {"time_letter": "no"}, {"words": [1, 0]}]
)
def test_a_wrong_type_names_the_argument(change):
    with pytest.raises(TypeError, match=next(iter(change)).removesuffix("s")):
        efmsig.signature(**{"x": X, "depth": 2, "rates": 1.0, **change})


def test_overflow_is_an_arithmetic_error():
    with pytest.raises(ArithmeticError, match="overflows"):
        efmsig.signature(X * 1e200, 2, 1.0)


@pytest.mark.parametrize(
    ("out", "message"),
    [
        (np.zeros((12, 11)), r"shape \(12, 11\), expected \(12, 12\)"),
        (np.zeros((12, 12), np.float32), "dtype float32"),
        (np.zeros((12, 12), np.dtype(float).newbyteorder()), "byte order"),
        (np.zeros((12, 12), order="F"), "C order"),
        (read_only(np.zeros((12, 12))), "read-only"),
        (unaligned(np.zeros((12, 12))), "aligned"),
    ],
)
def test_an_unfit_out_is_refused(out, message):
    with pytest.raises(ValueError, match=message):
        efmsig.stream(X, 2, 1.0, out=out)


def test_out_may_overlap_the_input_or_be_a_file(tmp_path):
    x = X.copy()
    expected = efmsig.stream(X, 1, 0.5, time_letter=False)
    assert_same(efmsig.stream(x, 1, 0.5, time_letter=False, out=x), expected)
    on_disk = np.lib.format.open_memmap(tmp_path / "out.npy", "w+", float, X.shape)
    efmsig.stream(X, 1, 0.5, time_letter=False, out=on_disk).flush()
    assert_same(np.load(tmp_path / "out.npy"), expected)


def test_bad_input_leaves_out_alone():
    out = np.full((12, 12), 7.0)
    with pytest.raises(ValueError, match="NaN"):
        efmsig.stream(changed(X, 11, np.nan), 2, 1.0, out=out)
    assert (out == 7).all()


@pytest.mark.parametrize(
    ("earlier", "later", "span", "message"),
    [
        (np.zeros(6), np.zeros(12), 1, "as many words"),
        (np.zeros(7), np.zeros(7), 1, "not the number of all words to depth 2"),
        (np.zeros((2, 6)), np.zeros((3, 6)), 1, "do not broadcast"),
        (np.zeros((0, 6)), np.zeros(6), 1, "empty"),
        (np.zeros(6), np.full(6, np.nan), 1, "later signature holds NaN"),
        (np.zeros(6), np.zeros(6), -1, "duration is -1"),
    ],
)
def test_combine_names_its_cause(earlier, later, span, message):
    with pytest.raises(ValueError, match=message):
        efmsig.combine(earlier, later, span, 2, 1.0)
