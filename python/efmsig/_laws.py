"""The law of the signature when the channels are a Brownian motion."""

import math
from collections.abc import Mapping
from typing import Annotated, Any, NamedTuple, TypedDict

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arrays import Floats, allocate, as_count, as_floats, as_list, as_number
from ._call import StartKeyword, WordsKeyword
from ._keywords import Default, Unpack, takes_keywords
from ._options import Options, as_word
from ._rates import as_rates
from ._signature import channels
from ._streaming import Stream
from .exact import Tensor

Functional = str | Mapping[Any, Any] | Tensor


class MotionKeywords(TypedDict, total=False):
    """A Brownian motion's drift and covariance per unit of time. By default it is standard."""

    drift: Annotated[ArrayLike | None, Default(None)]
    covariance: Annotated[ArrayLike | None, Default(None)]


class TransformKeywords(WordsKeyword, StartKeyword, total=False):
    """Those of `efmsig.signature` that need no path. Time is in plain numbers."""

    half_life: Annotated[ArrayLike | None, Default(None)]
    time_letter: Annotated[bool, Default(True)]


class _ExpectationKeywords(TransformKeywords, MotionKeywords, total=False):
    """Those of `expected_signature`."""


class _LawKeywords(TypedDict, total=False):
    """Those of `charfn`, which documents them."""

    half_life: Annotated[ArrayLike | None, Default(None)]
    horizon: Annotated[float, Default(math.inf)]
    given: Annotated[Stream | None, Default(None)]
    threads: Annotated[int | None, Default(None)]


class Forecast(NamedTuple):
    """Conditional moments, one of each for each state."""

    mean: Floats
    variance: Floats


class CharFn(NamedTuple):
    """The characteristic function, and an estimate, not a bound, of its error."""

    value: NDArray[np.complex128]
    error: Floats


class Density(NamedTuple):
    """The density and the distribution function, each with an estimate of its error."""

    density: Floats
    density_error: Floats
    cdf: Floats
    cdf_error: Floats


def as_functional(functional: Functional) -> _core.Functional:
    """Text such as ``"2*[1,0] - [1,1]"``, coefficients by word, or an exact tensor."""
    if isinstance(functional, str):
        return _core.Functional.parse(functional)
    if isinstance(functional, Tensor):
        return _core.Functional([(word, float(c)) for word, c in functional.items()])
    if isinstance(functional, Mapping):
        terms = [(as_word(word), as_number("a coefficient", c)) for word, c in functional.items()]
        return _core.Functional(terms)
    raise TypeError(
        "functional must be text such as '2*[1,0] - [1,1]', a dict of coefficients by word, or an "
        f"exact.Tensor, got {type(functional).__name__}"
    )


def as_motion(dim: int, keywords: MotionKeywords) -> _core.Brownian:
    """The Brownian motion, which is standard by default."""
    drift, covariance = keywords["drift"], keywords["covariance"]
    standard = _core.Brownian.standard(dim)
    if drift is None and covariance is None:
        return standard
    trend = [0.0] * dim if drift is None else as_list("drift", drift)
    matrix = np.eye(dim) if covariance is None else as_floats("covariance", covariance)
    if len(trend) != dim:
        raise ValueError(f"drift has {len(trend)} values, expected {dim}: one for each channel")
    if matrix.shape != (dim, dim) and not dim == matrix.size == 1:
        raise ValueError(f"covariance has the shape {matrix.shape}, expected {(dim, dim)}")
    return _core.Brownian(trend, matrix.reshape(-1).tolist())


def as_transform_options(
    dim: int,
    depth: int,
    rates: ArrayLike | None,
    keywords: TransformKeywords,
    threads: int | None = None,
) -> Options:
    """The options of the transform that a call without paths asks for."""
    rates = as_rates(rates, keywords["half_life"])
    return Options.of(dim, depth, rates, keywords["time_letter"], threads, keywords["words"])


@takes_keywords()
def expected_signature(
    dim: int,
    depth: int,
    rates: ArrayLike | None = None,
    *,
    horizon: float = math.inf,
    **keywords: Unpack[_ExpectationKeywords],
) -> Floats:
    """The mean of the signature of Brownian motion, `horizon` after `start`: one value a word.

    By default it is the stationary mean for standard Brownian motion. `drift` and `covariance` are
    per unit of time.

    >>> expected_signature(1, 2, 1.0)
    array([1.  , 0.  , 0.5 , 0.  , 0.  , 0.25])
    """
    options = as_transform_options(dim, depth, rates, keywords)
    transform, motion = options.transform(keywords["start"]), as_motion(options.dim, keywords)
    return motion.expected_signature(transform, as_number("horizon", horizon))


