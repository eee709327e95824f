"""Gradients in NumPy: against iisignature, and against differences of the forward calls."""

import datetime

import iisignature
import numpy as np
import pandas as pd
import pytest

import efmsig
from cases import (
    CASES,
    RAGGED,
    RATES,
    X,
    arguments,
    assert_alike,
    differences,
    in_numpy,
    manual,
    noise_like,
    paired,
    states,
)
from support import assert_close, assert_same, run_examples, uneven, walk

FIELDS = ["x", "rates", "half_life", "times", "start"]


@pytest.mark.parametrize(("dim", "depth"), [(1, 3), (2, 2), (2, 5), (3, 4)])
@pytest.mark.parametrize("length", [2, 70])
@pytest.mark.parametrize("one_a_letter", [False, True])
def test_zero_rates_give_the_gradient_of_iisignature(dim, depth, length, one_a_letter):
    x, rates = walk(3, length, dim), np.zeros(dim if one_a_letter else ())
    cotangent = states(3, iisignature.siglength(dim, depth))
    found = efmsig.signature_vjp(x, cotangent, depth, rates, time_letter=False)
    # iisignature's backward pass is in float32.
    assert_close(found.x, iisignature.sigbackprop(cotangent, x, depth), 1e-5)


@pytest.mark.parametrize(("dim", "depth"), [(2, 5), (3, 3)])
def test_zero_rates_give_the_gradient_of_its_logarithm(dim, depth):
    x, basis = walk(3, 12, dim), iisignature.prepare(dim, depth, "s")
    cotangent = states(3, iisignature.logsiglength(dim, depth))
    found = efmsig.signature_vjp(x, cotangent, depth, 0, time_letter=False, log=True)
    assert_close(found.x, iisignature.logsigbackprop(cotangent, x, basis, "s"), 1e-5)


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize("call", ["signature", "stream"])
def test_gradients_are_the_differences_of_the_forward_call(call, case):
    arrays, options = arguments(case)
    _, cotangent, gradients = in_numpy(call, case)

    def loss(**moved):
        return paired(getattr(efmsig, call)(**moved, **options), cotangent)

    for name, gradient in gradients.items():
        assert_alike(gradient, differences(loss, arrays, name), 1e-7)
        alone = getattr(efmsig, f"{call}_vjp")(cotangent=cotangent, **arrays, **options, wrt=name)
        assert [field for field in FIELDS if getattr(alone, field) is not None] == [name]
        assert_alike(getattr(alone, name), gradient)


def test_a_jump_has_the_gradients_of_a_short_step():
    times, cotangent = np.array([0, 0.4, 0.4, 0.9, 0.9]), states(5, 12)
    at_jumps = efmsig.stream_vjp(X[0, 0], cotangent, 2, RATES, times=times)
    near = efmsig.stream_vjp(X[0, 0], cotangent, 2, RATES, times=times + 1e-9 * np.arange(5))
    for name in ("x", "rates", "times"):
        assert_close(getattr(at_jumps, name), getattr(near, name), 1e-7)


def test_what_is_not_given_has_no_gradient():
    found = efmsig.signature_vjp(X[0, 0].tolist(), states(12), 2, 0.5, start="flat")
    assert (found.half_life, found.times, found.start) == (None, None, None)
    assert isinstance(found.rates, float) and found.x.shape == (5, 2)
    found = efmsig.signature_vjp(X[0, 0], states(12), 2, 0.5, wrt=["times", "half_life"])
    assert [getattr(found, field) for field in FIELDS] == [None] * 5


def test_half_lives_give_the_gradient_in_the_rates_too():
    found = efmsig.signature_vjp(X[0, 0], states(12), 2, half_life=[np.inf, 1, 2])
    expected = efmsig.signature_vjp(X[0, 0], states(12), 2, np.log(2) / [np.inf, 1, 2])
    assert_same(found.rates, expected.rates)
    assert found.half_life[0] == 0 != found.rates[0]


def test_gradients_in_dates_and_timedeltas_are_per_time_unit():
    hours, cotangent = np.array([0, 5, 7, 20, 21]), states(3, 12)
    dates, span = pd.to_datetime(hours, unit="h", utc=True), datetime.timedelta(hours=6)
    for unit, per in [(None, 24), ("hour", 1)]:
        found = efmsig.signature_vjp(
            X[0], cotangent, 2, half_life=span, times=dates, time_unit=unit
        )
        expected = efmsig.signature_vjp(X[0], cotangent, 2, half_life=6 / per, times=hours / per)
        for name in FIELDS[:-1]:
            assert_close(getattr(found, name), getattr(expected, name))


def test_any_form_of_the_input_gives_the_gradient_of_its_float64_copy():
    x, cotangent = X[0].astype(np.float32), states(3, 5, 12).astype(np.float32)
    expected = efmsig.stream_vjp(x.astype(float), cotangent.astype(float), 2, RATES).x
    for given in (x, np.asfortranarray(x), list(x), pd.Series(list(x))):
        assert_same(efmsig.stream_vjp(given, list(cotangent), 2, RATES).x, expected)


def test_the_cotangent_of_ragged_paths_may_be_one_array():
    cotangent = noise_like(efmsig.stream(RAGGED, 2, RATES))
    joined = efmsig.stream_vjp(RAGGED, np.concatenate(cotangent), 2, RATES)
    assert_alike(joined.x, efmsig.stream_vjp(RAGGED, cotangent, 2, RATES).x, 0)


def with_nan(array, *index):
    array = array.copy()
    array[index] = np.nan
    return array


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"cotangent": states(3, 12)}, r"cotangent has the shape \(3, 12\), expected \(3, 5, 12\)"),
        ({"cotangent": states(5, 3, 12)}, "cotangent has the shape"),
        ({"cotangent": 1.0}, r"cotangent has the shape \(\)"),
        ({"cotangent": states(3, 5, 12) * 1j}, "cotangent must hold real numbers"),
        ({"log": True}, r"expected \(3, 5, 6\)"),
        ({"x": RAGGED, "cotangent": [states(4, 12)]}, "cotangent must be a list of as many"),
        ({"x": RAGGED, "cotangent": [states(4, 12)] * 3}, r"path 1: cotangent .* \(1, 12\)"),
        ({"x": with_nan(X[0], 1, 3, 0)}, "path 1.*sample 3"),
        ({"times": with_nan(uneven(3, 5), 2, 4)}, "path 2.*sample 4"),
        ({"cotangent": with_nan(states(3, 5, 12), 1, 3, 7)}, "path 1.*sample 3"),
        ({"cotangent": with_nan(states(3, 5, 6), 1, 3, 2), "log": True}, "path 1.*sample 3"),
        ({"start": states(3, 11)}, "11 values, expected 12"),
        ({"wrt": ["x", "dt"]}, "wrt has 'dt'"),
        ({"wrt": 1}, "wrt has 1"),
    ],
)
def test_bad_input_names_its_cause(change, message):
    call = {"x": X[0], "cotangent": states(3, 5, 12), "depth": 2, "rates": RATES}
    with pytest.raises(ValueError, match=message):
        efmsig.stream_vjp(**call | change)


def test_overflow_is_an_arithmetic_error():
    with pytest.raises(ArithmeticError, match="overflow"):
        efmsig.signature_vjp(X[0, 0] * 1e100, states(12) * 1e250, 2, RATES)


def test_the_examples_in_the_manual_run():
    assert run_examples(manual("NumPy"), "gradients.md", {}) > 3
