"""compile() of exact results, against the engine's values."""

import pickle
import re

import numpy as np
import pytest

from efmsig import exact
from support import ROOT, run_examples

SQUARE = exact.moment("[1,0]", 2, stationary=False)


def at(formula, **values):
    return float(formula.substitute(**values))


def test_the_manual_recovers_the_rates():
    text = (ROOT / "docs" / "formulas.md").read_text(encoding="utf-8")
    examples = re.findall(r"^```pycon\n(.*?)^```", text, re.MULTILINE | re.DOTALL)
    assert run_examples("\n".join(examples), "formulas.md", {}) > 15


def test_arrays_broadcast_by_name():
    rates, durations = np.array([0, 1e-12, 0.5, 1e3]), [[1e-9], [0.25], [1e3]]
    got = SQUARE.compile()(h=durations, l1=rates[::-1], l0=1)
    expected = [[at(SQUARE, l0=1, l1=rate, h=h) for rate in rates[::-1]] for (h,) in durations]
    assert (got.shape, got.dtype) == (np.shape(expected), np.float64)
    np.testing.assert_allclose(got, expected, rtol=1e-12)


def test_numbers_give_a_number_and_l_is_every_rate():
    square = SQUARE.compile()
    assert square.symbols == ["l0", "l1", "h"]
    assert isinstance(square(l=0, h=3), float)
    assert square(l=0, h=3) == pytest.approx(9, rel=1e-14)
    assert square(l=2, l0=1, h=3, mu=7) == pytest.approx(at(SQUARE, l0=1, l1=2, h=3), rel=1e-14)
    assert square(l=np.empty((0, 2)), h=1).shape == (0, 2)
    assert exact.Expr("1/4").compile()(h=[1, 2]).tolist() == [0.25, 0.25]


@pytest.mark.parametrize("count", [1, 31, 33, 2**14 + 1, 40_000])
def test_every_point_of_a_long_array_is_its_own(count):
    rate = np.linspace(0.5, 3, count)
    got = exact.moment("[1]", 2, stationary=False).compile()(l1=rate, h=2.0)
    np.testing.assert_allclose(got, -np.expm1(-4 * rate) / (2 * rate), rtol=1e-14)


def test_tensors_and_reports_give_dicts():
    values = {"l0": 0.0, "l1": 2.0, "h": 0.5}
    report = exact.predict("[1,0]")
    got = report.compile()(**values)
    assert list(got) == list(report)
    for name, tensor in report.items():
        expected = {word: at(c, **values) for word, c in tensor.items()}
        assert got[name] == pytest.approx(expected, rel=1e-13)
        assert tensor.compile()(**values) == pytest.approx(expected, rel=1e-13)
    line = exact.linear(dim=1, depth=3)
    got = line.compile()(x0=1, x1=-2, **values)
    assert got == pytest.approx({k: at(v, x0=1, x1=-2, **values) for k, v in line.items()})
    assert exact.Tensor("0").compile()() == {}


def test_a_pickle_compiles_again():
    copy = pickle.loads(pickle.dumps(SQUARE.compile()))
    assert copy(l=0, h=3) == pytest.approx(9, rel=1e-14)


def test_poles_and_mistakes():
    assert exact.moment("[1]", 2).compile()(l1=[0, 1]).tolist() == [np.inf, 0.5]
    with pytest.raises(ValueError, match=r"no value at a = 0\.0, b = 0\.0"):
        exact.Expr("a/b").compile()(a=[1, 0], b=0)
    square = SQUARE.compile()
    for error, cause, values in [
        (TypeError, "each of l0, l1, h by name, got l0, h", {"l0": 1, "h": 1}),
        (ValueError, "expected a symbol", {"l": 1, "h": 1, "rate": 1}),
        (ValueError, r"do not broadcast: l0 \(2,\)", {"l0": [1, 2], "l1": [1, 2, 3], "h": 1}),
        (ValueError, "h: expected finite values, received NaN", {"l": 1, "h": [1, np.nan]}),
        (ValueError, "h must hold real numbers, got text", {"l": 1, "h": "1"}),
    ]:
        with pytest.raises(error, match=cause):
            square(**values)
    with pytest.raises(TypeError, match="by name, got unnamed values"):
        square(1, 2, 3)
