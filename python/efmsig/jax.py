"""Signatures of JAX arrays, under ``jit``, ``grad`` and ``vmap``. It needs the extra ``jax``.

They are computed on the CPU in float64, with or without JAX's 64-bit mode. There are first
derivatives in reverse mode only: others raise.
"""

from typing import Any

from ._options import Words
from ._times import TimeUnit

try:
    import jax
except ImportError as error:
    raise ImportError(
        "efmsig.jax needs JAX: install it, as with pip install 'efmsig[jax]'"
    ) from error

from ._jax_ops import JAX

__all__ = ["signature", "stream"]


def signature(
    x: Any,
    depth: int,
    rates: Any = None,
    *,
    half_life: Any = None,
    times: Any = None,
    dt: Any = 1.0,
    time_letter: bool = True,
    threads: int | None = None,
    start: Any = "empty",
    words: Words | None = None,
    log: bool = False,
    time_unit: TimeUnit | None = None,
) -> jax.Array:
    """`efmsig.signature` as a JAX array of shape ``(..., words)``.

    `x`, `rates`, `half_life`, `times`, `dt` and `start` may each be a JAX array or a list of them,
    and be traced. Anything else that `efmsig.signature` takes is a constant, and keeps all its
    digits. The other arguments are static.
    """
    options = (times, dt, time_letter, threads, start, words, log, time_unit)
    result: jax.Array = JAX.call(False, x, depth, rates, half_life, *options)
    return result


def stream(
    x: Any,
    depth: int,
    rates: Any = None,
    *,
    half_life: Any = None,
    times: Any = None,
    dt: Any = 1.0,
    time_letter: bool = True,
    threads: int | None = None,
    dtype: Any = None,
    start: Any = "empty",
    words: Words | None = None,
    log: bool = False,
    time_unit: TimeUnit | None = None,
) -> Any:
    """`efmsig.stream` as a JAX array of shape ``(..., length, words)``, or a list for ragged paths.

    `dtype` is float32 or float64, and follows `x` by default. The rest is as in `signature`.
    """
    options = (times, dt, time_letter, threads, start, words, log, time_unit)
    return JAX.call(True, x, depth, rates, half_life, *options, dtype)
