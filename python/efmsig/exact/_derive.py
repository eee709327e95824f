"""The derivations."""

import os
import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from .. import _core
from .._arrays import as_count, as_flag
from .._keywords import Unpack, takes_keywords
from ._formulas import Expr, Tensor
from ._report import Report
from ._request import (
    LetterKeywords,
    MotionKeywords,
    MotionLetterKeywords,
    Request,
    RequestKeywords,
    SymbolKeywords,
    WordKeywords,
)
from ._value import EFFORT

Functional = Tensor | str | Mapping[Any, Any]


@takes_keywords()
def linear(
    dim: int | None = None,
    depth: int | None = None,
    *,
    stationary: bool = False,
    **keywords: Unpack[WordKeywords],
) -> Report:
    """The signature of a linear path with slopes ``x0, x1, …``, over a time ``h`` or since −∞.

    >>> linear(words=[(1, 0)], stationary=True)
    s_1_0 = x0*x1/(l1*(l0 + l1))
    """
    request = Request(dim, depth, stationary=stationary, **keywords)
    return request.derive("linear")


@takes_keywords()
def step(
    dim: int | None = None, depth: int | None = None, **keywords: Unpack[WordKeywords]
) -> Report:
    """Each coefficient after one more linear segment, as a functional of the signature before."""
    return Request(dim, depth, **keywords).derive("step")


@takes_keywords()
def weights(
    dim: int | None = None,
    depth: int | None = None,
    *,
    order: int | None = None,
    **keywords: Unpack[WordKeywords],
) -> Report:
    """The weights of a segment of duration ``h``, or their series to ``h^order``."""
    request = Request(dim, depth, order=order, **keywords)
    return request.derive("weights")


@takes_keywords()
def path(
    x: Sequence[Any] | np.ndarray[Any, Any],
    depth: int | None = None,
    *,
    times: Iterable[Any] | None = None,
    **keywords: Unpack[WordKeywords],
) -> Report:
    """The signature of the path that is linear between rational samples ``(length, dim)``.

    By default the times are 0, 1, 2 and so on.
    """
    samples = np.array(x, dtype=object)
    if samples.ndim not in (1, 2) or not samples.size:
        raise ValueError(f"x has the shape {samples.shape}, expected (length, dim) and not empty")
    rows = samples.reshape(len(samples), -1)
    clock = list(range(len(rows)) if times is None else times)
    if len(clock) != len(rows):
        raise ValueError(f"the path has {len(rows)} samples but {len(clock)} times")
    numbers = [number for time, row in zip(clock, rows, strict=True) for number in (time, *row)]
    request = Request(rows.shape[1], depth, **keywords)
    return request.derive("piecewise_linear", *numbers)


@takes_keywords()
def magnus(
    order: int,
    *,
    dim: int | None = None,
    stationary: bool = False,
    expected: bool = False,
    **keywords: Unpack[MotionLetterKeywords],
) -> Report:
    """The Magnus terms ``omega_1`` to ``omega_order``, whose sum is the log-signature.

    They are those of a linear path, or of the `expected` signature, which a `drift` or a
    `covariance` implies.
    """
    has_motion = keywords["drift"] is not None or keywords["covariance"] is not None
    expected = as_flag("expected", expected) or has_motion
    if expected and not keywords["time_letter"]:
        raise ValueError("the Magnus terms of the expected signature need the time letter")
    return Request(dim, order=order, stationary=stationary, **keywords).derive(
        "expected_magnus" if expected else "magnus"
    )


@takes_keywords()
def expected(
    dim: int | None = None,
    depth: int | None = None,
    *,
    stationary: bool = True,
    **keywords: Unpack[RequestKeywords],
) -> Report:
    """The expected signature of Brownian motion: stationary, or else at the horizon ``h``.

    >>> expected(words=[(1, 1, 0)], at={"l": 1})
    s_1_1_0 = 1/12
    """
    return Request(dim, depth, stationary=stationary, **keywords).derive("expected")


@takes_keywords()
def moment(
    functional: Functional,
    order: int,
    *,
    stationary: bool = True,
    **keywords: Unpack[MotionKeywords],
) -> Expr:
    """The mean of the power `order` of `functional`: stationary, or else at the horizon ``h``."""
    request = Request(order=order, stationary=stationary, **keywords)
    return Expr(request.derive_one("moment", functional))


