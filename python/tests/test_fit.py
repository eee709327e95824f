"""`efmsig.fit`, its models, and the regressor. No test says which model a search must pick."""

import io
import json
import os
import pickle
import signal
import threading

import numpy as np
import pandas as pd
import pytest
from sklearn.base import clone
from sklearn.model_selection import TimeSeriesSplit, cross_val_score
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

import efmsig
from efmsig.sklearn import SignatureRegressor
from support import ROOT, assert_close, assert_same, command

pytestmark = pytest.mark.filterwarnings("ignore:.*outside the range")

V1 = ROOT / "cli" / "tests" / "series" / "fixtures" / "model-v1.json"


def tank(rows=160, seed=0):
    """A level that fills with the rain and drains, on uneven dates."""
    random = np.random.default_rng(seed)
    hours = random.choice([17, 24, 24, 31], rows)
    rain, level = random.exponential(1.0, rows).round(3), [3.0]
    for kept, fallen in zip(np.exp(-hours[1:] / 72), rain[1:], strict=True):
        level.append(kept * level[-1] + 3 * (1 - kept) * fallen)
    date = pd.Timestamp("2020-01-01") + pd.to_timedelta(hours.cumsum(), unit="h")
    noise = random.standard_normal((2, rows)).round(3)
    level = (level + 0.02 * noise[0]).round(4)
    return pd.DataFrame(
        {"date": date, "still": 1.0, "noise": noise[1], "rain": rain, "level": level}
    )


TANK = tank()
GAPS = TANK.assign(
    rain=TANK.rain.mask(TANK.index % 40 == 9), level=TANK.level.mask(TANK.index % 7 == 0)
)
WELLS = pd.concat([tank(70, k).assign(well=f"w{k}") for k in (1, 2)]).sort_values("date")
X = TANK[["still", "noise", "rain"]].to_numpy()


@pytest.fixture(scope="module")
def model():
    return efmsig.fit(TANK, "level")


def test_the_report_has_the_scores_of_the_predictions(model):
    report = model.report
    assert report.has_skill and report.held_out.r2 > 0.9 and report.drivers[0].name == "rain"
    errors = (model.predict(TANK) - TANK.level)[-report.held_out.rows :]
    assert np.sqrt(np.mean(errors**2)) == pytest.approx(report.held_out.rmse)
    assert str(report).startswith("level") and "rain" in model.columns


def test_frames_are_matched_by_name_and_times_in_any_form(model):
    expected = model.predict(TANK)
    shuffled = TANK[TANK.columns[::-1]].drop(columns=["still", "level"]).assign(note="text")
    assert_same(model.predict(shuffled), expected)
    assert_same(model.predict(TANK.set_index("date")), expected)
    assert_same(
        model.predict(dict(TANK.drop(columns="date")), times=TANK.date.to_numpy()), expected
    )
    assert_same(model.predict(TANK.astype({"rain": "Float64"})), expected)
    assert_same(model.predict(TANK[:50]), expected[:50])


def test_nan_holds_the_last_value():
    found = efmsig.fit(GAPS, "level", columns=["rain:level"])
    assert_same(found.predict(GAPS), found.predict(GAPS.ffill()))


def test_arrays_keep_their_positions_and_their_step_in_a_file(tmp_path):
    found = efmsig.fit(X, TANK.level.to_numpy(), dt=0.5)
    assert "x2" in found.columns and "x0" not in found.columns
    found.save(tmp_path / "model.json")
    loaded = efmsig.Model.load(tmp_path / "model.json")
    assert loaded.report is None and os.listdir(tmp_path) == ["model.json"]
    assert_same(loaded.predict(X), found.predict(X, times=np.arange(len(X)) / 2))
    with pytest.raises(ValueError, match="X has 2 columns, expected 3"):
        loaded.predict(X[:, 1:])


