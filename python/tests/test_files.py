"""The command line's workbooks, Parquet and gzip, against the libraries that write them."""

import datetime
import decimal
import gzip
import io
import zipfile

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from support import assert_same, command

FLAGS = ["--depth", 2, "--half-life", "1d"]
WHEN = pd.to_datetime("2024-03-01") + pd.to_timedelta([0, 90, 150, 2000, 2001], unit="min")
TABLE = pd.DataFrame({"when": WHEN, "x": [1.25, None, -3.5, 1e6, 0.125], "n": [3, 1, 4, 1, 5]})


def features(path, *flags):
    return pd.read_csv(io.StringIO(command("features", path, *FLAGS, *flags))).filter(like="s_")


@pytest.fixture
def expected(tmp_path):
    TABLE.to_csv(tmp_path / "plain.csv", index=False)
    return features(tmp_path / "plain.csv")


def with_types(path):
    x = [None if np.isnan(value) else decimal.Decimal(value) for value in TABLE.x]
    columns = {
        "date": pa.array(WHEN.date),
        "list": [[1]] * 5,
        "x": pa.array(x, pa.decimal128(12, 3)),
        "time": pa.array(WHEN.time, pa.time32("s")),
        "n": pa.array(TABLE.n, pa.uint8()),
    }
    pq.write_table(pa.table(columns), path, row_group_size=2, compression="gzip")


def with_title(path):
    split = TABLE.assign(when=WHEN.date, time=[when - when.normalize() for when in WHEN])
    with pd.ExcelWriter(path, engine="openpyxl") as writer:
        split.to_excel(writer, startrow=3, startcol=2, index=False)
        sheet = writer.sheets["Sheet1"]
        sheet["C1"] = "Gauge, 2024"
        for row, moment in enumerate(WHEN, 5):
            sheet.cell(row, 6, datetime.time(moment.hour, moment.minute)).number_format = "hh:mm"


WRITERS = {
    "csv.gz": lambda path: TABLE.to_csv(path, index=False),
    "utf16.csv.gz": lambda path: TABLE.to_csv(path, index=False, encoding="utf-16"),
    "parquet": lambda path: TABLE.set_index("when").tz_localize("Asia/Tokyo").to_parquet(path),
    "int96.parquet": lambda path: TABLE.to_parquet(path, use_deprecated_int96_timestamps=True),
    "polars.parquet": lambda path: pl.from_pandas(TABLE).write_parquet(path),
    "types.parquet": with_types,
    "xlsx": lambda path: TABLE.to_excel(path),
    "title.xlsx": with_title,
}


@pytest.mark.parametrize("kind", WRITERS)
def test_each_format_reads_as_csv_does(tmp_path, expected, kind):
    WRITERS[kind](path := tmp_path / f"table.{kind}")
    assert_same(features(path), expected)
    path.write_bytes(path.read_bytes()[:-30])
    command("features", path, *FLAGS, status=2)


def test_a_sheet_is_named(tmp_path, expected):
    with pd.ExcelWriter(path := tmp_path / "book.xlsx") as writer:
        TABLE[:1].to_excel(writer, sheet_name="Cover")
        TABLE.to_excel(writer, sheet_name="Raw data")
    for sheet in ("raw-data", 2):
        assert_same(features(path, "--sheet", sheet), expected)
    assert '"Cover", "Raw data"' in command("features", path, *FLAGS, "--sheet", "x", status=2)


def test_results_are_written_as_their_name_says(tmp_path, expected):
    run = ["features", tmp_path / "plain.csv", *FLAGS, "-o"]
    for name in ("out.parquet", "out.csv.gz", "out.tsv"):
        command(*run, tmp_path / name)
    written = pd.read_parquet(tmp_path / "out.parquet")
    assert list(written.when) == list(WHEN[[0, 2, 3, 4]])
    # The default parser of pandas 2 loses the last digits.
    exact = pd.read_csv(tmp_path / "out.csv.gz", float_precision="round_trip")
    np.testing.assert_allclose(written.filter(like="s_"), exact.filter(like="s_"), rtol=1e-14)
    assert_same(pd.read_csv(tmp_path / "out.csv.gz").filter(like="s_"), expected)
    assert_same(pd.read_table(tmp_path / "out.tsv").filter(like="s_"), expected)
    for name in ("out.xlsx", "out.parquet.gz", "out.json"):
        command(*run, tmp_path / name, status=2)
        assert not (tmp_path / name).exists()
    # More than one row group.
    simulate = ["simulate", "brownian", "--dim", 9, "--horizon", 1, "--steps", 220_000, "-o"]
    command(*simulate, tmp_path / "long.parquet")
    assert_same(pd.read_parquet(tmp_path / "long.parquet").iloc[:, 0], np.arange(220_001) / 220_000)


def test_limits_hold_for_what_a_file_expands_to(tmp_path):
    (tmp_path / "line.gz").write_bytes(gzip.compress(b"1" * (1 << 24)) * 1000)
    with zipfile.ZipFile(tmp_path / "cell.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b"<t>" + b"1" * (1 << 24))
    pq.write_table(pa.table({"x": ["1" * (1 << 21)]}), tmp_path / "cell.parquet")
    for path in tmp_path.iterdir():
        assert "limit" in command("features", path, *FLAGS, status=2)
