"""What a custom operation owes JAX on several devices, in each supported version."""

from collections.abc import Callable
from typing import Any

import jax


def jit_in_shard_map(function: Callable[..., Any], static: tuple[int, ...]) -> Callable[..., Any]:
    """`function`, compiled when a ``shard_map`` calls it. `static` is as ``static_argnums``.

    Outside ``jit``, a ``shard_map`` runs one operation at a time. It then refuses a custom rule
    with symbolic zeros, and sees a callback's result before `varying_like` has marked it.
    """
    compiled = jax.jit(function, static_argnums=static)

    def call(*arguments: Any) -> Any:
        return (compiled if jax.sharding.get_abstract_mesh().manual_axes else function)(*arguments)

    return call


def sharded_like(gradient: Any, primal: Any) -> Any:
    """`gradient` with the sharding of `primal`, as JAX demands under a mesh with explicit axes."""
    if not jax.sharding.get_abstract_mesh().explicit_axes:
        return gradient
    # These are zeros. Unlike `reshard`, they also know of an axis that a vmap hides.
    return jax.lax.add((primal < primal).astype(gradient.dtype), gradient)


def varying_like(array: Any, tree: object) -> Any:
    """`array`, marked as varying along each axis of a ``shard_map`` along which any of `tree` does.

    The backward pass of this mark sums the devices' gradients along those axes.
    """
    missing = set().union(*map(_varying_axes, jax.tree.leaves(tree))) - _varying_axes(array)
    if not missing:
        return array
    axes = tuple(sorted(missing, key=str))
    lax: Any = jax.lax
    return lax.pcast(array, axes, to="varying") if hasattr(lax, "pcast") else lax.pvary(array, axes)


def _varying_axes(array: Any) -> set[Any]:
    kind = jax.typeof(array)
    return set(kind.manual_axis_type.varying if hasattr(kind, "manual_axis_type") else kind.vma)
