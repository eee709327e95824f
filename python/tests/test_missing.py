"""Every call that takes a path takes a frame, and a rule for its gaps."""

import dask.array as da
import dask.dataframe as dd
import numpy as np
import pandas as pd
import polars as pl
import pytest

import efmsig
import efmsig.dask
from support import assert_close, walk

RULES = pytest.mark.parametrize("missing", ["skip", "hold"])
TIMES = np.arange(40) + np.arange(40) ** 2 // 30


def with_gaps(seed):
    x = walk(40, 2, seed=seed)
    x[[0, 7, 39], 0] = x[[1, 20, 21], 1] = x[9:19, seed % 2] = np.nan
    return x


def cleaned(x, missing):
    """The samples that are left, by pandas' own rules, and their times."""
    frame = pd.DataFrame(x, TIMES[: len(x)])
    kept = (frame.ffill() if missing == "hold" else frame).dropna()
    return kept.to_numpy(), kept.index.to_numpy()


def as_frame(x):
    return pl.DataFrame({"a": x[:, 0], "t": TIMES[: len(x)], "b": x[:, 1]}).fill_nan(None)


@RULES
def test_calls_on_one_path(missing):
    x = with_gaps(0)
    calls = [
        lambda x, **given: efmsig.Intervals(x, 2, 0.1, **given).signature(4, [12, 50]),
        lambda x, **given: efmsig.dask.signature(x, 2, 0.1, **given).compute(),
    ]
    kept, times = cleaned(x, missing)
    for call in calls:
        assert_close(call(as_frame(x), times="t", missing=missing), call(kept, times=times))


@RULES
def test_the_average_over_time(missing):
    x = walk(3000, 1)
    x[5::7] = np.nan
    kept = pd.DataFrame(x).ffill() if missing == "hold" else pd.DataFrame(x).dropna()
    expected = efmsig.time_average(kept, 2, 0.5, times="index")
    assert_close(efmsig.time_average(pd.DataFrame(x), 2, 0.5, missing=missing), expected, 1e-9)


@RULES
@pytest.mark.parametrize("depth", [3, None])
def test_calls_on_sets_of_paths(missing, depth):
    paths = [with_gaps(seed)[: 40 - seed] for seed in range(4)]
    frames = list(map(as_frame, paths))
    kept, times = map(list, zip(*(cleaned(x, missing) for x in paths), strict=True))
    for call in (efmsig.gram, efmsig.mmd):
        expected = call(kept[:2], kept[2:], depth, 1.0, times=times[:2], y_times=times[2:])
        given = call(frames[:2], frames[2:], depth, 1.0, times="t", missing=missing)
        assert_close(given, expected, 1e-7)


@RULES
@pytest.mark.parametrize("lengths", [(40, 40), (40, 25)])
@pytest.mark.parametrize(
    ("call", "vjp"), [(efmsig.signature, efmsig.signature_vjp), (efmsig.stream, efmsig.stream_vjp)]
)
def test_gradients_reach_the_samples_that_are_used(missing, lengths, call, vjp):
    random = np.random.default_rng(1)
    x = [with_gaps(seed)[:length] for seed, length in enumerate(lengths)]
    times = [TIMES[:length] / 10 for length in lengths]
    weights = [
        random.normal(size=own.shape) for own in call(x, 2, 0.3, times=times, missing=missing)
    ]
    moves = [[random.normal(size=own.shape) for own in parts] for parts in (x, times)]

    def loss(step):
        moved = [
            [a + step * b for a, b in zip(*pair, strict=True)]
            for pair in zip((x, times), moves, strict=True)
        ]
        values = call(moved[0], 2, 0.3, times=moved[1], missing=missing)
        return sum(map(np.vdot, values, weights))

    slopes = vjp(x, weights, 2, 0.3, times=times, missing=missing)
    along = sum(map(np.vdot, [*slopes.x, *slopes.times], moves[0] + moves[1]))
    assert along == pytest.approx((loss(1e-6) - loss(-1e-6)) / 2e-6, rel=1e-6)
    assert not slopes.x[0][np.isnan(x[0])].any()


@RULES
@pytest.mark.parametrize("times", [None, TIMES, TIMES / 3, TIMES.astype("M8[h]")])
def test_a_gap_may_cover_whole_chunks(missing, times):
    x = np.stack([with_gaps(0), with_gaps(1)])
    lazy = efmsig.dask.stream(da.from_array(x, (1, 2, 1)), 2, 0.1, times=times, missing=missing)
    assert_close(
        lazy.compute(scheduler="sync"), efmsig.stream(x, 2, 0.1, times=times, missing=missing)
    )


def test_a_dask_frame_is_one_path():
    when = pd.to_datetime(TIMES, unit="h", utc=True)
    frame = pd.DataFrame(with_gaps(0), columns=["a", "b"]).astype("Float64").assign(when=when)
    expected = efmsig.signature(frame, 2, half_life="9h", times="when", missing="hold")
    for given, times in [(frame, "when"), (frame.set_index("when"), "index")]:
        lazy = dd.from_pandas(given, npartitions=3)
        result = efmsig.dask.signature(lazy, 2, half_life="9h", times=times, missing="hold")
        assert_close(result.compute(), expected)
    with pytest.raises(ValueError, match="in the column 'when'"):
        efmsig.dask.signature(dd.from_pandas(frame, npartitions=3), 2, 0.1)