def test_intervals_and_rows_outside(model):
    prediction, lower, upper = model.predict(TANK, interval=0.9)
    assert_same(prediction, model.predict(TANK))
    assert ((lower < TANK.level) & (TANK.level < upper)).mean() > 0.7
    flood = TANK.assign(rain=TANK.rain.mask(TANK.index >= 150, 1e3))
    assert model.outside(flood)[151:].all() and not model.outside(flood)[20:120].any()
    with pytest.warns(UserWarning, match="rows are outside") as caught:
        model.predict(flood)
    assert [warning.filename for warning in caught] == [__file__]


def test_a_forecast_reads_the_past_of_its_target():
    drivers = GAPS.drop(columns="level")
    found = efmsig.fit(drivers, GAPS.level, ahead=pd.Timedelta(hours=24), columns=["rain"])
    predictions = found.predict(drivers, y=GAPS.level)
    assert np.isnan(predictions).tolist() == [True] + [False] * (len(GAPS) - 1)
    assert_same(found.predict(GAPS), predictions)
    with pytest.raises(ValueError, match="needs the target's past"):
        found.predict(drivers)


def test_groups_are_series_of_their_own():
    found = efmsig.fit(WELLS, WELLS.level, group="well", columns=["rain"])
    one = (WELLS.well == "w2").to_numpy()
    assert_close(found.predict(WELLS)[one], found.predict(WELLS[one]), 1e-9)


def test_pickles(model):
    copy = pickle.loads(pickle.dumps(model))
    assert_same(copy.predict(TANK), model.predict(TANK))
    assert copy.report == model.report
    stored = (ROOT / "python" / "tests" / "fixtures" / "model-v1.pickle").read_bytes()
    assert pickle.loads(stored).report.drivers[0].name == "x"
    assert_close(pickle.loads(stored).predict([0.0, 1.0, 1.0]), [1.0, 4.0, 4.0])
    with pytest.raises(ValueError, match="version 2"):
        copy.__setstate__({"version": 2})


def test_a_failed_save_leaves_the_old_file(model, tmp_path, monkeypatch):
    def full(path, text, encoding):
        path.write_bytes(b"{")
        raise OSError(28, "No space left on device")

    (tmp_path / "model.json").write_text("old")
    monkeypatch.setattr(type(tmp_path), "write_text", full)
    with pytest.raises(OSError, match="model.json"):
        model.save(tmp_path / "model.json")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


@pytest.mark.parametrize(
    ("table", "options", "flags"),
    [
        (GAPS, {}, ""),
        (
            TANK,
            {"ahead": "1d", "time_unit": "h", "burn_in": "5d", "columns": ["rain:level", "noise"]},
            "--ahead 1d --time-unit h --burn-in 5d --columns rain:level,noise",
        ),
        (WELLS, {"group": "well", "holdout": 0.1}, "--group well --holdout 0.1"),
        (WELLS.drop(columns="date"), {"group": "well"}, "--group well"),
    ],
)
def test_the_command_finds_the_same_model(tmp_path, table, options, flags):
    data, ours, theirs = (tmp_path / name for name in ("data.csv", "ours.json", "theirs.json"))
    table.to_csv(data, index=False)
    found = efmsig.fit(table, "level", threads=1, **options)
    found.save(ours)
    command("fit", data, "--target", "level", "-o", theirs, *flags.split())
    assert json.loads(ours.read_text())["members"] == json.loads(theirs.read_text())["members"]
    expected = found.predict(table, interval=0.8)
    assert_same(efmsig.Model.load(theirs).predict(table), expected.prediction)
    printed = pd.read_csv(io.StringIO(command("predict", data, "--model", ours, "--interval", 0.8)))
    assert_close(printed[["prediction", "lower", "upper"]].to_numpy().T, expected, 1e-9)


