"""Ordinary data on which a fit could mislead: wild values, labels, groups, trends, short tables."""

import numpy as np
import pandas as pd
import pytest

import efmsig
from support import assert_same, command
from systems import faded, fit, reservoir, rmse, share_within

pytestmark = pytest.mark.filterwarnings("ignore::efmsig.TableWarning")

FRAME, LONG = reservoir(), reservoir(1000)
DAYS = np.arange(500)


def random(seed=1):
    return np.random.default_rng(seed)


def later_error(model, frame, start=400):
    return rmse(model.predict(frame)[start:], frame.level[start:])


@pytest.fixture(scope="module")
def model():
    return fit(LONG[:600])


@pytest.mark.parametrize("column", ["level", "inflow"])
@pytest.mark.parametrize(
    "wild",
    [
        {210: 40.0},
        {3: -5e4},
        {60: 90, 140: 700, 141: 300, 399: -80},
        dict.fromkeys(range(90, 95), 777),
    ],
)
def test_wild_values_do_little_harm_and_are_named(column, wild):
    spoiled = FRAME[:400].copy()
    spoiled.loc[list(wild), column] = list(wild.values())
    found = fit(spoiled, holdout=0)
    assert later_error(found, FRAME) < 0.36
    (note,) = found.report.notes
    assert column in note and note.endswith(": " + ", ".join(f"row {row}" for row in wild))


def test_a_wild_target_is_warned_of_and_not_scored():
    spoiled = FRAME.assign(level=FRAME.level.mask(FRAME.index.isin([100, 450]), 4000))
    with pytest.warns(efmsig.TableWarning, match="2 wild values.*row 100, row 450"):
        assert efmsig.fit(spoiled, "level", effort=0.2).report.held_out.rmse < 0.36
    assert (
        fit(spoiled, ahead=1).report.held_out.rmse < 1.1 * fit(FRAME, ahead=1).report.held_out.rmse
    )


@pytest.mark.parametrize("law", [lambda rain: faded(rain, 3), lambda rain: rain**1.3])
def test_a_flood_is_fitted(law):
    rain = np.where(random().random(500) < 0.3, random(2).lognormal(0, 1, 500), 0)
    rain[250] = 200
    frame = FRAME.assign(inflow=rain, level=law(rain) + 0.05 * random(3).standard_normal(500))
    found = fit(frame, holdout=0)
    assert found.report.notes == []
    assert found.predict(frame)[250] == pytest.approx(frame.level[250], rel=0.1)


def test_true_and_false_and_labels_are_drivers(tmp_path):
    holiday, sky = random().random(500) < 0.2, random(2).choice(["fog", "hail", "sun"], 500)
    level = FRAME.level + 4 * holiday - 3 * (sky == "fog") + 6 * faded(sky == "sun", 2)
    frame = FRAME.assign(holiday=holiday, sky=sky, level=level)
    frame.to_csv(tmp_path / "table.csv", index=False)
    command(
        "fit",
        tmp_path / "table.csv",
        "--target",
        "level",
        "--effort",
        0.5,
        "-o",
        tmp_path / "m.json",
    )
    found = efmsig.Model.load(tmp_path / "m.json")
    assert later_error(found, frame) < 0.4
    assert_same(found.predict(frame.astype({"sky": "category"})), found.predict(frame))
    with pytest.warns(efmsig.TableWarning, match='"sky" has a label that is new.*"snow"'):
        assert np.isfinite(found.predict(frame.replace("hail", "snow"))).all()


def test_many_labels_and_a_column_that_is_mostly_blank():
    shop, is_feast = random().integers(0, 14, 500), random(2).random(500) < 0.1
    level = FRAME.level + 3 * random(3).standard_normal(14)[shop] + 5 * is_feast
    names = [f"shop {number}" for number in shop]
    frame = FRAME.assign(shop=names, feast=np.where(is_feast, "feast", None), level=level)
    assert fit(frame, effort=0.5).report.held_out.rmse < 0.4