@takes_keywords()
def cumulants(
    functional: Functional,
    order: int,
    *,
    stationary: bool = True,
    **keywords: Unpack[MotionKeywords],
) -> Report:
    """``cumulant_1`` to ``cumulant_order`` of `functional`."""
    request = Request(order=order, stationary=stationary, **keywords)
    return request.derive("cumulants", functional)


@takes_keywords()
def covariance(
    left: Functional,
    right: Functional | None = None,
    *,
    stationary: bool = True,
    **keywords: Unpack[MotionKeywords],
) -> Expr:
    """The covariance of two functionals, or the variance of one."""
    request = Request(stationary=stationary, **keywords)
    return Expr(request.derive_one("covariance_of", left, left if right is None else right))


@takes_keywords()
def covariance_matrix(
    dim: int | None = None,
    depth: int | None = None,
    *,
    stationary: bool = True,
    **keywords: Unpack[RequestKeywords],
) -> Report:
    """The covariance of each pair of words, once, as ``cov_s_1_s_1_0`` and so on."""
    return Request(dim, depth, stationary=stationary, **keywords).derive("covariance_matrix")


@takes_keywords()
def autocovariance(functional: Functional, **keywords: Unpack[MotionKeywords]) -> Expr:
    """The stationary autocovariance of `functional` at the lag ``h``."""
    request = Request(**keywords)
    return Expr(request.derive_one("autocovariance", functional))


@takes_keywords()
def predict(functional: Functional, **keywords: Unpack[MotionKeywords]) -> Report:
    """The ``mean`` and ``variance`` a time ``h`` ahead, as functionals of the present signature."""
    return Request(**keywords).derive("predict", functional)


@takes_keywords()
def ito(functional: Functional, **keywords: Unpack[MotionKeywords]) -> Report:
    """The functionals in front of ``dt``, ``dW1``, ``dW2``, …. Coefficients may depend on ``t``."""
    return Request(**keywords).derive("ito", functional)


@takes_keywords()
def stratonovich(functional: Functional, **keywords: Unpack[LetterKeywords]) -> Report:
    """The functionals in front of ``dt``, ``dX1``, ``dX2``, …. Coefficients may depend on ``t``."""
    return Request(**keywords).derive("stratonovich", functional)


@takes_keywords()
def ou(order: int, *, classical: bool = False, **keywords: Unpack[SymbolKeywords]) -> Report:
    """``c_0`` to ``c_order`` of the Ornstein–Uhlenbeck process, and the mean-square ``error``.

    With `classical`, the process from ``y0`` as a ``functional`` of the classical signature.
    """
    return Request(order=order, **keywords).derive("classical_ou" if classical else "ou")


@takes_keywords()
def exponential(order: int, **keywords: Unpack[SymbolKeywords]) -> Report:
    """``b_order_1`` and so on, which write an exponential average of a letter as a functional."""
    return Request(order=order, **keywords).derive("exponential_representation")


@takes_keywords()
def volterra(weights: Sequence[Any], **keywords: Unpack[SymbolKeywords]) -> Report:
    """The Volterra process with the kernel ``c1*exp(-l1*t) + c2*exp(-l2*t) + …``.

    The results are its ``kernel``, ``functional``, ``variance`` and ``autocovariance``.
    """
    return Request(**keywords).derive("volterra", *np.array(weights, dtype=object).flat)


@takes_keywords()
def project(
    functional: Functional | None = None,
    *,
    ou: bool = False,
    volterra: Sequence[Any] | None = None,
    basis: bool = False,
    dim: int | None = None,
    depth: int | None = None,
    **keywords: Unpack[RequestKeywords],
) -> Report:
    """The best approximation in mean square on the given words, under the stationary law.

    The target is a `functional`, the `ou` process with speed ``mu``, or the `volterra` process with
    these weights on the speeds ``mu1, mu2, …``. The results are the nearest ``functional``, its
    ``error`` and the target's ``variance``. For `ou`, ``truncation_error`` is the error of the
    paper's representation on the same words. With `basis` the results are an orthogonal basis of
    the words instead, as ``basis_1_0`` and ``squared_norm_1_0``. The words' rates need values.

    >>> project(ou=True, words=[(1,)], at={"l1": 1, "mu": 3})
    functional = 1/2*[1]
    error = 1/24
    variance = 1/6
    truncation_error = 1/6
    """
    ou, basis = as_flag("ou", ou), as_flag("basis", basis)
    if (functional is not None) + ou + (volterra is not None) + basis != 1:
        raise ValueError("give exactly one of functional, ou, volterra and basis")
    request = Request(dim, depth, stationary=True, **keywords)
    if functional is not None:
        return request.derive("project", functional)
    if volterra is not None:
        return request.derive("project_volterra", *np.array(volterra, dtype=object).flat)
    return request.derive("project_ou" if ou else "orthogonal_basis")


