"""Cells of Parquet and of workbooks keep their types, and mean what their writers meant."""

import datetime
import decimal
import gzip
import io
import subprocess
import tarfile
import uuid

import numpy as np
import openpyxl
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from support import BINARY, assert_close, assert_same, command

# At rate 0 and depth 1, a row has the time that has passed, and how far each channel has moved.
PLAIN = ["--depth", 1, "--rate", 0]
LEVELS = [0.5, 2.0, 1.25, 7.0]
MOVES = [0.0, 1.5, 0.75, 6.5]


def features(path, *flags):
    printed = command("features", path, *PLAIN, *flags)
    return pd.read_csv(io.StringIO(printed), dtype={"id": str}, keep_default_na=False)


def notes(path, *flags):
    arguments = [BINARY, *map(str, ["features", path, *PLAIN, *flags])]
    return subprocess.run(arguments, capture_output=True, text=True, check=True).stderr


@pytest.fixture
def parquet(tmp_path):
    def write(table, **options):
        pq.write_table(pa.table(table), tmp_path / "table.parquet", **options)
        return tmp_path / "table.parquet"

    return write


@pytest.fixture
def workbook(tmp_path):
    def write(*rows, formats=None, merges=()):
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        for letter, number_format in (formats or {}).items():
            for cell in book.active[letter]:
                cell.number_format = number_format
        for cells in merges:
            book.active.merge_cells(cells)
        book.save(tmp_path / "book.xlsx")
        return tmp_path / "book.xlsx"

    return write


def test_a_number_has_no_decimal_mark(tmp_path, parquet, workbook):
    (first := tmp_path / "first.csv").write_text("t;x\n0,5;1,5\n")
    command("features", first, *PLAIN, "--save-state", state := tmp_path / "state.json")
    for path in (parquet({"t": [2.125], "x": [4.375]}), workbook(["t", "x"], [2.125, 4.375])):
        assert command("features", path, "--resume", state).endswith("\n2.125,1.625,2.875\n")
    mixed = workbook(["t", "x"], [0, "0,5"], [1, 2.125], [2, "1,25"])
    assert features(mixed).s_1.tolist() == [0, 1.625, 0.75]


@pytest.mark.parametrize("unit", ["s", "ms", "us", "ns"])
def test_a_duration_has_its_unit(tmp_path, parquet, unit):
    lengths = np.array([-60, 30, 90, 100_000], "m8[s]").astype(f"m8[{unit}]")
    table = pa.table({"since": lengths, "x": LEVELS})
    pl.from_arrow(table).write_parquet(other := tmp_path / "polars.parquet")
    for path in (parquet(table), other):
        assert features(path, "--time-unit", "s").s_0.tolist() == [0, 90, 150, 100_060]
    beside = parquet(table.append_column("t", pa.array(range(4))))
    assert 'left out "since", which holds durations' in notes(beside)
    assert "must hold real" in command("features", beside, *PLAIN, "--columns", "since", status=2)


@pytest.mark.filterwarnings("ignore::FutureWarning")
@pytest.mark.parametrize(
    "frequency", ["Y", "Y-JUN", "Q", "Q-MAR", "M", "2M", "W", "W-WED", "D", "B", "h", "15min", "ms"]
)
def test_a_period_stands_for_its_start(tmp_path, frequency):
    periods = pd.period_range("1969-12-20", periods=9, freq=frequency, name="when")[[0, 1, 4, 8]]
    for frame in (pd.DataFrame({"x": LEVELS}, periods), pd.DataFrame({"p": periods, "x": LEVELS})):
        frame.to_parquet(path := tmp_path / "periods.parquet")
        rows = features(path)
        assert list(pd.to_datetime(rows.iloc[:, 0], format="ISO8601")) == list(periods.start_time)
        assert rows.s_1.tolist() == MOVES


def test_an_index_is_a_clock_or_nothing(tmp_path, parquet):
    frame = pd.DataFrame({"x": LEVELS}, pd.RangeIndex(100, 112, 3, name="t"))
    frame.to_parquet(path := tmp_path / "even.parquet", row_group_size=3)
    assert features(path).s_0.tolist() == [0, 3, 6, 9]
    # A filtered table still has the metadata of the whole, which no longer fits it.
    assert features(parquet(pa.table(frame).slice(1))).s_0.tolist() == [0, 1, 2]
    for name in ("__index_level_0__", "__null_dask_index__"):
        assert list(features(parquet({"x": LEVELS, name: [4, 9, 9, 1]}))) == ["row", "s_0", "s_1"]


@pytest.mark.parametrize("dtype", [np.float16, np.float32, np.float64])
def test_a_code_matches_in_the_precision_of_its_column(parquet, dtype):
    path = parquet({"x": np.array([0.5, -999.9, 2.0, -999.5], dtype)})
    assert features(path, "--na-values=-999.9").s_1.tolist() == [0, 1.5, -1000]


