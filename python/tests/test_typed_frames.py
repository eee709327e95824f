"""Frames keep their types and nulls, meet the command's rules, and have its notes as warnings."""

import datetime
import decimal
import re
import uuid
import warnings

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.compute as pc
import pytest

import efmsig
from efmsig.sklearn import SignatureRegressor
from support import assert_close, assert_same

pytestmark = pytest.mark.filterwarnings("ignore:.*outside the range")

RANDOM = np.random.default_rng(3)
RAIN = RANDOM.integers(0, 80, 70) / 8
DAYS = pd.Timestamp("2021-01-13") + pd.to_timedelta(RANDOM.integers(1, 5, 70).cumsum(), "D")
BASE = pd.DataFrame({"rain": RAIN, "y": pd.Series(RAIN).ewm(2).mean() + RANDOM.normal(0, 0.1, 70)})
GAP = [1.0, None, 5.0, 2.0]


def warnings_of(call):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        result = call()
    ours = [warning for warning in caught if warning.category is efmsig.TableWarning]
    assert all(warning.filename == __file__ for warning in ours)
    return result, "\n".join(str(warning.message) for warning in ours)


@pytest.fixture(scope="module")
def dated():
    return efmsig.fit(BASE.assign(when=DAYS), "y")


@pytest.mark.parametrize(
    "column",
    [
        pa.array(GAP).dictionary_encode(),
        pa.chunked_array([pa.array(part).dictionary_encode() for part in (GAP[:2], GAP[2:])]),
        pc.run_end_encode(pa.array([9.0, *GAP])).slice(1),
        pa.array(GAP).cast(pa.uint8()),
        pa.array(GAP).cast(pa.float16()),
        pa.array(GAP).cast(pa.decimal128(5, 2)),
        pl.Series(GAP).cast(pl.Int128),
        pl.Series(GAP).cast(pl.Decimal(5, 2)),
        pd.Series(GAP, dtype="category"),
        pd.Series(GAP, dtype="UInt8"),
        pd.Series(GAP, dtype="Float32"),
        pd.Series(GAP, dtype="Sparse[float]"),
        pd.Series(pd.arrays.ArrowExtensionArray(pa.array(GAP).dictionary_encode())),
        pd.Series([True, pd.NA, decimal.Decimal(5), 2]),
    ],
)
def test_a_null_is_missing_in_every_type(column):
    is_arrow = isinstance(column, pa.Array | pa.ChunkedArray)
    frame = pa.table({"x": column}) if is_arrow else column.to_frame("x")
    for given in (column, frame):
        rows = efmsig.stream(given, 1, 0.0, time_letter=False, missing="hold")
        assert rows[:, 0].tolist() == [0, 0, 4, 1]
        with pytest.raises(ValueError, match=r"sample 1 is NaN|index \[1"):
            efmsig.signature(given, 1, 0.0)


@pytest.mark.parametrize(
    ("frame", "found"),
    [
        (pl.DataFrame({"x": np.ones((4, 2))}), "lists"),
        (pa.table({"x": [[1.0, 2.0]] * 4}), "lists"),
        (pa.table({"x": [{"a": 1.0}] * 4}), "records"),
        (pl.DataFrame({"t": range(4), "x": [datetime.time(1)] * 4}), "durations"),
    ],
)
def test_a_path_names_a_type_that_it_cannot_use(frame, found):
    with pytest.raises(ValueError, match=f"got {found} in the column 'x'"):
        efmsig.signature(frame, 1, 1.0)


@pytest.mark.parametrize("origin", [2**53, 10**25, decimal.Decimal("1700000000000.000001")])
def test_large_times_and_labels_are_exact(origin):
    steps = pd.Series([origin + int(k) for k in np.arange(70) ** 2], dtype=object)
    expected = efmsig.stream(RAIN, 2, 0.01, times=np.arange(70) ** 2)
    frame = BASE[["rain"]].assign(t=steps)
    assert_close(efmsig.stream(frame, 2, 0.01, times="t"), expected)
    assert_close(
        efmsig.stream(RAIN, 2, 0.01, times=list(steps), at=list(steps[5:7])), expected[5:7]
    )
    large = BASE.assign(t=steps, id=steps[np.arange(70) % 2].to_numpy())
    small = BASE.assign(t=np.arange(70) ** 2, id=np.arange(70) % 2)
    assert efmsig.fit(large, "y", group="id").report == efmsig.fit(small, "y", group="id").report


