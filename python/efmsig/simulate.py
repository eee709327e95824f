"""Seeded sample paths, and samples of the signature.

The grid has `steps` equal steps from 0 to `horizon`. Path number ``k`` depends on `seed` and ``k``
alone, and is the one that ``efmsig simulate`` draws. One Brownian path drives every process.
"""

from typing import Annotated, TypedDict

from numpy.typing import ArrayLike

from . import _core
from ._arrays import Floats, allocate, as_count, as_flag, as_number
from ._keywords import Default, Unpack, takes_keywords
from ._laws import MotionKeywords, TransformKeywords, as_motion, as_transform_options

__all__ = ["brownian", "langevin", "ou", "signature"]


class _GridKeywords(TypedDict, total=False):
    """The grid, and which paths are drawn on it."""

    horizon: Annotated[float, Default(1.0)]
    steps: Annotated[int, Default(1000)]
    paths: Annotated[int, Default(1)]
    seed: Annotated[int, Default(0)]


class _BrownianKeywords(_GridKeywords, MotionKeywords, total=False):
    """Those of `brownian`."""


class _SignatureKeywords(_BrownianKeywords, TransformKeywords, total=False):
    """Those of `signature`."""


def _grid(keywords: _GridKeywords, stationary: bool) -> _core.Simulation:
    return _core.Simulation(
        as_number("horizon", keywords["horizon"]),
        as_count("steps", keywords["steps"]),
        as_count("seed", keywords["seed"], bits=64),
        as_flag("stationary", stationary),
    )


def _count(keywords: _GridKeywords) -> int:
    if as_count("paths", keywords["paths"]) == 0:
        raise ValueError("paths is 0: it must be at least 1")
    return int(keywords["paths"])


def _room(keywords: _GridKeywords, columns: int) -> Floats:
    shape = (_count(keywords), int(keywords["steps"]) + 1, columns)
    return allocate(shape, "ask for fewer paths or steps")


@takes_keywords()
def brownian(dim: int = 1, **keywords: Unpack[_BrownianKeywords]) -> Floats:
    """Brownian paths from 0, with the shape ``(paths, steps + 1, dim)``."""
    dim = as_count("dim", dim)
    grid, motion = _grid(keywords, False), as_motion(dim, keywords)
    out = _room(keywords, dim)
    grid.brownian(motion, out)
    return out


@takes_keywords()
def ou(mu: float, *, stationary: bool = False, **keywords: Unpack[_GridKeywords]) -> Floats:
    """``dY = -mu Y dt + dW``, exactly, with the shape ``(paths, steps + 1, 2)``: ``W``, then ``Y``.

    ``Y`` starts at 0, or from its stationary law.
    """
    grid, out = _grid(keywords, stationary), _room(keywords, 2)
    grid.ou(as_number("mu", mu), out)
    return out


@takes_keywords()
def langevin(
    mu: float, *, power: int = 3, stationary: bool = False, **keywords: Unpack[_GridKeywords]
) -> Floats:
    """``dY = -mu Y^power dt + dW`` for an odd power, laid out as by `ou`.

    Its error is of the order of the step.
    """
    grid, out = _grid(keywords, stationary), _room(keywords, 2)
    grid.langevin(as_number("mu", mu), as_count("power", power, bits=32), out)
    return out


@takes_keywords()
def signature(
    dim: int,
    depth: int,
    rates: ArrayLike | None = None,
    *,
    stationary: bool = False,
    threads: int | None = None,
    **keywords: Unpack[_SignatureKeywords],
) -> Floats:
    """The signatures of the `brownian` paths at the horizon, with the shape ``(paths, words)``.

    The paths are not kept. With `stationary`, each has a past as long as the rates remember.
    """
    options = as_transform_options(dim, depth, rates, keywords, threads)
    transform, motion = options.transform(keywords["start"]), as_motion(options.dim, keywords)
    values = _grid(keywords, stationary).signatures(transform, motion, _count(keywords))
    return values.reshape(-1, transform.size)