LARGE = [2**53, 2**53 + 1, 2**53 + 2, 2**53 + 5]


@pytest.mark.parametrize(
    "kind", [pa.uint64(), pa.decimal128(18, 0), pa.decimal128(30, 2), pa.decimal256(60, 20)]
)
@pytest.mark.parametrize("as_integers", [False, True])
def test_large_integers_and_decimals_are_exact(parquet, kind, as_integers):
    def column(values):
        return pa.array([decimal.Decimal(v) if kind != pa.uint64() else v for v in values], kind)

    signed = [-3, 1, -70, 2] if kind != pa.uint64() else [2**63 + 2**12, 0, 0, 2**63]
    table = {"t": column(LARGE), "id": column([7, 7, *LARGE[:2]]), "x": column(signed)}
    path = parquet(table, store_decimal_as_integer=as_integers)
    rows = features(path, "--columns", "x")
    assert rows.s_0.tolist() == [0, 1, 2, 5]
    assert rows.s_1.tolist() == [float(value - signed[0]) for value in signed]
    labels = features(path, "--group", "id", "--last").id.tolist()
    assert labels == [str(label) for label in table["id"].to_pylist()[1:]]


def test_labels_stay_apart(parquet):
    ids = [uuid.UUID(int=0xF0 + k % 2) for k in range(4)]
    raw = [label.bytes for label in ids]
    for labels, expected in [
        (pa.array(raw, pa.uuid()), [str(label) for label in ids[:2]]),
        (pa.array(raw), [f"0x{label.hex}" for label in ids[:2]]),
        (pa.array([None, "NA"] * 2), ["", "NA"]),
    ]:
        rows = features(parquet({"id": labels, "x": LEVELS}), "--group", "id", "--last")
        assert rows.id.tolist() == expected and rows.s_1.tolist() == [0.75, 5.0]


def test_booleans_are_numbers_in_every_format(tmp_path, parquet, workbook):
    flags = [False, True, None, True]
    (text := tmp_path / "flags.csv").write_text("true,x\nFALSE,0\nTrue,0\n,0\ntrue,0\n")
    rows = [["true", "x"], *([flag, 0] for flag in flags)]
    for path in (text, parquet({"true": flags, "x": [0] * 4}), workbook(*rows)):
        assert features(path, "--columns", "true").s_1.tolist() == [0, 1, 1]
        assert features(path).shape == (3, 4)
    text.write_text("answer,x\ntrue,0\nfalse,1\nmaybe,2\n")
    assert features(text).s_1.tolist() == [0, 1, 2]


@pytest.mark.parametrize("codec", ["none", "snappy", "gzip", "brotli", "lz4", "zstd"])
def test_every_codec_is_read(parquet, codec):
    for version in ("1.0", "2.0"):
        path = parquet({"x": LEVELS}, compression=codec, data_page_version=version)
        assert features(path).s_1.tolist() == MOVES


def test_a_page_that_fails_its_checksum_is_refused(parquet):
    options = {"compression": "none", "use_dictionary": False, "write_statistics": False}
    path = parquet({"x": LEVELS}, write_page_checksum=True, **options)
    assert features(path).s_1.tolist() == MOVES
    path.write_bytes(path.read_bytes().replace(np.float64(7).tobytes(), np.float64(8).tobytes()))
    assert "checksum" in command("features", path, *PLAIN, status=2)


def test_int96_times_are_instants(parquet):
    when = pd.date_range("2024-03-31", periods=4, freq="h", tz="UTC")
    path = parquet({"when": when, "x": LEVELS}, use_deprecated_int96_timestamps=True)
    assert features(path, "--timezone", "Europe/Paris", "--time-unit", "h").s_0.tolist() == [
        0,
        1,
        2,
        3,
    ]


def test_a_type_that_cannot_be_used_is_named(parquet):
    path = parquet({"tags": [[1], [], [2, 3], None], "x": LEVELS})
    assert 'left out "tags", which holds lists' in notes(path)
    for flag in ("--columns", "--time", "--group"):
        assert "lists" in command("features", path, *PLAIN, flag, "tags", status=2)


def test_a_column_is_found_whose_values_start_late(parquet):
    late = [None] * 3000 + LEVELS
    path = parquet({"x": late, "spelled": [v and str(v) for v in late], "none": [np.nan] * 3004})
    assert features(path)[["s_1", "s_2"]].to_numpy().T.tolist() == [MOVES, MOVES]


