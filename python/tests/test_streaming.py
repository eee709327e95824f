"""The streaming state, and its pickles."""

import copy
import pickle
from pathlib import Path

import numpy as np
import pytest

import efmsig
from support import assert_close, assert_same, uneven, walk

OPTIONS = [{}, {"start": "flat"}, {"time_letter": False}, {"words": [(2, 0, 1), (1,)]}]


@pytest.mark.parametrize("options", OPTIONS)
@pytest.mark.parametrize("clone", [copy.copy, lambda live: pickle.loads(pickle.dumps(live))])
def test_a_clone_goes_on_as_the_whole_path_does(options, clone):
    x, times, rates = walk(20, 2), uneven(20), [0.5, 1, 2][not options.get("time_letter", True) :]
    expected = efmsig.stream(x, 3, rates, times=times, **options)
    steps = list(zip(np.diff(times), np.diff(x, axis=0), strict=True))
    first = efmsig.Stream(2, 3, rates, **options)
    for step in steps[:8]:
        first.push(*step)
    second = clone(first)
    for step in steps[8:]:
        second.push(*step)
    assert_close(first.values, expected[8])
    assert_close(second.values, expected[-1])
    assert [second[word] for word in second.words] == second.values.tolist()
    resumed = efmsig.signature(x[8:], 3, rates, times=times[8:], **options | {"start": first.state})
    assert_close(resumed, expected[-1])
    second.restore(first.state)
    assert_same(second.values, first.values)


def test_the_pickle_of_version_1_loads():
    stored = (Path(__file__).parent / "fixtures" / "stream-v1.pickle").read_bytes()
    live = pickle.loads(stored)
    assert repr(live) == "Stream(1, 2, [0.0, 0.5], words=[(1, 1)])"
    assert live.state.tolist() == [3.0, 4.5]
    with pytest.raises(ValueError, match="has version 2"):
        pickle.loads(stored.replace(b"K\x01", b"K\x02", 1))


def test_an_error_leaves_the_stream_as_it_was():
    live = efmsig.Stream(1, 2, 1.0)
    live.push(1, 2)
    before = live.values
    for dt, dx in [(-1, 1), (1, np.nan), (1, [1, 2]), (1, "1"), (np.timedelta64(1, "ns"), 1)]:
        with pytest.raises(ValueError, match="dt|dx|duration|increment|step"):
            live.push(dt, dx)
    with pytest.raises(ArithmeticError, match="overflows"):
        live.push(1, 1e200)
    with pytest.raises(KeyError, match=r"word \[1, 1, 1\]"):
        live[1, 1, 1]
    assert_same(live.values, before)
    assert (live[()], live[1]) == (1, before[1])


def test_an_ito_lift_gives_the_ito_signature():
    live = efmsig.Stream(1, 2, 0)
    for dw in [0.5, -1.0, 2.0]:
        live.push_lifted(1, dw, [[(dw * dw - 1) / 2]])
    assert live[1, 1] == (1.5**2 - 3) / 2
