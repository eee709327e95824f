"""The operation as callbacks of JAX, with a rule for reverse mode."""

import contextlib
import itertools
from collections.abc import Callable, Sequence
from typing import Any, NoReturn

import jax
import jax.numpy as jnp
import numpy as np
from jax.custom_derivatives import SymbolicZero
from jax.experimental.buffer_callback import buffer_callback
from numpy.typing import NDArray

from ._array_library import ArrayLibrary, as_constant, check_device
from ._arrays import FLOAT32, FLOAT64, as_dtype
from ._custom_op import FIRST_ORDER_ONLY, CustomOp, Operands

Arrays = list[NDArray[Any]]

_ERRORS = (ValueError, ArithmeticError)


def _on_host(
    task: Callable[..., Arrays], results: Sequence[Any], arguments: Sequence[Any], batched: set[int]
) -> Any:
    """`task(*arguments)` in NumPy, which gives arrays with the shapes and types of `results`.

    Only JAX's arrays pass through JAX, which may round others to float32. `task` itself takes more
    leading axes on the arguments at the positions `batched`, if all of them have those.
    """
    places = [k for k, argument in enumerate(arguments) if isinstance(argument, jax.Array)]
    arrays = [arguments[k] for k in places]
    if not any(isinstance(array, jax.core.Tracer) for array in arrays):
        found = task(*(np.asarray(a) if k in places else a for k, a in enumerate(arguments)))
        return list(map(jnp.asarray, found))
    # The callback outlives the trace, so it must hold no tracer.
    constants = [None if k in places else argument for k, argument in enumerate(arguments)]
    rank = arrays[0].ndim

    def run(values: Arrays, outputs: Arrays) -> None:
        given = dict(zip(places, values, strict=True))
        found = task(*(given.get(k, constant) for k, constant in enumerate(constants)))
        for output, part in zip(outputs, found, strict=True):
            output[...] = part

    def callback(_: object, buffers: Any, *passed: Any) -> None:
        # Each vmap has put an axis in front of every array, of length 1 if it does not map it.
        outputs, values = list(map(np.asarray, buffers)), list(map(np.asarray, passed))
        count = values[0].ndim - rank
        mapped = outputs[0].shape[:count]
        as_batch = [mapped if k in batched else (1,) * count for k in places]
        if count and batched <= set(places) and [v.shape[:count] for v in values] == as_batch:
            # After an error, the loop below finds the index that it belongs to.
            with contextlib.suppress(*_ERRORS):
                pairs = zip(places, values, strict=True)
                run([v if k in batched else v[(0,) * count + (...,)] for k, v in pairs], outputs)
                return
        values = [np.broadcast_to(value, mapped + value.shape[count:]) for value in values]
        for index in np.ndindex(mapped):
            try:
                run([v[(*index, ...)] for v in values], [o[(*index, ...)] for o in outputs])
            except _ERRORS as error:
                where = f"at the index {list(index)} of vmap: " if count else ""
                raise type(error)(f"{where}{error}") from None

    # `pure_callback` turns its arguments into JAX arrays on the way in. With one core that
    # deadlocks, and in a block of `enable_x64` it rounds them.
    @jax.custom_jvp
    def call(*traced: jax.Array) -> Any:
        return buffer_callback(callback, list(results), vmap_method="expand_dims")(*traced)

    call.defjvp(_refuse)
    return call(*arrays)


def _refuse(*_: object) -> NoReturn:
    raise NotImplementedError(FIRST_ORDER_ONLY)


class Jax(ArrayLibrary):
    """An operand is an array of JAX, or else a constant of NumPy."""

    def owns(self, value: object) -> bool:
        return isinstance(value, jax.Array)

    def adopt(self, name: str, value: Any) -> Any:
        if not self.owns(value):
            return as_constant(name, value).copy()
        for device in () if isinstance(value, jax.core.Tracer) else value.devices():
            check_device(name, device.platform, "jax.device_put")
        if jnp.issubdtype(value.dtype, jnp.complexfloating):
            raise ValueError(f"{name} must hold real numbers, got the dtype {value.dtype}")
        narrow = jnp.issubdtype(value.dtype, jnp.floating) and value.dtype.itemsize < 4
        return value.astype(FLOAT32) if narrow else value

    def join(self, parts: list[Any], stack: bool) -> Any:
        library = jnp if self.holds(parts) else np
        return library.stack(parts) if stack else library.concatenate(parts)

    def split(self, rows: jax.Array, lengths: list[int]) -> list[jax.Array]:
        return jnp.split(rows, list(itertools.accumulate(lengths))[:-1])

    def is_single(self, x: Any, dtype: Any) -> bool:
        narrow = jax.dtypes.canonicalize_dtype(FLOAT64) == FLOAT32
        if dtype is None:
            return bool(narrow or x.dtype == FLOAT32)
        if narrow and as_dtype(dtype) == FLOAT64:
            raise ValueError("dtype is float64, which needs JAX's option jax_enable_x64")
        return as_dtype(dtype) == FLOAT32

    def apply(self, operation: CustomOp, operands: Operands, lengths: list[int]) -> Any:
        owned = list(map(self.owns, operands))
        constants = Operands(*(None if own else o for own, o in zip(owned, operands, strict=True)))
        arrays = [o if own else None for own, o in zip(owned, operands, strict=True)]
        if any(isinstance(array, jax.core.Tracer) for array in arrays):
            # Wrong shapes and options raise now, as themselves, and not from within a callback.
            stand_ins = [
                np.ones(o.shape) if own else o for own, o in zip(owned, operands, strict=True)
            ]
            operation.computation(Operands(*stand_ins), lengths)
        result = jax.ShapeDtypeStruct(operation.shape(operands.x.shape, lengths), operation.dtype)

        def merged(given: Sequence[Any]) -> list[Any]:
            return [c if a is None else a for a, c in zip(given, constants, strict=True)]

        def value(*given: Any) -> Any:
            def task(*values: Any) -> Arrays:
                return [operation.forward(Operands(*values), lengths)]

            return _on_host(task, [result], merged(given), set() if lengths else {0})[0]

        def forward(*primals: Any) -> tuple[Any, Any]:
            given = [None if primal is None else jnp.asarray(primal.value) for primal in primals]
            # Which gradients are wanted must stay static, so it goes in the tree's structure.
            marks = [() if primal is not None and primal.perturbed else None for primal in primals]
            return value(*given), (given, marks)

        def backward(saved: Any, cotangent: Any) -> tuple[Any, ...]:
            given, marks = saved
            wanted = [
                mark is not None and jnp.issubdtype(array.dtype, jnp.floating)
                for array, mark in zip(given, marks, strict=True)
            ]
            if isinstance(cotangent, SymbolicZero) or not any(wanted):
                return (None,) * len(given)

            def task(weights: Any, *values: Any) -> Arrays:
                return operation.backward(Operands(*values), lengths, weights, wanted)

            asked = itertools.compress(given, wanted)
            results = [jax.ShapeDtypeStruct(array.shape, array.dtype) for array in asked]
            # A batch would sum the gradients in all but x, where vmap wants one for each index.
            batched = set() if lengths or any(wanted[1:]) else {0, 1}
            found = iter(_on_host(task, results, [cotangent, *merged(given)], batched))
            return tuple(next(found) if flag else None for flag in wanted)

        function = jax.custom_vjp(value)
        function.defvjp(forward, backward, symbolic_zeros=True)
        return function(*arrays)


JAX = Jax()