def test_a_folder_is_one_table(tmp_path):
    frame = pd.DataFrame({"t": np.arange(12) ** 2, "x": np.arange(12) % 5})
    (folder := tmp_path / "parts").mkdir()
    assert "empty" in command("features", folder, *PLAIN, status=2)
    for k in range(12):
        frame.iloc[[k], :: (-1) ** k].to_parquet(folder / f"part.{k}.parquet", index=False)
    (folder / "_SUCCESS").touch()
    (folder / ".part.0.parquet.crc").write_bytes(b"crc")
    assert_same(features(folder)[["s_0", "s_1"]].to_numpy(), frame.to_numpy())
    frame[["t"]].to_parquet(folder / "part.12.parquet")
    assert 'part.12.parquet: it lacks the column "x"' in command(
        "features", folder, *PLAIN, status=2
    )

    frame.assign(id=["a/b", "é"] * 6).to_parquet(hive := tmp_path / "hive", partition_cols=["id"])
    rows = features(hive, "--group", "id", "--last")
    assert dict(zip(rows.id, rows.s_0, strict=True)) == {"a/b": 100, "é": 120}


def test_merged_cells_repeat_their_value(tmp_path, workbook):
    columns = pd.MultiIndex.from_tuples([("rain", "low"), ("rain", "high"), ("wind", "low")])
    levels = pd.DataFrame(
        np.arange(12).reshape(4, 3) ** 2, pd.Index([0, 2, 3, 7], name="t"), columns
    )
    plain = levels.set_axis(list("abc"), axis=1)
    sites = pd.concat({"north": plain, "south": 2 * plain}, names=["id"])
    for frame, flags in [(sites, ["--group", "id"]), (levels, ["--columns", "rain high"])]:
        frame.to_excel(tmp_path / "merged.xlsx")
        frame.to_csv(tmp_path / "merged.csv")
        assert features(tmp_path / "merged.xlsx", *flags).equals(
            features(tmp_path / "merged.csv", *flags)
        )
    rows = [["Gauge 7"], ["t", "rain"], [None, "mm"], [0, 1], [5, 4]]
    titled = workbook(*rows, merges=["A1:B1", "A2:A3"])
    assert features(titled, "--columns", "rain").to_numpy().tolist() == [[0, 0, 0], [5, 5, 3]]


def test_a_formula_without_a_result_is_named(workbook):
    for last in ([2, "=B3*2"], ["=A3+1", 4], ["=A3+1", "=B3*2"]):
        path = workbook(["t", "x"], [0, 1], [1, 2], last)
        message = command("features", path, *PLAIN, status=2)
        assert "line 4" in message and "formula was never calculated" in message
    beside = workbook(["t", "x", "twice"], [0, 1, "=2*B2"], [1, 2, "=2*B3"])
    assert 'left out "twice": the formula' in notes(beside)


def test_the_first_sheet_with_a_table_is_read(tmp_path):
    about = ["Gauge readings", "by the harbour office", datetime.date(2024, 5, 1), "See over"]
    with pd.ExcelWriter(path := tmp_path / "book.xlsx") as book:
        pd.DataFrame().to_excel(book, sheet_name="Empty")
        pd.DataFrame({"About": about}).to_excel(book, sheet_name="Notes", index=False)
        pd.DataFrame({"x": LEVELS}).to_excel(book, sheet_name="Readings", index=False)
    assert features(path).s_1.tolist() == MOVES and 'the sheet "Readings"' in notes(path)


@pytest.mark.parametrize(
    ("start", "step"),
    [("1850-01-31", "ME"), ("1896-12-31", "YE"), ("1899-12-20", "D"), ("1899-12-29", "7h")],
)
def test_dates_reach_back_past_1900(workbook, start, step):
    dates = pd.date_range(start, periods=80, freq=step)
    rows = features(workbook(["date", "x"], *([date, 1] for date in dates)))
    assert list(pd.to_datetime(rows.date, format="ISO8601")) == list(dates)


def test_a_time_of_day_may_be_24_00(workbook):
    days = [datetime.date(2024, 1, day) for day in (1, 1, 2, 2)]
    rows = zip(days, [23 / 24, 1, 1 / 24, 1], LEVELS, strict=True)
    path = workbook(["date", "time", "x"], *rows, formats={"B": "hh:mm"})
    assert_close(features(path, "--time-unit", "h").s_0, [0, 1, 2, 25])


def test_archives(tmp_path):
    (plain := tmp_path / "plain.csv").write_bytes(text := b"x\n0.5\n2\n1.25\n7\n")
    members = [gzip.compress(text[:8]), gzip.compress(text[8:]), b""]
    (padded := tmp_path / "padded.gz").write_bytes(bytes(100_000).join(members))
    assert features(padded).s_1.tolist() == MOVES
    for mode in ("w", "w:gz"):
        with tarfile.open(path := tmp_path / "archive", mode) as archive:
            archive.add(plain, "plain.csv")
        assert "tar archive" in command("features", path, *PLAIN, status=2)
