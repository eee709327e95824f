"""`exact.assert_identity`, and what pytest shows when ``==`` fails."""

import os
import re
import subprocess
import sys
from fractions import Fraction

import pytest
import sympy

from efmsig import exact
from efmsig.exact import Expr, Tensor, assert_identity
from support import ROOT


def test_sides_are_text_or_values():
    assert_identity("moment([1], 4)", "3 * moment([1], 2)^2")
    assert_identity(exact.moment("[1]", 2), "1/(2*l1)")
    assert_identity(1 / (2 * sympy.Symbol("l1")), exact.moment("[1]", 2))
    assert_identity(Tensor("[1]").shuffle("[2]"), {(1, 2): 1, (2, 1): 1})
    assert_identity(exact.magnus(1, stationary=True)["omega_1"], "x0/l0*[0] + x1/l1*[1]")
    assert_identity(exact.riccati("[1,1]", depth=2)["dpsi"], "psi_1_1/2")


def test_settings_apply_to_both_sides():
    assert_identity("linear(2*h)", "decay(linear(h), h) * linear(h)", depth=3, dim=2)
    assert_identity(exact.moment("[1]", 2), Fraction(1, 6), at={"l1": 3})
    assert_identity("moment([1], 1)", "b/l1", drift=["b"])
    assert_identity("linear()", "1 + x1/l1*[1]", depth=1, time_letter=False)


def test_a_failure_has_the_word_both_sides_and_their_difference():
    with pytest.raises(AssertionError) as failure:
        assert_identity("[1] + a*[1,0] + [1,1]", Tensor("[1] + b*[1,0]"))
    assert str(failure.value).splitlines() == [
        "the identity does not hold: the sides first differ at [1,0]",
        "  left:  a",
        "  right: b",
        "  difference: a - b",
    ]
    with pytest.raises(AssertionError, match="differ at psi_1_1\n  left:  1/2\n  right: 0"):
        assert_identity(exact.riccati("[1,1]", depth=2)["dpsi"], 0)


def test_a_mistake_is_not_a_failed_identity():
    with pytest.raises(ValueError, match="column 1"):
        assert_identity("momnet([1], 2)", 0)
    with pytest.raises(TypeError, match="expected a number, text or an exact result"):
        assert_identity(None, 0)


@pytest.mark.parametrize(
    ("left", "right", "shown"),
    [
        (Expr("a + 1"), 1, "difference: a"),
        (Expr("1/10"), 0.1, "right: 3602879701896397/36028797018963968"),
        (Expr("a"), "a", "never reads text"),
        (exact.ou(1), exact.ou(1, at={"mu": 2}), "in c_1, the sides first differ"),
        (Expr("a"), None, r"Expr\('a'\) == None"),
        (exact.riccati("[1,1]", depth=2)["dpsi"], Tensor("[1]"), r"== Tensor\('\[1\]'\)"),
    ],
)
def test_a_failed_comparison_is_explained(left, right, shown):
    with pytest.raises(AssertionError, match=shown):
        assert left == right


def test_pytest_finds_the_plugin_by_the_entry_point_of_the_package(tmp_path):
    project = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    entry = re.search(r"^\[project\.entry-points\.pytest11\]\n(.*)", project, re.MULTILINE)[1]
    # What installing the wheel writes. A checkout is on the path without it.
    installed = tmp_path / "efmsig-0.dist-info"
    installed.mkdir()
    (installed / "METADATA").write_text("Name: efmsig\nVersion: 0\n")
    (installed / "entry_points.txt").write_text("[pytest11]\n" + entry.replace('"', ""))
    (tmp_path / "test_user.py").write_text(
        "from efmsig.exact import Tensor, assert_identity\n"
        "def test_values():\n"
        "    assert Tensor('[1] + 3*a*[1,0]') == Tensor('[1] + a*[1,0]')\n"
        "def test_text():\n"
        "    assert_identity('[2]', '5*[2]')\n"
    )
    run = subprocess.run(
        [sys.executable, "-m", "pytest", "test_user.py"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(ROOT / "python")},
        capture_output=True,
        text=True,
        check=False,
    )
    for shown in ["differ at [1,0]", "difference: 2*a", "difference: -4", "test_user.py:5: Assert"]:
        assert shown in run.stdout, run.stdout + run.stderr
