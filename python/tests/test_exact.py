"""The exact engine, against SymPy and values worked out by hand."""

import pickle
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest
import sympy

import efmsig
from efmsig import exact
from efmsig.exact import Expr, Lie, Polynomial, Tensor
from support import assert_close

l0, l1, x0, x1, h, mu = sympy.symbols("l0 l1 x0 x1 h mu")


def assert_identical(actual, expected):
    assert sympy.cancel(sympy.expand(actual.to_sympy() - expected)) == 0


@pytest.mark.parametrize("word", [(1,), (1, 0), (0, 1, 1)])
def test_sympy_integrates_the_definition_of_a_linear_path(word):
    u, s = sympy.symbols("u s")
    rates, integral = sympy.symbols("r0 r1", positive=True), sympy.Integer(1)
    for letter in word:
        integrand = integral.subs(s, u) * (x0, x1)[letter] * sympy.exp(-rates[letter] * (h - u))
        integral = sympy.integrate(sympy.expand(integrand), (u, 0, s))
    expected = integral.subs({s: h, rates[0]: l0, rates[1]: l1})
    assert_identical(exact.linear(words=[word])[word], expected)


def test_a_rational_path_has_the_signature_that_the_kernels_give():
    x, times = [[0, 1], [Fraction(1, 3), -1], ["1/2", 0.25]], [0, "1/2", 2]
    report = exact.path(x, 3, times=times, at={"l0": 1, "l1": 0, "l2": Fraction(3, 2)})
    expected = efmsig.signature(
        [[0, 1], [1 / 3, -1], [0.5, 0.25]], 3, [1, 0, 1.5], times=[0, 0.5, 2]
    )
    assert_close([float(value) for value in report.values()], expected, 1e-14)


KNOWN = [
    (lambda: exact.linear(1, 2, stationary=True)[0, 1], Expr("x0*x1/(l0*(l0+l1))")),
    (lambda: exact.step(1, 1)[1], Tensor("exp(-l1*h)*[1] + x1*(1 - exp(-l1*h))/l1")),
    (lambda: exact.weights(words=[(1, 0)], at={"l": 0})[1, 0], Fraction(1, 2)),
    (lambda: exact.weights(1, 1, order=1)["w_1_h1"], Expr("-l1/2")),
    (lambda: exact.magnus(1, stationary=True)["omega_1"], Tensor("x0/l0*[0] + x1/l1*[1]")),
    (
        lambda: exact.magnus(1, stationary=True, expected=True)["omega_1"],
        Tensor("[0]/l0 + [1,1]/(4*l1)"),
    ),
    (lambda: exact.expected(1, 1, drift=["b"])[1], Expr("b/l1")),
    (lambda: exact.moment("[1,0,1]", 2), Expr("1/(4*l1*(l0+l1)*(l0+2*l1)^2)")),
    (lambda: exact.moment("[1]", 2, stationary=False), Expr("(1 - exp(-2*l1*h))/(2*l1)")),
    (lambda: exact.cumulants("[1]", 4)["cumulant_4"], 0),
    (lambda: exact.covariance("[1]"), Expr("1/(2*l1)")),
    (lambda: exact.covariance("[1]", "[2]", covariance=[[1, "q"], ["q", 1]]), Expr("q/(l1+l2)")),
    (lambda: exact.covariance_matrix(1, 1)["cov_s_1_s_1"], Expr("1/(2*l1)")),
    (lambda: exact.project("[1,1,1]", depth=1, at={"l": 1})["functional"], Tensor("[1]/4")),
    (
        lambda: exact.project(ou=True, words=[(1,)], at={"l1": 1})["error"],
        Expr("(mu - 1)^2/(2*mu*(mu + 1)^2)"),
    ),
    (
        lambda: exact.project(volterra=["c"], depth=2, at={"l": 1, "mu1": 1})["functional"],
        Tensor("c*[1]"),
    ),
    (lambda: exact.project(basis=True, depth=2, at={"l": 1})[1, 1], Tensor("[1,1] - 1/4")),
    (lambda: exact.autocovariance({(1,): 1}), Expr("exp(-l1*h)/(2*l1)")),
    (lambda: exact.predict("[1]")["mean"], Tensor("exp(-l1*h)*[1]")),
    (lambda: exact.ito("[1,1]")["dt"], Tensor("1/2 - 2*l1*[1,1]")),
    (lambda: exact.stratonovich("[1,1]")["dt"], Tensor("-2*l1*[1,1]")),
    (lambda: exact.ou(3, at={"l": 3, "mu": 5})["error"], Fraction(887, 36807210)),
    (lambda: exact.ou(2, classical=True)["functional"][1, 0], Expr("-mu")),
    (lambda: exact.exponential(1)["b_1_1"], 1),
    (lambda: exact.volterra([2])["variance"], Expr("2/l1")),
    (lambda: exact.riccati("[1]", depth=2)["dpsi"], Polynomial("psi_1^2/2")),
    (lambda: exact.shuffle("[1]", "[2]"), Tensor("[1,2] + [2,1]")),
    (lambda: exact.shuffle("[1]", order=3), Tensor("6*[1,1,1]")),
    (lambda: exact.lyndon(1, 2)[0, 1], Tensor("[0,1] - [1,0]")),
    (lambda: exact.algebra("decay([1,0], h)"), Tensor("exp(-(l0+l1)*h)*[1,0]")),
]