def test_groups_have_their_own_levels_and_a_new_one_the_common_level():
    def site(name, seed, level):
        frame = reservoir(200, seed)
        return frame.assign(site=name, level=frame.level + level)

    sites = pd.concat([site("n", 1, -9), site("e", 2, 40), site("s", 3, -31)]).sort_values("date")
    found = fit(sites, group="site")
    assert found.report.held_out.rmse < 0.36 and found.report.drivers[0].name == "site"
    assert later_error(found, site("s", 4, -31), 30) < 0.36
    with pytest.warns(efmsig.TableWarning, match='common level: "w"'):
        assert later_error(found, site("w", 5, 0), 30) < 0.5
    new = site("w", 5, 20)
    assert share_within(found.predict(new, interval=0.9), new.level) > 0.9
    alike = pd.concat([site(name, seed, 0) for seed, name in enumerate("nes")])
    assert "own level" not in str(fit(alike, group="site").report)


def test_a_level_that_a_column_explains_is_known_of_a_new_group():
    def site(number, size):
        frame = reservoir(80, number, half_life=2)
        return frame.assign(site=number, size=size, level=frame.level + 2 * size)

    found = fit(pd.concat([site(number, number % 7) for number in range(12)]), group="site")
    assert later_error(found, site(50, 5.5), 15) < 0.6


@pytest.mark.parametrize(
    ("trend", "beyond"),
    [
        (0.012 * DAYS, "goes on"),
        (-0.003 * DAYS, "goes on"),
        (0.03 * np.maximum(DAYS - 180, 0), "goes on"),
        (4.0 * (DAYS > 150), "stays level"),
        (5 - 0.03 * np.abs(np.minimum(DAYS, 300) - 150), "no steady direction"),
    ],
)
def test_a_trend_is_modelled_and_reported_and_no_start_up_is_a_clock(trend, beyond):
    frame = FRAME.assign(level=FRAME.level + trend)
    found = fit(frame[:400], holdout=0)
    assert later_error(found, frame) < 0.45
    assert found.predict(frame[400:])[-1] == pytest.approx(found.predict(frame)[-1], abs=0.1)
    effects = {driver.name: driver.effect for driver in found.report.drivers}
    assert effects["trend"] == pytest.approx(trend[12:400].std(), rel=0.2)
    assert effects.get("weekday", 0) < 0.1 and beyond in str(found.report)


def test_a_trend_stops_and_needs_times(model):
    frame = FRAME.assign(level=FRAME.level + 0.01 * DAYS)
    found, later = fit(frame, holdout=0), frame.assign(date=frame.date + pd.Timedelta(days=5000))
    with pytest.warns(efmsig.TableWarning, match="held level"):
        assert np.mean(found.predict(later) - FRAME.level) == pytest.approx(10, abs=0.3)
    numbered = frame.drop(columns="date").assign(t=DAYS + 7000)
    assert later_error(fit(numbered[:400], holdout=0), numbered[300:].reset_index(), 100) < 0.36
    bare = fit(frame.drop(columns="date"), holdout=0)
    assert np.mean(bare.predict(frame[["inflow"]]) - FRAME.level) == pytest.approx(5, abs=0.2)
    assert "takes its last value" in str(bare.report) and "trend" not in str(model.report)


def test_a_driver_that_rises_is_no_trend():
    inflow = DAYS / 50 + FRAME.inflow
    level = faded(inflow, 4) + 0.1 * random().standard_normal(500)
    assert "trend" not in str(fit(FRAME.assign(inflow=inflow, level=level)).report)


@pytest.mark.parametrize(("half_life", "start"), [(10, 25), (30, -12)])
def test_a_series_may_begin_with_its_memory_full(half_life, start):
    frame = reservoir(700, 2, half_life, noise=0.1)
    frame["level"] += start * 0.5 ** (np.arange(700) / half_life)
    found = fit(frame[:450], holdout=0)
    assert later_error(found, frame, 500) < 0.13 and "memory full" in str(found.report)
    assert found.report.drivers[0].memory == pytest.approx(half_life, rel=0.2)


def test_one_row_is_read():
    found = fit(FRAME.assign(level=7 - 2 * FRAME.inflow + 0.1 * random().standard_normal(500)))
    for inflow in (-1.5, 2.0):
        assert found.predict(FRAME[:1].assign(inflow=inflow)) == pytest.approx(
            7 - 2 * inflow, abs=0.1
        )


