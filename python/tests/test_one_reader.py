"""A random table of random types gives one result, whichever file or library holds it."""

import decimal
import io
import json
import warnings

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

import efmsig
from support import assert_close, assert_same, command

ROWS = 60


def clock(random):
    """A name, a column of Arrow, and its times in the unit that rates are per."""
    steps = random.integers(1, 9, ROWS).cumsum()
    moments = np.datetime64("2024-03-29") + steps * np.timedelta64(45, "m")
    unit = str(random.choice(["s", "ms", "us", "ns"]))
    choices = [
        ("t", pa.array(steps), steps),
        ("time", pa.array(steps / 8), steps / 8),
        ("timestamp", pa.array([decimal.Decimal(int(k)) / 4 for k in steps]), steps / 4),
        ("day", pa.array(np.datetime64("1899-10-01") + 9 * steps + 5), 9 * steps),
        ("when", pa.array(moments.astype(f"M8[{unit}]")), steps / 32),
        (
            "when",
            pa.array(moments.astype("M8[us]"), pa.timestamp("us", "Europe/Paris")),
            steps / 32,
        ),
        ("since", pa.array((moments - moments[0]).astype(f"m8[{unit}]")), steps / 32),
        ("Date", pa.array([f"{when:%d.%m.%Y %H:%M}" for when in moments.tolist()]), steps / 32),
    ]
    return choices[random.integers(len(choices))]


def channel(random):
    """A column of Arrow with some nulls, and its values."""
    whole = random.integers(0, 90, ROWS)
    kind, values = [
        # openpyxl writes 16 digits, so a value must not need more.
        (pa.float64(), (whole - 40) / 10),
        (pa.float32(), whole / 8),
        (pa.int16(), whole - 40),
        (pa.uint8(), whole + 150),
        (pa.int64(), 1000 * whole),
        (pa.bool_(), whole % 2 == 0),
        (pa.decimal128(9, 3), whole / 8),
    ][random.integers(7)]
    nulls = (random.random(ROWS) < random.choice([0, 0.08])) & (np.arange(ROWS) > 0)
    column = pa.array(values, mask=nulls).cast(kind)
    is_encoded = kind in (pa.float64(), pa.int16()) and random.random() < 0.5
    return column.dictionary_encode() if is_encoded else column, np.where(nulls, np.nan, values)


def random_table(seed):
    """The table, the name of its clock, and the times and the channels that it stands for."""
    random = np.random.default_rng(seed)
    name, column, times = clock(random)
    columns, values = {name: column}, {}
    for key in "abc"[: random.integers(1, 4)]:
        columns[key], values[key] = channel(random)
    values["y"] = (np.nan_to_num(values["a"]) + random.normal(size=ROWS)).round(3)
    columns["y"] = pa.array(values["y"])
    columns["remark"] = pa.array(random.choice(["calm", "windy", "wet"], ROWS))
    order = [str(key) for key in random.permutation(list(columns))]
    channels = {key: values[key] for key in order if key in values}
    return pa.table({key: columns[key] for key in order}), name, times, channels


def frames(table):
    return [
        table,
        table.to_pandas(),
        table.to_pandas(types_mapper=pd.ArrowDtype),
        pl.from_arrow(table),
    ]


def files(table, folder):
    frame = table.to_pandas()
    frame.to_csv(folder / "table.csv", index=False)
    pq.write_table(table, folder / "arrow.parquet", row_group_size=25)
    pl.from_arrow(table).write_parquet(folder / "polars.parquet")
    # A workbook has no time zones.
    for name in frame.select_dtypes("datetimetz"):
        frame[name] = frame[name].dt.tz_convert(None)
    with pd.ExcelWriter(folder / "table.xlsx", engine="openpyxl") as book:
        frame.to_excel(book, index=False)
        # pandas writes a duration as a bare number of days.
        for name in frame.select_dtypes("timedelta"):
            for cell in list(book.book.active.columns)[frame.columns.get_loc(name)]:
                cell.number_format = "[h]:mm:ss"
    return sorted(folder.iterdir())


@pytest.mark.parametrize("seed", range(24))
def test_features(tmp_path, seed):
    table, name, times, channels = random_table(seed)
    missing = ["skip", "hold"][seed % 2]
    values = pd.DataFrame(channels)
    kept = (values.ffill() if missing == "hold" else values).dropna()
    expected = efmsig.stream(kept.to_numpy(), 2, 0.25, times=times[kept.index])
    for path in files(table, tmp_path):
        printed = command("features", path, "--depth", 2, "--rate", 0.25, "--missing", missing)
        assert_close(pd.read_csv(io.StringIO(printed)).iloc[:, 1:].to_numpy(), expected)
    # A path has no text, so that is converted or left out.
    for frame in frames(table.drop_columns("remark")) if name != "Date" else ():
        assert_close(
            efmsig.stream(frame, 2, 0.25, times=name, missing=missing)[kept.index], expected
        )


@pytest.mark.parametrize("seed", range(100, 106))
def test_models(tmp_path, seed):
    table, *_ = random_table(seed)
    paths, members = files(table, tmp_path), []
    for path in paths:
        command("fit", path, "--target", "y", "--effort", 0.2, "-o", tmp_path / "model.json")
        members.append(json.loads((tmp_path / "model.json").read_text())["members"])
    printed = command("predict", paths[-1], "--model", tmp_path / "model.json")
    expected = pd.read_csv(io.StringIO(printed)).prediction.to_numpy()
    for frame in frames(table):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            model = efmsig.fit(frame, "y", effort=0.2)
            assert_close(model.predict(frame), expected, 1e-9)
        assert "remark" in str(model.report)
        model.save(tmp_path / "ours.json")
        members.append(json.loads((tmp_path / "ours.json").read_text())["members"])
    assert all(own == members[0] for own in members)
    assert_same(command("predict", paths[-1], "--model", tmp_path / "ours.json"), printed)