@pytest.mark.parametrize(("derive", "expected"), KNOWN)
def test_every_derivation_gives_a_known_value_that_reads_back(derive, expected):
    value = derive()
    assert value == expected and hash(value) == hash(expected)
    assert value != expected + 1
    assert pickle.loads(pickle.dumps(value)) == value
    assert (
        Tensor(str(value)) == value if isinstance(value, Lie) else type(value)(str(value)) == value
    )
    assert value._repr_latex_() == f"$\\displaystyle {value.render('latex')}$"
    assert {str(s) for s in value.to_sympy().free_symbols} >= set(value.symbols)


def test_arithmetic_is_that_of_sympy():
    a, b = exact.moment("[1,0]", 2), exact.autocovariance("[1]")
    p, q = a.to_sympy(), b.to_sympy()
    assert_identical((a + 2 * b) ** 2 / a - Fraction(1, 3), (p + 2 * q) ** 2 / p - sympy.S(1) / 3)
    assert_identical(1 - 0.1 / b + np.int64(2) * a**-2, 1 - 1 / (10 * q) + 2 / p**2)
    assert_identical(
        mu * b.derivative(h) + Expr(-l0 * h).exp(), mu * q.diff(h) + sympy.exp(-l0 * h)
    )
    equation = exact.riccati("[1,1]", depth=2)[1, 1]
    assert_identical((equation - a) ** 2 / 2, (equation.to_sympy() - p) ** 2 / 2)
    assert Expr(Fraction(1, 3**10_000)).to_fraction() == Fraction(1, 3**10_000)
    assert Expr("1/2") == 0.5 and Expr("1/10") != 0.1 and not a - a


def test_tensor_operations():
    a, b = Tensor("[1]"), Tensor({(2,): "h"})
    assert a * b - b * a == a.bracket(b) == Lie("h*[1,2] - h*[2,1]")
    assert a.shuffle(b) == a * b + b * a and not a.shuffle(b, 1)
    assert (a * b).projection([2]) == a * Expr("h")
    logarithm = Lie(a.exp(2).product(b.exp(2), 2).log(2))
    assert logarithm.coordinates() == {(1,): 1, (2,): Expr("h"), (1, 2): Expr("h/2")}
    assert a.exp(3).inverse(3) == (-a).exp(3) == ((1 - a) + a**2 / 2 - a**3 / 6 + a**4).truncated(3)
    assert (2 + a).pair(3 + a + b) == 7
    assert (a * b).to_sympy() == h * sympy.Symbol("s_1_2")


def test_substitution_is_exact_and_takes_limits():
    variance = exact.moment("[1]", 2, stationary=False)
    assert variance.symbols == ["l1", "h"]
    assert variance.substitute({l1: 0}, h=Fraction(2, 7)).to_fraction() == Fraction(2, 7)
    assert float(variance.substitute(l=1, h=0.5)) == pytest.approx(-np.expm1(-1) / 2, rel=1e-15)
    at = {"l0": Fraction(1, 2), "l1": 2, "h": 1}
    for derive in (exact.predict, exact.ito, lambda f, **at: exact.riccati(f, depth=2, **at)):
        assert derive("[1,0]").substitute(at).render("json") == derive("[1,0]", at=at).render(
            "json"
        )
    assert exact.magnus(2).substitute(at) == exact.magnus(2, at=at)


