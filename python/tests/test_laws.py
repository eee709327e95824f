"""Expectations, forecasts, characteristic functions and simulation, against closed forms."""

import math

import numpy as np
import pytest

import efmsig
from efmsig import exact, simulate
from support import assert_close, assert_same, walk

MOTION = {"drift": [0.5, -1.0], "covariance": [[2.0, 0.5], [0.5, 1.0]]}
RATES = [0.5, 2.0, 1.25]
AT = {"l0": 0.5, "l1": 2, "l2": 1.25, "h": 0.75}


@pytest.mark.parametrize("horizon", [0.75, math.inf])
def test_the_expected_signature_is_the_exact_one(horizon):
    formulas = exact.expected(2, 3, stationary=horizon == math.inf, at=AT, **MOTION)
    assert list(formulas) == efmsig.labels(2, 3)
    expected = [float(formula) for formula in formulas.values()]
    assert_close(efmsig.expected_signature(2, 3, RATES, horizon=horizon, **MOTION), expected)


def test_forecasts_are_the_exact_functionals_of_each_state():
    functional = exact.Tensor("3 + [1,2] - 1/2*[2,0]")
    x = walk(2, 6, 2)
    deep = efmsig.stream(x, 4, RATES)
    columns = {(): 1.0} | dict(zip(efmsig.words(2, 4), np.moveaxis(deep, -1, 0), strict=True))
    formulas = exact.predict(functional, at=AT, **MOTION)
    for given in (functional, str(functional), {(): 3, (1, 2): 1, (2, 0): -0.5}):
        result = efmsig.forecast(given, deep[..., :12], 2, RATES, horizon=0.75, **MOTION)
        for name, values in result._asdict().items():
            assert_close(values, sum(float(c) * columns[w] for w, c in formulas[name].items()))


def test_a_stream_is_forecast_as_an_ou_process():
    live = efmsig.Stream(1, 2, math.log(2), words=[(1, 1)])
    live.push(0, 3)
    mean, variance = efmsig.forecast("[1]", live, horizon=1)
    assert_close([mean, variance], [1.5, 0.375 / math.log(2)])
    value, _ = efmsig.charfn("[1]", 2.0, 2, horizon=1, given=live)
    assert_close(value, np.exp(2j * mean - 2 * variance), 1e-9)


def test_characteristic_functions_have_their_closed_forms():
    u = np.linspace(-3, 3, 6).reshape(2, 3)
    assert_close(efmsig.charfn("[1,1]", u, 2, 1.0).value, (1 - 0.5j * u) ** -0.5, 1e-9)
    area = efmsig.charfn({(1, 2): 1, (2, 1): -1}, u, 2, 0.5)
    assert_close(area.value, 1 / np.cosh(u), 1e-9)
    assert area.error.shape == u.shape and area.error.max() < 1e-8


def test_the_density_of_a_letter_is_normal():
    x = np.array([-1.0, 0.25])
    law = efmsig.density("[1]", x, 2, 0.5)
    assert_close(law.density, np.exp(-(x**2) / 2) / math.sqrt(2 * math.pi), 1e-7)
    assert_close(law.cdf, [(1 + math.erf(point / math.sqrt(2))) / 2 for point in x], 1e-7)


def test_simulated_signatures_are_those_of_the_paths():
    grid = {"horizon": 2.0, "steps": 20, "seed": 5, **MOTION}
    paths = simulate.brownian(2, paths=4000, **grid)
    assert paths.shape == (4000, 21, 2)
    assert_same(simulate.brownian(2, paths=3, **grid), paths[:3])
    assert_close(paths[:, -1].mean(axis=0) / 2, MOTION["drift"], 0.06)
    assert_close(np.cov(paths[:, -1].T) / 2, MOTION["covariance"], 0.08)
    signatures = simulate.signature(2, 3, RATES, paths=7, **grid)
    assert_close(signatures, efmsig.signature(paths[:7], 3, RATES, dt=0.1))


def test_the_ou_coefficients_follow_a_simulated_process():
    w, y = simulate.ou(5.0, steps=2000, horizon=2.0, seed=3)[0].T
    words = [(1, *[0] * k) for k in range(9)]
    features = efmsig.stream(w, 9, 3.0, dt=1e-3, words=words)
    assert_close(features @ efmsig.ou_coefficients(3.0, 5.0, 8), y, 0.01)


def test_langevin_starts_from_its_stationary_law():
    # With the density exp(−2 mu y⁴ / 4), the mean of y⁴ is 1 / (2 mu).
    y = simulate.langevin(2.0, steps=50, paths=8000, stationary=True)[:, [0, -1], 1]
    assert_close((y**4).mean(axis=0), [0.25, 0.25], 0.1)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: efmsig.expected_signature(1, 2, 0), "diverges"),
        (lambda: efmsig.expected_signature(2, 2, 1, drift=[1]), "drift has 1 values"),
        (lambda: efmsig.expected_signature(2, 2, 1, covariance=[1, 1]), r"expected \(2, 2\)"),
        (lambda: efmsig.expected_signature(1, 2, 1, covariance=-1), "semi-definite"),
        (lambda: efmsig.forecast("[1]", np.zeros(7), 2, 1, horizon=1), "state has 7 values"),
        (lambda: efmsig.forecast("[1]", [0, np.nan], 1, 1, horizon=1), "NaN"),
        (lambda: efmsig.charfn("[1", 1, 2, 1), "column"),
        (lambda: efmsig.charfn("[1]", np.nan, 2, 1), "NaN"),
        (lambda: simulate.brownian(paths=10**9, steps=10**6), "past the limit"),
        (lambda: simulate.brownian(paths=0), "paths is 0"),
        (lambda: simulate.ou(1.0, steps=0), "steps"),
        (lambda: simulate.langevin(1.0, power=2), "must be odd"),
    ],
)
def test_bad_input_names_its_cause(call, message):
    with pytest.raises(ValueError, match=message):
        call()