def test_the_baseline_has_the_calendar_and_curves(model):
    frame = reservoir(1100)
    season = 4 * np.cos(2 * np.pi * np.arange(1100) / 365.25)
    level = season + frame.inflow**2 + 0.25 * random().standard_normal(1100)
    report = fit(frame.assign(level=level)).report
    assert report.baseline_held_out.rmse < 0.29 and abs(report.memory_gain) < 0.05
    assert "Memory adds nothing" in str(report)
    # Without memory only the newest inflow is seen, which has this share of the variance.
    kept = 0.5 ** (1 / 6)
    unseen = 9 * (1 - kept) * kept / np.sqrt(1 - kept**2)
    assert model.report.baseline_validation.rmse == pytest.approx(unseen, rel=0.25)
    assert model.report.memory_gain > 0.8 and list(model.report.baselines) == ["no memory"]


@pytest.mark.parametrize("repeats", [1, 3])
def test_memory_is_in_time_and_not_in_rows(repeats):
    frame = FRAME.loc[FRAME.index.repeat(repeats)]
    assert fit(frame, time_unit="h").report.drivers[0].memory == pytest.approx(6 * 24, rel=0.1)


@pytest.mark.parametrize(("delay", "half_life"), [(7, 3), (3, 9)])
def test_memory_includes_a_delay(delay, half_life):
    valve = random().integers(0, 2, 55).repeat(9) * 1.0
    level = 5 * faded(np.r_[np.zeros(delay), valve[:-delay]], half_life)
    found = fit(
        {"valve": valve, "level": level + 0.05 * random(2).standard_normal(495)}, effort=0.5
    )
    assert found.report.drivers[0].memory == pytest.approx(delay + half_life, abs=1.5)


def test_the_report_says_what_the_interval_held(model):
    report = model.report
    held_out = slice(600 - report.held_out.rows, 600)
    interval = [part[held_out] for part in model.predict(LONG, interval=0.9)]
    assert report.coverage == pytest.approx(share_within(interval, LONG.level[held_out]))
    assert report.width == pytest.approx(np.mean(interval[2] - interval[1]))
    assert f"held {report.coverage:.0%}" in str(report)


def test_intervals_hold_and_are_not_too_wide(model):
    interval = [part[600:] for part in model.predict(LONG, interval=0.9)]
    assert 0.85 < share_within(interval, LONG.level[600:]) < 0.96
    assert np.mean(interval[2] - interval[1]) < 1.25 * 2 * 1.645 * 0.25


@pytest.mark.parametrize("history", [1, 5])
def test_intervals_hold_where_the_history_is_short(model, history):
    ends = np.arange(610, 1000, 4)
    pieces = pd.concat([LONG[end - history : end].assign(piece=end) for end in ends])
    interval = [
        part[history - 1 :: history] for part in model.predict(pieces, group="piece", interval=0.9)
    ]
    assert 0.8 < share_within(interval, LONG.level[ends - 1]) < 0.99


def test_intervals_hold_where_a_driver_is_missing(model):
    is_missing = LONG.index % 25 >= 18
    interval = model.predict(LONG.assign(inflow=LONG.inflow.mask(is_missing)), interval=0.9)
    prediction, lower, upper = (part[is_missing] for part in interval)
    assert share_within((prediction, lower, upper), LONG.level[is_missing]) > 0.85
    assert np.mean(upper - lower) < 1.75 * 2 * 1.645 * rmse(prediction, LONG.level[is_missing])
    with pytest.warns(efmsig.TableWarning, match='"inflow" has no value at all'):
        interval = model.predict(LONG.assign(inflow=np.nan), interval=0.9)
    assert share_within(interval, LONG.level) > 0.9


def test_intervals_widen_out_of_range():
    def saturating(size):
        level = 9 * np.tanh(faded(size * LONG.inflow, 6)) + 0.25 * random().standard_normal(1000)
        return LONG.assign(inflow=size * LONG.inflow, level=level)

    found, far = fit(saturating(1)[:600]), saturating(4)
    interval, is_outside = found.predict(far, interval=0.9), found.outside(far)
    assert is_outside.mean() > 0.2
    assert share_within([part[is_outside] for part in interval], far.level[is_outside]) > 0.7


def test_a_target_that_is_never_negative_has_no_negative_bound():
    visits = np.where(DAYS % 7 < 2, 0, random().poisson(40, 500))
    frame = FRAME[["date"]].assign(level=visits)
    interval = fit(frame).predict(frame, interval=0.95)
    assert np.min(interval) >= 0 and share_within(interval, visits) > 0.9


def test_a_level_that_the_rows_cannot_support_is_noted(model):
    with pytest.warns(efmsig.TableWarning, match="too few for an interval of 0.999"):
        model.predict(FRAME, interval=0.999)