DIFFERENTIABLE = [
    (lambda **o: exact.linear(1, 2, **o), [l1, x0]),
    (lambda **o: exact.step(1, 2, **o), [h, l0]),
    (lambda **o: exact.weights(1, 2, **o), [h, h]),
    (lambda **o: exact.path([0, 1, "1/2"], 2, times=[0, 1, 3], **o), [l0]),
    (lambda **o: exact.magnus(2, **o), [l0]),
    (lambda **o: exact.expected(1, 3, stationary=False, drift=["mu"], **o), [mu, l1]),
    (lambda **o: exact.cumulants("[1,1] + h*[1,0]", 2, **o), [l1, h]),
    (lambda **o: exact.covariance_matrix(1, 2, **o), [l1]),
    (lambda **o: exact.predict("[1,0]", **o), [l1]),
    (lambda **o: exact.ito("exp(-mu*t)*[1,1]", **o), [mu]),
    (lambda **o: exact.stratonovich("[1,0]", **o), [l0]),
    (lambda **o: exact.ou(1, **o), [mu, l1]),
    (lambda **o: exact.exponential(3, **o), [l0]),
    (lambda **o: exact.volterra([1, 2], **o), [l1]),
    (lambda **o: exact.riccati("[1,1]", depth=2, **o), [l1]),
]


@pytest.mark.parametrize(("derive", "symbols"), DIFFERENTIABLE)
def test_derivatives_of_reports_are_those_of_sympy(derive, symbols):
    at = {l0: sympy.Rational(1, 2), l1: 2, mu: 7, h: 3}
    report, general, special = derive(), derive(wrt=symbols), derive(wrt=symbols, at=at)
    assert report.derivative(*symbols) == general == pickle.loads(pickle.dumps(general))
    for name, value in report.items():
        if isinstance(value, bool):
            assert general[name] is value
            continue
        expected = value.to_sympy().diff(*symbols)
        for symbol in symbols:
            name, value = f"d{name}_d{symbol}", value.derivative(symbol)
        assert general[name] == value
        assert_identical(special[name], expected.subs(at))


def test_derivatives_of_single_results_are_those_of_sympy():
    for derive in (
        lambda **o: exact.moment("[1,0]", 2, **o),
        lambda **o: exact.covariance("[1]", "[1,0]", **o),
        lambda **o: exact.autocovariance("[1]", **o),
        lambda **o: exact.shuffle("[1]/l1", "[2]", **o),
        lambda **o: exact.algebra("decay(linear(), h)", depth=1, **o),
    ):
        expected = derive().to_sympy().diff(l1)
        assert_identical(derive(wrt="l1"), expected)
        assert_identical(derive(wrt=l1, at={"l1": 3}), expected.subs(l1, 3))


def test_a_derivative_at_a_removable_singularity_is_the_limit():
    general = exact.linear(words=[(1, 0)])[1, 0].to_sympy().diff(l0).subs({l1: 2, h: 1})
    report = exact.linear(words=[(1, 0)], wrt="l0", at={"l0": 0, "l1": 2, "h": 1})
    assert list(report) == ["ds_1_0_dl0"] and (1,) not in report
    assert_identical(report[1, 0], sympy.limit(general, l0, 0))


def test_a_report_is_a_mapping_that_prints():
    report = exact.ou(1)
    assert list(report) == ["c_0", "c_1", "error"] and (1, 0) not in report
    assert sympy.expand(report.to_sympy()["c_1"]) == l1 - mu
    assert report._repr_latex_().startswith("\\begin{align*}")
    assert pickle.loads(pickle.dumps(report)) == report
    assert exact.riccati("[1]", depth=2)["closed"] is True


def test_pickles_of_version_1_load():
    stored = (Path(__file__).parent / "fixtures" / "exact-v1.pickle").read_bytes()
    formula, report = pickle.loads(stored)
    assert formula == Expr("1/l0") and dict(report) == {"b_1_1": 1}


def test_the_paper_is_verified():
    checks = exact.verify(1, 2)
    assert "chen" in [check.name for check in checks]
    assert {"rate-derivative", "weight-derivative"} <= {check.name for check in checks}
    assert [check for check in checks if check.failure or not check.compared] == []


