"""Seeded sample paths, and samples of the signature.

The grid has `steps` equal steps from 0 to `horizon`. Path number ``k`` depends on `seed` and ``k``
alone, and is the one that ``efmsig simulate`` draws. One Brownian path drives every process.
"""

from numpy.typing import ArrayLike

from . import _core
from ._arrays import Floats, allocate, as_count, as_flag, as_number
from ._laws import as_motion
from ._options import Options, Start, Words
from ._rates import as_rates

__all__ = ["brownian", "langevin", "ou", "signature"]


def _grid(horizon: float, steps: int, seed: int, stationary: bool) -> _core.Simulation:
    return _core.Simulation(
        as_number("horizon", horizon),
        as_count("steps", steps),
        as_count("seed", seed, bits=64),
        as_flag("stationary", stationary),
    )


def _count(paths: int) -> int:
    if as_count("paths", paths) == 0:
        raise ValueError("paths is 0: it must be at least 1")
    return int(paths)


def _room(paths: int, steps: int, columns: int) -> Floats:
    return allocate((_count(paths), int(steps) + 1, columns), "ask for fewer paths or steps")


def brownian(
    dim: int = 1,
    *,
    horizon: float = 1.0,
    steps: int = 1000,
    paths: int = 1,
    seed: int = 0,
    drift: ArrayLike | None = None,
    covariance: ArrayLike | None = None,
) -> Floats:
    """Brownian paths from 0, with the shape ``(paths, steps + 1, dim)``."""
    dim = as_count("dim", dim)
    grid, motion = _grid(horizon, steps, seed, False), as_motion(dim, drift, covariance)
    out = _room(paths, steps, dim)
    grid.brownian(motion, out)
    return out


def ou(
    mu: float,
    *,
    horizon: float = 1.0,
    steps: int = 1000,
    paths: int = 1,
    seed: int = 0,
    stationary: bool = False,
) -> Floats:
    """``dY = -mu Y dt + dW``, exactly, with the shape ``(paths, steps + 1, 2)``: ``W``, then ``Y``.

    ``Y`` starts at 0, or from its stationary law.
    """
    grid, out = _grid(horizon, steps, seed, stationary), _room(paths, steps, 2)
    grid.ou(as_number("mu", mu), out)
    return out


def langevin(
    mu: float,
    *,
    power: int = 3,
    horizon: float = 1.0,
    steps: int = 1000,
    paths: int = 1,
    seed: int = 0,
    stationary: bool = False,
) -> Floats:
    """``dY = -mu Y^power dt + dW`` for an odd power, laid out as by `ou`.

    Its error is of the order of the step.
    """
    grid, out = _grid(horizon, steps, seed, stationary), _room(paths, steps, 2)
    grid.langevin(as_number("mu", mu), as_count("power", power, bits=32), out)
    return out


def signature(
    dim: int,
    depth: int,
    rates: ArrayLike | None = None,
    *,
    half_life: ArrayLike | None = None,
    horizon: float = 1.0,
    steps: int = 1000,
    paths: int = 1,
    seed: int = 0,
    stationary: bool = False,
    drift: ArrayLike | None = None,
    covariance: ArrayLike | None = None,
    time_letter: bool = True,
    start: Start = "empty",
    words: Words | None = None,
    threads: int | None = None,
) -> Floats:
    """The signatures of the `brownian` paths at the horizon, with the shape ``(paths, words)``.

    The paths are not kept. With `stationary`, each has a past as long as the rates remember.
    """
    options = Options.of(dim, depth, as_rates(rates, half_life), time_letter, threads, words)
    transform, motion = options.transform(start), as_motion(options.dim, drift, covariance)
    values = _grid(horizon, steps, seed, stationary).signatures(transform, motion, _count(paths))
    return values.reshape(-1, transform.size)