@takes_keywords()
def forecast(
    functional: Functional,
    state: ArrayLike | Stream,
    depth: int | None = None,
    rates: ArrayLike | None = None,
    *,
    half_life: ArrayLike | None = None,
    horizon: float,
    time_letter: bool = True,
    **keywords: Unpack[MotionKeywords],
) -> Forecast:
    """The mean and the variance of `functional`, `horizon` ahead of each `state`.

    The channels go on as a Brownian motion, which is standard by default. `state` is a `Stream`, or
    signatures of shape ``(..., words)`` with the `depth`, `rates` or `half_life`, and `time_letter`
    that made them. The results have the shape ``(...)``.

    >>> forecast("[1]", [[0.0, 3.0]], 1, 0.0, horizon=2.0)
    Forecast(mean=array([3.]), variance=array([2.]))
    """
    if isinstance(state, Stream):
        if depth is not None or rates is not None or half_life is not None:
            raise TypeError("a Stream has its own depth and rates: leave them out")
        dim, transform, states = state.dim, state._transform, state.state
    elif depth is None or (rates is None and half_life is None):
        raise TypeError("state is an array, so depth and rates must say how it was made")
    else:
        states = as_floats("state", state)
        if not (states.ndim and states.size):
            raise ValueError(f"state is empty or a number: its shape is {states.shape}")
        dim = channels("state", states.shape[-1], depth, time_letter)
        transform = Options.of(dim, depth, as_rates(rates, half_life), time_letter).transform()
    result = Forecast(allocate(states.shape[:-1]), allocate(states.shape[:-1]))
    motion, ahead = as_motion(dim, keywords), as_number("horizon", horizon)
    motion.forecast(transform, as_functional(functional), ahead, states, *result)
    return result


def _law(
    functional: Functional, depth: int, rates: ArrayLike | None, keywords: _LawKeywords
) -> _core.CharFn:
    half_life, given, threads = keywords["half_life"], keywords["given"], keywords["threads"]
    if (rates is None and half_life is None) == (given is None):
        raise TypeError("pass either rates (or half_life) or given, a Stream that has its own")
    if not isinstance(given, Stream | None):
        raise TypeError(f"given must be a Stream, got {type(given).__name__}")
    return _core.CharFn(
        as_functional(functional),
        as_count("depth", depth),
        as_list("rates", as_rates(rates, half_life)) if given is None else [],
        as_number("horizon", keywords["horizon"]),
        None if given is None else (given._transform, given.state.tolist()),
        None if threads is None else as_count("threads", threads),
    )


@takes_keywords()
def charfn(
    functional: Functional,
    u: ArrayLike,
    depth: int,
    rates: ArrayLike | None = None,
    **keywords: Unpack[_LawKeywords],
) -> CharFn:
    """``E[exp(iuY)]`` for the value ``Y`` of `functional`, in the shape of `u`.

    The path is standard Brownian motion with time as the letter 0. The law is the stationary one,
    or that at `horizon` from the empty state, or from the present state of the stream `given`.

    The Riccati equation behind it is cut at `depth`. For some functionals that changes the result,
    and a greater depth need not help, so look at the error. A solution that blows up raises
    ``ArithmeticError``.
    """
    frequencies = as_floats("u", u)
    law = _law(functional, depth, rates, keywords)
    rows = law.values(frequencies.reshape(-1).tolist()).reshape(*frequencies.shape, 3)
    return CharFn(rows[..., :2].copy().view(np.complex128)[..., 0], rows[..., 2].copy())


@takes_keywords()
def density(
    functional: Functional,
    x: ArrayLike,
    depth: int,
    rates: ArrayLike | None = None,
    **keywords: Unpack[_LawKeywords],
) -> Density:
    """The density and the distribution function of `functional`, in the shape of `x`.

    The law and the parameters are those of `charfn`. An estimated error over 0.001, as near a peak
    of infinite height, raises ``ArithmeticError``.
    """
    points = as_floats("x", x)
    law = _law(functional, depth, rates, keywords)
    rows = law.density(points.reshape(-1).tolist()).reshape(*points.shape, 4)
    return Density(*(rows[..., column].copy() for column in range(4)))


def ou_coefficients(
    rates: ArrayLike | None = None,
    mu: float | None = None,
    order: int | None = None,
    *,
    half_life: ArrayLike | None = None,
) -> Floats:
    """``c_0`` to ``c_order``, which write ``dY = -mu Y dt + dW`` as a functional.

    The stationary process is about the sum of ``c_k`` times the word ``(1, 0, ..., 0)`` with ``k``
    zeros. `rates` are those of time and of ``W``. With `half_life`, name `mu` and `order`.

    >>> ou_coefficients(3.0, 5.0, 3)
    array([ 1., -2., -2., -8.])
    """
    if mu is None or order is None:
        raise TypeError("mu and order are required: with half_life, pass them by name")
    fading, speed = as_list("rates", as_rates(rates, half_life)), as_number("mu", mu)
    return _core.ou_coefficients(fading, speed, as_count("order", order))