@pytest.mark.parametrize(
    ("frame", "warning"),
    [
        (BASE.assign(when=DAYS.date), '^the clock is "when"$'),
        (BASE.assign(when=DAYS.to_period("D")), "^$"),
        (BASE.set_index(DAYS.to_period("D")), "^$"),
        (pa.table(BASE.set_index(DAYS.to_period("D"))), "^$"),
        (pa.table(BASE.set_index(DAYS)), "^$"),
        (BASE.assign(rain=[*map(decimal.Decimal, RAIN)]).set_index(DAYS), "^$"),
        (BASE.assign(when=DAYS.strftime("%d/%m/%Y")), "as a day-first date"),
        (BASE.assign(date=DAYS.strftime("%Y%m%d").astype(int)), 'read "202101.." as a date'),
        (BASE.assign(year=DAYS.year, month=DAYS.month, day=DAYS.day), 'is "year", "month", "day"'),
        (BASE.assign(when=DAYS, note="dry"), 'not numbers: "note"'),
        (BASE.assign(when=DAYS, z=1j), 'left out "z", which holds complex numbers'),
        (pl.from_pandas(BASE.assign(when=DAYS, v=[[1]] * 70)), '"v", which holds lists'),
        (pa.table(BASE.assign(when=DAYS).set_axis(np.arange(70) ** 2)), '"__index_level_0__"'),
    ],
)
def test_each_way_to_hold_a_table_gives_one_model(dated, frame, warning, tmp_path):
    model, said = warnings_of(lambda: efmsig.fit(frame, "y"))
    assert re.search(warning, said) and model.report == dated.report
    model.save(tmp_path / "model.json")
    # Three rows could be read in other ways, but the model knows how its table was written.
    first = efmsig.Model.load(tmp_path / "model.json").predict(frame[8:11])
    assert_same(first, dated.predict(BASE.assign(when=DAYS)[8:11]))


def test_an_index_is_no_channel_of_a_path():
    table = pa.table(BASE.set_axis(np.arange(70) ** 2))
    signature, said = warnings_of(lambda: efmsig.signature(table, 2, 0.1))
    assert "__index_level_0__" in said
    assert_same(signature, efmsig.signature(BASE, 2, 0.1))
    even = pa.table(BASE.set_axis(pd.RangeIndex(0, 210, 3, name="t")))
    for given, times in [(table, np.arange(70) ** 2), (even, 3 * np.arange(70))]:
        assert_same(
            efmsig.signature(given, 2, 0.1, times="index"),
            efmsig.signature(BASE, 2, 0.1, times=times),
        )


def test_labels_of_any_type_tell_series_apart():
    expected = efmsig.fit(BASE, "y", group=np.arange(70) % 2).report
    for pair in ([None, "NA"], [uuid.UUID(int=200), uuid.UUID(int=201)], [b"\xf0", b"\xf1"]):
        model, _ = warnings_of(
            lambda pair=pair: efmsig.fit(BASE.assign(id=pair * 35), "y", group="id")
        )
        assert model.report == expected
    levels = BASE.set_index(
        [pd.Index(["a", "b"] * 35, name="id"), pd.Index(np.arange(70) // 2, name="t")]
    )
    assert efmsig.fit(levels, "y", group="id").report == expected


def test_a_row_without_a_time_is_skipped(dated):
    frame = BASE.assign(when=DAYS.where(np.arange(70) != 5))
    predictions, said = warnings_of(lambda: dated.predict(frame))
    assert "skipped 1 row" in said and "row 5" in said and np.isnan(predictions[5])
    assert_same(np.delete(predictions, 5), dated.predict(frame.drop(index=5)))


@pytest.mark.parametrize(
    ("frame", "message"),
    [
        (
            BASE.assign(rain=np.where(np.arange(70) % 9 == 4, -200, RAIN)),
            "-200 in 8 rows.*row 4.*NaN",
        ),
        (BASE.assign(when=DAYS[np.arange(70) // 2], id=["a", "b"] * 35), "pass group=id"),
        (BASE.assign(t=1_700_000_000 + np.arange(70)), "unless you pass time_unit"),
        (BASE.assign(**{"line --time": "a"}), '"line --time"'),
        (BASE.assign(when=[f"{1 + k // 12}/1/{2000 + k % 12}" for k in range(70)]), "row 12"),
        (BASE.assign(when=[f"1/{1 + k % 12}/{2000 + k // 12}" for k in range(70)]), "to dates"),
    ],
)
def test_messages_speak_of_rows_and_keywords(frame, message):
    try:
        _, said = warnings_of(lambda: efmsig.fit(frame, "y"))
    except ValueError as error:
        said = str(error)
    assert re.search(message, said) and not re.search("--|line ", re.sub('".*?"', "", said))


def test_the_regressor_scores_the_rows_that_have_a_target():
    regressor = SignatureRegressor().fit(BASE[["rain"]][:50], BASE.y[:50])
    rain, y = BASE[["rain"]][50:], BASE.y[50:].mask(np.arange(20) % 3 == 0)
    expected = 1 - ((regressor.predict(rain) - y) ** 2).sum() / ((y - y.mean()) ** 2).sum()
    assert regressor.score(rain, y) == pytest.approx(expected)
