"""Horizons on a table's own clock, ranges of them, known columns, and `Model.forecast`."""

import io
import json

import numpy as np
import pandas as pd
import polars as pl
import pytest

import efmsig
from support import assert_close, assert_same, command
from systems import faded, fit, reservoir, rmse, share_within

pytestmark = pytest.mark.filterwarnings("ignore::efmsig.TableWarning")

# So smooth that a forecast for the wrong row is far off.
WAVE = np.sin(0.6 * np.arange(260)) + 0.01 * np.random.default_rng(0).standard_normal(260)


@pytest.mark.parametrize(
    ("frequency", "zone", "ahead", "rows", "named"),
    [
        ("MS", None, "1mo", 1, "1 month"),
        ("ME", None, "3mo", 3, "3 months"),
        ("QS", "Europe/Paris", "1y", 4, "1 year"),
        ("B", None, 3, 3, "3 business days"),
        ("B", "Europe/London", "2w", 10, "10 business days"),
        ("D", "America/New_York", "2d", 2, "2 days"),
        ("15min", None, "1h", 4, "1 hour"),
    ],
)
def test_a_horizon_follows_the_clock(frequency, zone, ahead, rows, named):
    dates = pd.date_range("2003-01-15", periods=260, freq=frequency, tz=zone)
    frame = pd.DataFrame({"date": dates, "level": WAVE})
    found = fit(frame[:200], ahead=ahead, holdout=0, burn_in=0, effort=0.1)
    assert found.report.rows == 200 - rows and found.report.notes == []
    assert f"level, {named} ahead" in str(found.report)
    assert rmse(found.predict(frame)[200:-rows], WAVE[200 + rows :]) < 0.2
    coming = found.forecast(frame[:203])
    assert list(coming.date) == list(dates[203 : 203 + rows])
    assert rmse(coming.prediction, WAVE[203 : 203 + rows]) < 0.25


def test_a_month_ahead_has_the_error_that_it_reports():
    profile = np.tile([3, 0, 7, 1, 8, 14, 9, 9, 2, 5, 0, 17], 18)
    level = 80 + profile + 0.4 * np.random.default_rng(1).standard_normal(216)
    frame = pd.DataFrame({"date": pd.date_range("1998", periods=216, freq="MS"), "level": level})
    found = fit(frame[:168], ahead="1mo")
    assert rmse(found.predict(frame)[168:-1], level[169:]) < 0.55 > found.report.held_out.rmse
    scores = {name: own.held_out for name, own in found.report.baselines.items()}
    first = 168 - scores["the last value"].rows
    for name, lag in [("the last value", 1), ("the last season", 12)]:
        assert scores[name].rmse == pytest.approx(
            rmse(level[first - lag : 168 - lag], level[first:168])
        )


def test_jitter_and_holidays_lose_no_rows_and_gaps_are_counted():
    seconds = 600 * np.arange(260) + np.random.default_rng(2).integers(-20, 21, 260)
    frame = pd.DataFrame(
        {"date": pd.Timestamp("2022") + pd.to_timedelta(seconds, "s"), "level": WAVE}
    )
    options = {"holdout": 0, "burn_in": 0, "effort": 0.05}
    assert fit(frame, ahead="20min", **options).report.rows == 258
    trading = pd.bdate_range("2022", periods=263).delete([30, 31, 100])
    assert fit(frame.assign(date=trading), ahead=2, **options).report.rows == 258
    with pytest.warns(efmsig.TableWarning, match="lost 4 rows.*first at row 50"):
        gaps = efmsig.fit(frame.drop([50, 51, 52, 120, 121]), "level", ahead="20min", **options)
    assert gaps.report.rows == 255 - 2 - 4


@pytest.mark.parametrize("change", [4, 0.25])
def test_intervals_adapt_to_the_errors_without_looking_ahead(change):
    shocks = np.random.default_rng(3).standard_normal(1700) * np.where(
        np.arange(1700) < 500, 1, change
    )
    frame = reservoir(1700)[["date"]].assign(level=faded(shocks, 2))
    found = fit(frame[:500], ahead=2, holdout=0)
    interval = found.predict(frame, interval=0.9)
    assert 0.87 < share_within([part[650:-2] for part in interval], frame.level[652:]) < 0.93
    assert_same(np.array(found.predict(frame[:900], interval=0.9)), np.array(interval)[:, :900])


