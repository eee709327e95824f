"""The derivations."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from .. import _core
from .._arrays import as_count, as_flag
from .._options import Word, Words, as_word
from ._kinds import Expr, Tensor
from ._report import Report
from ._value import EFFORT, as_core, as_pairs

Functional = Tensor | str | Mapping[Any, Any]
At = Mapping[Any, Any] | None
# A symbol, or a list of them for a higher derivative.
Wrt = Any
# Numbers, text or formulas: a row of them for a drift, and a row for each channel for a covariance.
Entries = Iterable[Any] | None


class _Request:
    """The options, as the extension reads them."""

    def __init__(
        self,
        at: At,
        wrt: Wrt,
        dim: int | None = None,
        depth: int | None = None,
        words: Words | None = None,
        *,
        order: int | None = None,
        time_letter: bool = True,
        stationary: bool = False,
        drift: Entries = None,
        covariance: Entries = None,
    ) -> None:
        self.at = as_pairs(at)
        self.wrt = [] if wrt is None else [str(s) for s in np.array(wrt, dtype=object).flat]
        self.dim = None if dim is None else as_count("dim", dim)
        self.depth = None if depth is None else as_count("depth", depth)
        self.order = None if order is None else as_count("order", order, bits=32)
        self.words: list[Word] = [] if words is None else [as_word(word) for word in words]
        if words is not None and not self.words:
            raise ValueError("the list of words is empty")
        self.time_letter = as_flag("time_letter", time_letter)
        self.stationary = as_flag("stationary", stationary)
        self.drift, self.covariance = _entries(drift), _entries(covariance)

    def derive(self, name: str, *arguments: Any) -> Report:
        given = [text if isinstance(text, str) else as_core(text) for text in arguments]
        return Report(_core.derive(name, self, given, EFFORT.get()))

    def derive_one(self, name: str, *arguments: Any) -> Any:
        [result] = self.derive(name, *arguments).values()
        return result


def _entries(entries: Entries) -> list[_core.Value] | None:
    if entries is None:
        return None
    return [as_core(entry) for entry in np.array(entries, dtype=object).flat]


def linear(
    dim: int | None = None,
    depth: int | None = None,
    *,
    words: Words | None = None,
    stationary: bool = False,
    time_letter: bool = True,
    at: At = None,
    wrt: Wrt = None,
) -> Report:
    """The signature of a linear path with slopes ``x0, x1, …``, over a time ``h`` or since −∞.

    >>> linear(words=[(1, 0)], stationary=True)
    s_1_0 = x0*x1/(l1*(l0 + l1))
    """
    request = _Request(at, wrt, dim, depth, words, stationary=stationary, time_letter=time_letter)
    return request.derive("linear")


def step(
    dim: int | None = None,
    depth: int | None = None,
    *,
    words: Words | None = None,
    time_letter: bool = True,
    at: At = None,
    wrt: Wrt = None,
) -> Report:
    """Each coefficient after one more linear segment, as a functional of the signature before."""
    return _Request(at, wrt, dim, depth, words, time_letter=time_letter).derive("step")


def weights(
    dim: int | None = None,
    depth: int | None = None,
    *,
    words: Words | None = None,
    order: int | None = None,
    time_letter: bool = True,
    at: At = None,
    wrt: Wrt = None,
) -> Report:
    """The weights of a segment of duration ``h``, or their series to ``h^order``."""
    request = _Request(at, wrt, dim, depth, words, order=order, time_letter=time_letter)
    return request.derive("weights")


def path(
    x: Sequence[Any] | np.ndarray[Any, Any],
    depth: int | None = None,
    *,
    times: Iterable[Any] | None = None,
    words: Words | None = None,
    time_letter: bool = True,
    at: At = None,
    wrt: Wrt = None,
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
    request = _Request(at, wrt, rows.shape[1], depth, words, time_letter=time_letter)
    return request.derive("piecewise_linear", *numbers)


def magnus(
    order: int,
    *,
    dim: int | None = None,
    stationary: bool = False,
    expected: bool = False,
    drift: Entries = None,
    covariance: Entries = None,
    time_letter: bool = True,
    at: At = None,
    wrt: Wrt = None,
) -> Report:
    """The Magnus terms ``omega_1`` to ``omega_order``, whose sum is the log-signature.

    They are those of a linear path, or of the `expected` signature, which a `drift` or a
    `covariance` implies.
    """
    expected = as_flag("expected", expected) or drift is not None or covariance is not None
    if expected and not time_letter:
        raise ValueError("the Magnus terms of the expected signature need the time letter")
    return _Request(
        at,
        wrt,
        dim,
        order=order,
        stationary=stationary,
        drift=drift,
        covariance=covariance,
        time_letter=time_letter,
    ).derive("expected_magnus" if expected else "magnus")


def expected(
    dim: int | None = None,
    depth: int | None = None,
    *,
    words: Words | None = None,
    stationary: bool = True,
    drift: Entries = None,
    covariance: Entries = None,
    time_letter: bool = True,
    at: At = None,
    wrt: Wrt = None,
) -> Report:
    """The expected signature of Brownian motion: stationary, or else at the horizon ``h``.

    >>> expected(words=[(1, 1, 0)], at={"l": 1})
    s_1_1_0 = 1/12
    """
    return _Request(
        at,
        wrt,
        dim,
        depth,
        words,
        stationary=stationary,
        drift=drift,
        covariance=covariance,
        time_letter=time_letter,
    ).derive("expected")


def moment(
    functional: Functional,
    order: int,
    *,
    stationary: bool = True,
    drift: Entries = None,
    covariance: Entries = None,
    at: At = None,
    wrt: Wrt = None,
) -> Expr:
    """The mean of the power `order` of `functional`: stationary, or else at the horizon ``h``."""
    request = _Request(
        at, wrt, order=order, stationary=stationary, drift=drift, covariance=covariance
    )
    return Expr(request.derive_one("moment", functional))


def cumulants(
    functional: Functional,
    order: int,
    *,
    stationary: bool = True,
    drift: Entries = None,
    covariance: Entries = None,
    at: At = None,
    wrt: Wrt = None,
) -> Report:
    """``cumulant_1`` to ``cumulant_order`` of `functional`."""
    request = _Request(
        at, wrt, order=order, stationary=stationary, drift=drift, covariance=covariance
    )
    return request.derive("cumulants", functional)


def covariance(
    left: Functional,
    right: Functional | None = None,
    *,
    stationary: bool = True,
    drift: Entries = None,
    covariance: Entries = None,
    at: At = None,
    wrt: Wrt = None,
) -> Expr:
    """The covariance of two functionals, or the variance of one."""
    request = _Request(at, wrt, stationary=stationary, drift=drift, covariance=covariance)
    return Expr(request.derive_one("covariance_of", left, left if right is None else right))


def covariance_matrix(
    dim: int | None = None,
    depth: int | None = None,
    *,
    words: Words | None = None,
    stationary: bool = True,
    drift: Entries = None,
    covariance: Entries = None,
    time_letter: bool = True,
    at: At = None,
    wrt: Wrt = None,
) -> Report:
    """The covariance of each pair of words, once, as ``cov_s_1_s_1_0`` and so on."""
    return _Request(
        at,
        wrt,
        dim,
        depth,
        words,
        stationary=stationary,
        drift=drift,
        covariance=covariance,
        time_letter=time_letter,
    ).derive("covariance_matrix")


def autocovariance(
    functional: Functional,
    *,
    drift: Entries = None,
    covariance: Entries = None,
    at: At = None,
    wrt: Wrt = None,
) -> Expr:
    """The stationary autocovariance of `functional` at the lag ``h``."""
    request = _Request(at, wrt, drift=drift, covariance=covariance)
    return Expr(request.derive_one("autocovariance", functional))


def predict(
    functional: Functional,
    *,
    drift: Entries = None,
    covariance: Entries = None,
    at: At = None,
    wrt: Wrt = None,
) -> Report:
    """The ``mean`` and ``variance`` a time ``h`` ahead, as functionals of the present signature."""
    return _Request(at, wrt, drift=drift, covariance=covariance).derive("predict", functional)


def ito(
    functional: Functional,
    *,
    drift: Entries = None,
    covariance: Entries = None,
    at: At = None,
    wrt: Wrt = None,
) -> Report:
    """The functionals in front of ``dt``, ``dW1``, ``dW2``, …. Coefficients may depend on ``t``."""
    return _Request(at, wrt, drift=drift, covariance=covariance).derive("ito", functional)


def stratonovich(
    functional: Functional, *, time_letter: bool = True, at: At = None, wrt: Wrt = None
) -> Report:
    """The functionals in front of ``dt``, ``dX1``, ``dX2``, …. Coefficients may depend on ``t``."""
    return _Request(at, wrt, time_letter=time_letter).derive("stratonovich", functional)


def ou(order: int, *, classical: bool = False, at: At = None, wrt: Wrt = None) -> Report:
    """``c_0`` to ``c_order`` of the Ornstein–Uhlenbeck process, and the mean-square ``error``.

    With `classical`, the process from ``y0`` as a ``functional`` of the classical signature.
    """
    return _Request(at, wrt, order=order).derive("classical_ou" if classical else "ou")


def exponential(order: int, *, at: At = None, wrt: Wrt = None) -> Report:
    """``b_order_1`` and so on, which write an exponential average of a letter as a functional."""
    return _Request(at, wrt, order=order).derive("exponential_representation")


def volterra(weights: Sequence[Any], *, at: At = None, wrt: Wrt = None) -> Report:
    """The Volterra process with the kernel ``c1*exp(-l1*t) + c2*exp(-l2*t) + …``.

    The results are its ``kernel``, ``functional``, ``variance`` and ``autocovariance``.
    """
    return _Request(at, wrt).derive("volterra", *np.array(weights, dtype=object).flat)


def riccati(
    functional: Functional | None = None,
    *,
    depth: int,
    dim: int | None = None,
    at: At = None,
    wrt: Wrt = None,
) -> Report:
    """The Riccati system on the words that `functional` reaches, or else on all words.

    ``dpsi_1_0`` is the derivative of ``psi_1_0``, and ``closed`` says that no term was cut.
    """
    request = _Request(at, wrt, dim, depth)
    return request.derive("riccati", *([] if functional is None else [functional]))


def shuffle(
    *functionals: Functional,
    order: int = 1,
    depth: int | None = None,
    at: At = None,
    wrt: Wrt = None,
) -> Tensor:
    """The shuffle product of `functionals`, to the shuffle power `order`, truncated at `depth`."""
    return Tensor(_Request(at, wrt, None, depth, order=order).derive_one("shuffle", *functionals))


def lyndon(dim: int, depth: int, *, time_letter: bool = True) -> Report:
    """The bracket of each Lyndon word, expanded."""
    return _Request(None, None, dim, depth, time_letter=time_letter).derive("lyndon")


def algebra(
    expression: str,
    *,
    dim: int | None = None,
    depth: int | None = None,
    drift: Entries = None,
    covariance: Entries = None,
    time_letter: bool = True,
    at: At = None,
    wrt: Wrt = None,
) -> Tensor:
    """The value of text that may call the paper's operators, as in ``"decay(linear(), h)"``.

    They are those of ``efmsig derive algebra``. A result in an f-string reads back as itself.
    """
    request = _Request(
        at, wrt, dim, depth, drift=drift, covariance=covariance, time_letter=time_letter
    )
    return Tensor(request.derive_one("algebra", expression))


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