@takes_keywords()
def riccati(
    functional: Functional | None = None,
    *,
    depth: int,
    dim: int | None = None,
    **keywords: Unpack[SymbolKeywords],
) -> Report:
    """The Riccati system on the words that `functional` reaches, or else on all words.

    ``dpsi_1_0`` is the derivative of ``psi_1_0``, and ``closed`` says that no term was cut.
    """
    request = Request(dim, depth, **keywords)
    return request.derive("riccati", *([] if functional is None else [functional]))


@takes_keywords()
def shuffle(
    *functionals: Functional,
    order: int = 1,
    depth: int | None = None,
    **keywords: Unpack[SymbolKeywords],
) -> Tensor:
    """The shuffle product of `functionals`, to the shuffle power `order`, truncated at `depth`."""
    return Tensor(Request(depth=depth, order=order, **keywords).derive_one("shuffle", *functionals))


def lyndon(dim: int, depth: int, *, time_letter: bool = True) -> Report:
    """The bracket of each Lyndon word, expanded."""
    return Request(dim, depth, time_letter=time_letter).derive("lyndon")


@takes_keywords()
def algebra(
    expression: str,
    *,
    dim: int | None = None,
    depth: int | None = None,
    **keywords: Unpack[MotionLetterKeywords],
) -> Tensor:
    """The value of text that may call the paper's operators, as in ``"decay(linear(), h)"``.

    They are those of ``efmsig derive algebra``. A result in an f-string reads back as itself.
    """
    name = "expression" if isinstance(expression, str) else "algebra"
    report = Request(dim, depth, **keywords).derive(name, expression)
    if _is_array(report):
        raise ValueError("expected a formula or a tensor, received an array; use exact.evaluate")
    return Tensor(*report.values())


@takes_keywords()
def evaluate(
    text: str,
    *,
    dim: int | None = None,
    depth: int | None = None,
    **keywords: Unpack[MotionLetterKeywords],
) -> Any:
    """The value of an expression that may call any derivation, after any definitions.

    It is an `Expr` or a `Tensor`. A vector or a matrix is a `Report` of its entries, which is
    indexed as in ``result[0, 1]``.

    >>> evaluate("m = moment([1], 2, h); diff(m, h)")
    Expr('exp(-2*l1*h)')
    >>> evaluate("cumulants([1,1], 3)", at={"l": 1})[2]
    Expr('1/8')
    """
    report = Request(dim, depth, **keywords).derive("expression", _as_text(text))
    return report if _is_array(report) else next(iter(report.values()))


@takes_keywords()
def script(
    text: str | os.PathLike[str],
    *,
    dim: int | None = None,
    depth: int | None = None,
    **keywords: Unpack[MotionLetterKeywords],
) -> Report:
    """Runs a script, given as text or as the `pathlib.Path` of a file.

    The report has each ``name = expression``. A false ``left == right`` raises ``ValueError``, with
    its line and the first word at which the sides differ.

    >>> script("m2 = moment([1], 2); moment([1], 4) == 3*m2^2")
    m2 = 1/(2*l1)
    """
    request = Request(dim, depth, **keywords)
    if not isinstance(text, os.PathLike):
        return request.derive("script", _as_text(text))
    try:
        return request.derive("script", Path(text).read_text("utf-8", errors="replace"))
    except ValueError as error:
        raise ValueError(f"{os.fspath(text)}: {error}") from None


def _as_text(text: object) -> str:
    if not isinstance(text, str):
        raise TypeError(f"expected text, got {text!r:.60}")
    return text


def _is_array(report: Report) -> bool:
    """Whether the lines of an expression's report are entries, as ``value_0`` is."""
    return re.search(r"value_\d", next(iter(report))) is not None


class Check(NamedTuple):
    """One result of the paper, how many coefficients were compared, and the first that differ."""

    name: str
    statement: str
    compared: int
    failure: str | None


def verify(dim: int = 1, depth: int = 3) -> list[Check]:
    """Checks the results of the paper on all words to `depth`, as ``efmsig verify`` does."""
    checks = _core.verify(as_count("dim", dim), as_count("depth", depth), EFFORT.get())
    return [Check(*check) for check in checks]