def test_typed_calculus_agrees_with_sympy():
    square = exact.moment("[1,0]", 2, stationary=False, at={"l0": 1, "l1": 2}).to_sympy()
    cases = {
        "diff(m, h, 2)": sympy.diff(square, h, 2),
        "integrate(h*m, h, 1, 2*h)": sympy.integrate(sympy.expand(h * square), (h, 1, 2 * h)),
        "limit(m/h^3, h, 0)": sympy.series(square, h, 0, 4).removeO().coeff(h, 3),
        "limit(m, h, inf)": sympy.limit(sympy.expand(square), h, sympy.oo),
    }
    for text, expected in cases.items():
        found = exact.evaluate(f"m = moment([1,0], 2, h)\n{text}", at={"l0": 1, "l1": 2})
        assert_identical(found, expected)


def test_evaluate_gives_the_class_of_the_value():
    assert isinstance(exact.evaluate("expected([1,1])"), Expr)
    assert isinstance(exact.evaluate("expected(h)", depth=2), Tensor)
    matrix = exact.evaluate("covariance({[1], [1,0]})")
    assert len(matrix) == 4 and matrix[1, 0] == exact.covariance("[1]", "[1,0]")
    assert exact.evaluate("{a^2}", wrt="a")[0] == Expr("2*a")
    assert Expr("moment([1], 2)") == exact.algebra("f = [1]; variance(f)") == Expr("1/(2*l1)")


def test_a_script_is_text_or_a_file(tmp_path):
    report = exact.script(Path(__file__).parents[2] / "docs" / "paper.efm", at={"l": 1})
    assert report["mean"] == Fraction(1, 12) and report["dynamics_1"] == Tensor("[1]")
    file = tmp_path / "false.efm"
    file.write_bytes(b"\xef\xbb\xbff = [1]\r\nf == [0]\r\n")
    with pytest.raises(ValueError, match=r"(?s)false\.efm: .* line 2, .* \[0\]"):
        exact.script(file)


def test_effort_lifts_the_budget_within_its_block():
    def limit():
        with pytest.raises(ValueError, match="limit of") as refusal:
            exact.linear(9, 6)
        return str(refusal.value)

    with exact.effort(2):
        assert "(effort 2)" in limit()
    assert "(effort 1)" in limit()


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: Expr("1 +"), ValueError, "column"),
        (lambda: Expr("[1]"), ValueError, "received a tensor"),
        (lambda: Expr(float("nan")), ValueError, "finite"),
        (lambda: Expr(None), TypeError, "got None"),
        (lambda: Expr("l0") + "l1", TypeError, "unsupported operand"),
        (lambda: Expr("l0") / 0, ZeroDivisionError, "zero"),
        (lambda: 1 / Expr("l0^2 + 1"), ValueError, "linear"),
        (lambda: Expr("l0") ** 10**6, ValueError, "limit"),
        (lambda: Expr("l0").to_fraction(), ValueError, "depends on l0"),
        (lambda: float(Expr("l0")), ValueError, "l0"),
        (lambda: Expr("1/l0").substitute(l0=0), ValueError, "l0"),
        (lambda: Tensor({(1,) * 40: 1}) ** 2, ValueError, "64"),
        (lambda: Lie("[1,1]"), ValueError, "Lie"),
        (lambda: Expr("{1, 2}"), ValueError, "an array"),
        (lambda: exact.algebra("{1}"), ValueError, "an array"),
        (lambda: exact.evaluate(3), TypeError, "expected text"),
        (lambda: exact.script("a = 1\nb = c(2)"), ValueError, "line 2, column 5"),
        (lambda: exact.linear(1), ValueError, "depth"),
        (lambda: exact.ou(1, wrt="h"), ValueError, "depends only on l0, l1, mu"),
        (lambda: exact.ou(1, wrt=3), ValueError, "expected a symbol"),
        (lambda: exact.ou(1, at={"mu": 1}).derivative(mu), ValueError, "depends only on l0, l1$"),
        (lambda: exact.moment("[1]", 2, at={"l": 0}), ValueError, "l1"),
        (lambda: exact.path([0, 1], 2, times=[0]), ValueError, "2 samples but 1 times"),
    ],
)
def test_bad_input_names_its_cause(call, error, message):
    with pytest.raises(error, match=message):
        call()