def test_a_range_is_one_model_that_shares_its_signatures(tmp_path):
    frame = reservoir(900, noise=0)[["date", "level"]]
    found = fit(frame, ahead="1d:8d")
    assert found.horizons == list(range(1, 9))
    # The error of the best forecast of a first-order process.
    kept = 0.5 ** (1 / 6)
    for days, score in found.report.horizons.items():
        best = 9 * (1 - kept) * np.sqrt((1 - kept ** (2 * days)) / (1 - kept**2))
        assert score.rmse == pytest.approx(best, rel=0.2)
    found.save(tmp_path / "model.json")
    members = json.loads((tmp_path / "model.json").read_text())["members"]
    assert len({str((own["inputs"], own["rates"])) for own in members}) < len(members) / 3

    interval = found.predict(frame, interval=0.8)
    assert interval.upper.shape == (900, 8)
    assert_same(found.predict(frame, ahead="3d"), interval.prediction[:, 2])
    coming = found.forecast(frame, interval=0.8, plot=tmp_path / "fan.svg")
    assert list(coming) == ["date", "prediction", "lower", "upper"]
    assert_same(coming.iloc[:, 1:].to_numpy().T, np.array(interval)[:, -1])
    assert "0.8 interval" in (tmp_path / "fan.svg").read_text()
    frame.to_csv(tmp_path / "table.csv", index=False)
    printed = command(
        "forecast", tmp_path / "table.csv", "--model", tmp_path / "model.json", "--interval", 0.8
    )
    assert_close(
        pd.read_csv(io.StringIO(printed)).iloc[:, 1:].to_numpy(),
        coming.iloc[:, 1:].to_numpy(),
        1e-9,
    )
    with pytest.raises(ValueError, match="fitted for 1 day to 8 days ahead"):
        found.predict(frame, ahead=9)


def test_a_known_column_is_read_ahead_with_its_memory():
    frame = reservoir()
    found = fit(frame[:480], ahead=[2, 5], known="inflow")
    assert max(score.rmse for score in found.report.horizons.values()) < 0.33
    assert fit(frame[:480], ahead=5).report.held_out.rmse > 1
    coming = found.forecast(frame.assign(level=frame.level[:480]))
    assert list(coming.date) == list(frame.date[480:485])
    assert rmse(coming.prediction, frame.level[480:485]) < 0.5
    assert np.isnan(found.predict(frame)[-6:]).sum(axis=0).tolist() == [2, 5]
    with pytest.raises(ValueError, match="add rows for the coming times"):
        found.forecast(frame)


def test_a_forecast_is_a_table_of_the_kind_that_was_given():
    wells = pd.concat([reservoir(80, seed).assign(well=seed) for seed in (7, 8)], ignore_index=True)
    found = fit(wells, ahead=[1, 2], group="well", effort=0.05)
    coming = found.forecast(wells, interval=None)
    assert list(coming) == ["date", "well", "prediction"] and list(coming.well) == [7, 7, 8, 8]
    assert found.forecast(pl.from_pandas(wells), interval=None).equals(pl.from_pandas(coming))
    assert_same(found.forecast(dict(wells), interval=None).prediction, coming.prediction)

    bare = efmsig.fit(WAVE[:, None] ** 2, WAVE, dt=0.5, ahead=1, effort=0.05)
    assert bare.forecast(WAVE[:, None] ** 2, y=WAVE).time.tolist() == [130, 130.5]
    numbered = {"t": (np.arange(260) / 10).round(1), "level": WAVE}
    assert fit(numbered, ahead="0.1:0.3", effort=0.05).forecast(numbered).t.tolist() == [
        26,
        26.1,
        26.2,
    ]


def test_a_model_of_the_present_forecasts_from_the_coming_drivers():
    frame = reservoir(200)
    found = fit(frame[:190], effort=0.1)
    coming = found.forecast(frame.assign(level=frame.level[:190]))
    assert_same(coming.prediction, found.predict(frame)[190:])
    with pytest.raises(ValueError, match="no row comes after the last target.*with ahead"):
        found.forecast(frame)


def test_the_seed_changes_the_search():
    frame = reservoir(100)
    first, again, other = (fit(frame, seed=seed, effort=0.05).predict(frame) for seed in (1, 1, 2))
    assert (first == again).all() and (first != other).any()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"known": ["inflow"]}, "only a forecast"),
        ({"ahead": 1, "known": ["level"]}, "is the target"),
        ({"ahead": 1, "known": ["rain"]}, "known: X has no column 'rain'"),
        ({"ahead": []}, "at least one horizon"),
        ({"ahead": "1:3d"}, "both ends"),
        ({"ahead": [1, -2]}, "above 0"),
        ({"effort": 0}, "effort"),
        ({"seed": -1}, "seed"),
    ],
)
def test_bad_options_are_refused(options, cause):
    with pytest.raises(ValueError, match=cause):
        fit(reservoir(60), **options)


def test_growth_with_a_season_that_grows_too():
    months = np.arange(150)
    season = 1 + 0.25 * np.tile([0, -1, 0.5, 0.2, 1, -0.6], 25)
    level = 50 * 1.012**months * season * np.random.default_rng(4).normal(1, 0.02, 150)
    dates = pd.date_range("1960", periods=150, freq="MS")
    report = fit(pd.DataFrame({"date": dates, "level": level}), ahead="1mo:4mo").report
    assert "swings around it grow" in str(report) and report.coverage > 0.8
    assert report.held_out.rmse < 0.3 * report.baselines["the last season"].held_out.rmse
