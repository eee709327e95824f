"""Signatures of JAX arrays, under ``jit``, ``grad`` and ``vmap``. It needs the extra ``jax``.

They are computed on the CPU in float64, with or without JAX's 64-bit mode. There are first
derivatives in reverse mode only: others raise.
"""

from typing import Any

from ._array_library import ArrayKeywords
from ._keywords import Unpack, takes_keywords

try:
    import jax
except ImportError as error:
    raise ImportError(
        "efmsig.jax needs JAX: install it, as with pip install 'efmsig[jax]'"
    ) from error

from ._jax_ops import JAX

__all__ = ["signature", "stream"]


@takes_keywords()
def signature(
    x: Any, depth: int, rates: Any = None, **keywords: Unpack[ArrayKeywords]
) -> jax.Array:
    """`efmsig.signature` as a JAX array of shape ``(..., words)``.

    `x`, `rates`, `half_life`, `times`, `dt` and `start` may each be a JAX array or a list of them,
    and be traced. Anything else that `efmsig.signature` takes is a constant, and keeps all its
    digits. The other arguments are static.
    """
    result: jax.Array = JAX.call(x, depth, rates, keywords, every=False)
    return result


@takes_keywords()
def stream(
    x: Any, depth: int, rates: Any = None, *, dtype: Any = None, **keywords: Unpack[ArrayKeywords]
) -> Any:
    """`efmsig.stream` as a JAX array of shape ``(..., length, words)``, or a list for ragged paths.

    `dtype` is float32 or float64, and follows `x` by default. The rest is as in `signature`.
    """
    return JAX.call(x, depth, rates, keywords, every=True, dtype=dtype)