def test_a_single_model_predicts_as_the_command_does(tmp_path):
    table, single = TANK.rename(columns={"rain": "x"}), efmsig.Model.load(V1)
    table.to_csv(tmp_path / "data.csv", index=False)
    single.save(tmp_path / "copy.json")
    printed = command("predict", tmp_path / "data.csv", "--model", tmp_path / "copy.json")
    assert_close(single.predict(table), pd.read_csv(io.StringIO(printed)).prediction, 1e-9)
    with pytest.raises(ValueError, match="'x' is NaN at row 9"):
        single.predict(GAPS.rename(columns={"rain": "x"}))
    with pytest.raises(ValueError, match="no record of its errors"):
        single.predict(table, interval=0.9)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"y": "depth"}, "y: X has no column 'depth'"),
        ({"y": [1.0, 2.0]}, r"y has the shape \(2,\)"),
        ({"y": "still"}, "constant"),
        ({"X": TANK[:0]}, "no rows"),
        ({"X": TANK[::-1]}, "time decreases at row 1"),
        ({"X": TANK.assign(rain=np.inf)}, 'row 0: column "rain"'),
        ({"columns": ["date"]}, "must hold real numbers"),
        ({"columns": ["level"]}, "has the target"),
        ({"columns": ["rain:log:log"]}, "once each"),
        ({"group": [None] * len(TANK)}, "group is missing at row 0"),
        ({"dt": 1.0, "ahead": "2d"}, "ahead has a unit"),
        ({"ahead": -1}, "above 0"),
        ({"holdout": 1}, "holdout"),
    ],
)
def test_a_bad_fit_is_refused(options, cause):
    with pytest.raises(ValueError, match=cause):
        efmsig.fit(**{"X": TANK, "y": "level", **options})


def test_a_bad_prediction_is_refused(model):
    for table, options, cause in [
        (TANK.drop(columns="rain"), {}, "no column 'rain'"),
        (TANK.drop(columns="date"), {}, "fitted with times"),
        (TANK, {"interval": 90}, "between 0 and 1"),
    ]:
        with pytest.raises(ValueError, match=cause):
            model.predict(table, **options)
    with pytest.raises(ValueError, match="pyproject.toml: not a model"):
        efmsig.Model.load(ROOT / "pyproject.toml")


@pytest.mark.parametrize(
    ("version", "message"),
    [
        (2, "not a model, or a damaged one: missing field `channels`(?!.*newer)"),
        (999, r"json: the model has version 999, .* use a newer efmsig"),
    ],
)
def test_a_damaged_file_and_a_newer_one_have_their_own_messages(tmp_path, version, message):
    path = tmp_path / "model.json"
    path.write_text(json.dumps({"format": "efmsig-model", "version": version}), encoding="utf-8")
    with pytest.raises(ValueError, match=message):
        efmsig.Model.load(path)


def test_a_search_lets_other_threads_run_and_ctrl_c_stops_it():
    values = np.random.default_rng(0).standard_normal((20_000, 6))
    threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        efmsig.fit(values, values[:, 0].cumsum(), threads=1)


@pytest.mark.parametrize(
    ("table", "time"),
    [(X, None), (GAPS[["rain", "date"]], "date"), (TANK.set_index("date")[["rain"]], "index")],
)
def test_the_regressor_goes_on_from_its_training_rows(table, time):
    regressor = clone(SignatureRegressor(time=time)).fit(table[:120], GAPS.level[:120])
    whole = regressor.model_.predict(table)
    for rows in (slice(120, None), slice(120, 121), slice(30), slice(None)):
        assert_close(regressor.predict(table[rows]), whole[rows], 1e-9)
    assert pickle.loads(pickle.dumps(regressor)).score(table[120:], TANK.level[120:]) > 0.7


def test_the_regressor_serves_in_a_pipeline():
    pipeline = make_pipeline(StandardScaler(), SignatureRegressor(columns=["x2:level"]))
    assert pipeline.get_params()["signatureregressor__holdout"] == 0
    scores = cross_val_score(pipeline, X, TANK.level, cv=TimeSeriesSplit(2, test_size=30))
    assert scores.min() > 0.7
