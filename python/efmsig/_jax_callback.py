"""A NumPy function as an operation of JAX, under ``jit``, ``vmap`` and ``shard_map``."""

import contextlib
import dataclasses
import functools
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NoReturn

import jax
import jax.numpy as jnp
import numpy as np
from jax.experimental.buffer_callback import buffer_callback
from numpy.typing import NDArray

from ._custom_op import FIRST_ORDER_ONLY
from ._jax_sharding import jit_in_shard_map, varying_like

Arrays = list[NDArray[Any]]

_ERRORS = (ValueError, ArithmeticError)


@functools.partial(
    jax.tree_util.register_dataclass, data_fields=["bits"], meta_fields=["shape", "dtype"]
)
@dataclasses.dataclass(frozen=True)
class Constant:
    """An array of NumPy as a row of its raw bits, which JAX cannot round to float32.

    It is an argument of a compiled program and no part of it, so one program serves all values.
    """

    bits: Any
    shape: tuple[int, ...]
    dtype: np.dtype[Any]

    @classmethod
    def of(cls, array: NDArray[Any]) -> "Constant":
        """`array`, whose items have 32 or 64 bits."""
        return cls(np.ravel(array).view(np.uint32), array.shape, array.dtype)


def on_host(
    task: Callable[..., Arrays],
    results: Iterable[jax.ShapeDtypeStruct],
    arguments: Sequence[Any],
    batched: Iterable[int],
) -> Any:
    """`task(*arguments)` in NumPy, which gives arrays with the shapes and types of `results`.

    An argument is an array, a `Constant` or None. `task` itself takes more leading axes on the
    arguments at the positions `batched`, if all of them have those. Tasks that do the same must be
    equal and hashable, or JAX compiles and keeps a program for every call.
    """
    if not is_traced(arguments):
        return list(map(jnp.asarray, task(*map(_in_numpy, arguments))))
    shapes = tuple(None if argument is None else argument.shape for argument in arguments)
    return _call(_Callback(task, shapes, frozenset(batched)), tuple(results), *arguments)


def is_traced(tree: object) -> bool:
    """Whether any array in `tree` stands for values that are not known yet."""
    return any(isinstance(leaf, jax.core.Tracer) for leaf in jax.tree.leaves(tree))


def _in_numpy(argument: Any) -> Any:
    if not isinstance(argument, Constant):
        return None if argument is None else np.asarray(argument)
    row = np.asarray(argument.bits).view(argument.dtype)
    return row.reshape((*row.shape[:-1], *argument.shape))


@dataclasses.dataclass(frozen=True)
class _Callback:
    """What a compiled program calls. `shapes` are those of the arguments before any ``vmap``."""

    task: Callable[..., Arrays]
    shapes: tuple[Any, ...]
    batched: frozenset[int]

    def __call__(self, _context: object, buffers: Any, *passed: Any) -> None:
        values = {k: _in_numpy(buffer) for k, buffer in enumerate(passed) if buffer is not None}
        outputs = list(map(np.asarray, buffers))
        # Each vmap has put an axis in front of every array, of length 1 if it does not map it.
        count = values[0].ndim - len(self.shapes[0])
        mapped = outputs[0].shape[:count]
        if count and all(
            value.shape[:count] == (mapped if k in self.batched else (1,) * count)
            for k, value in values.items()
        ):
            shared = {k: values[k].reshape(self.shapes[k]) for k in values.keys() - self.batched}
            # After an error, the loop below finds the index that it belongs to.
            with contextlib.suppress(*_ERRORS):
                return self._run(values | shared, outputs)
        values = {k: np.broadcast_to(v, mapped + self.shapes[k]) for k, v in values.items()}
        for index in np.ndindex(mapped):
            at = (*index, ...)
            try:
                self._run({k: v[at] for k, v in values.items()}, [out[at] for out in outputs])
            except _ERRORS as error:
                where = f"at the index {list(index)} of vmap: " if count else ""
                raise type(error)(f"{where}{error}") from None

    def _run(self, values: dict[int, NDArray[Any]], outputs: Arrays) -> None:
        found = self.task(*map(values.get, range(len(self.shapes))))
        for output, part in zip(outputs, found, strict=True):
            output[...] = part


@functools.partial(jit_in_shard_map, static=(0, 1))
def _call(callback: _Callback, results: tuple[jax.ShapeDtypeStruct, ...], *given: Any) -> Any:
    # `pure_callback` turns its arguments into JAX arrays on the way in. With one core that
    # deadlocks, and in a block of `enable_x64` it rounds them.
    call = jax.custom_jvp(buffer_callback(callback, list(results), vmap_method="expand_dims"))
    call.defjvp(_refuse)
    # JAX takes the results of a callback to be the same on all devices, whatever went in.
    return [varying_like(result, given) for result in call(*given)]


def _refuse(*_: object) -> NoReturn:
    raise NotImplementedError(FIRST_ORDER_ONLY)
