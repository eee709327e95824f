"""The operation as callbacks of JAX, with a rule for reverse mode."""

import dataclasses
import functools
import itertools
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from jax.custom_derivatives import SymbolicZero

from ._array_library import ArrayLibrary, as_constant, check_device
from ._arrays import FLOAT32, FLOAT64, as_dtype
from ._custom_op import CustomOp, Operands
from ._jax_callback import Arrays, Constant, is_traced, on_host
from ._jax_sharding import jit_in_shard_map, sharded_like, varying_like


@dataclasses.dataclass(frozen=True)
class _Forward:
    """A task for `on_host`, as `_Backward` is."""

    operation: CustomOp
    lengths: tuple[int, ...]

    def __call__(self, *operands: Any) -> Arrays:
        return [self.operation.forward(Operands(*operands), self.lengths)]


@dataclasses.dataclass(frozen=True)
class _Backward:
    operation: CustomOp
    lengths: tuple[int, ...]
    wanted: tuple[bool, ...]

    def __call__(self, cotangent: Any, *operands: Any) -> Arrays:
        return self.operation.backward(Operands(*operands), self.lengths, cotangent, self.wanted)


@functools.partial(jax.custom_vjp, nondiff_argnums=(0,))
def _signature(task: _Forward, *operands: Any) -> Any:
    operation, lengths, arguments = task.operation, task.lengths, _as_jax(operands)
    result = jax.ShapeDtypeStruct(operation.shape(arguments[0].shape, lengths), operation.dtype)
    return on_host(task, [result], arguments, () if lengths else (0,))[0]


def _forward_rule(task: _Forward, *primals: Any) -> tuple[Any, Any]:
    operands = jax.tree.map(lambda primal: primal.value, primals)
    # Which gradients are wanted must stay static, so it goes in the tree's structure.
    marks = [() if _is_perturbed(primal) else None for primal in primals]
    return _signature.fun(task, *operands), (operands, marks)


def _is_perturbed(primal: Any) -> bool:
    if primal is None or isinstance(primal, Constant):
        return False
    return bool(primal.perturbed and jnp.issubdtype(jax.typeof(primal.value).dtype, jnp.floating))


def _backward_rule(forward: _Forward, saved: Any, cotangent: Any) -> tuple[Any, ...]:
    operands, marks = saved
    wanted = tuple(mark is not None for mark in marks)
    if isinstance(cotangent, SymbolicZero) or not any(wanted):
        return (None,) * len(operands)
    task = _Backward(forward.operation, forward.lengths, wanted)
    arguments = _as_jax((_converted(cotangent), *operands))
    asked = list(itertools.compress(arguments[1:], wanted))
    results = [jax.ShapeDtypeStruct(array.shape, array.dtype) for array in asked]
    # A batch would sum the gradients in all but x, where vmap wants one for each index.
    batched = () if task.lengths or any(wanted[1:]) else (0, 1)
    found = map(sharded_like, on_host(task, results, arguments, batched), asked)
    return tuple(next(found) if flag else None for flag in wanted)


def _as_jax(operands: tuple[Any, ...]) -> list[Any]:
    """A transform may hand on the number or the NumPy array that it was given, still in float64."""
    return [o if o is None or isinstance(o, Constant) else jnp.asarray(o) for o in operands]


def _converted(array: Any) -> Any:
    """`array`, with no NumPy array left inside it.

    A vmap wraps a NumPy array as it is. Ordinary operations convert that, but functions with custom
    derivatives do not, and then fail under ``jit``. There the copy costs nothing.
    """
    return jnp.copy(array) if is_traced(array) else array


_signature.defvjp(_forward_rule, _backward_rule, symbolic_zeros=True)
_apply = jit_in_shard_map(_signature, static=(0,))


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
        if is_traced(operands):
            # Wrong shapes and options raise now, as themselves, and not from within a callback.
            stand_ins = [np.ones(o.shape) if self.owns(o) else o for o in operands]
            operation.computation(Operands(*stand_ins), lengths)
        arrays = list(filter(self.owns, operands))

        def prepared(operand: Any) -> Any:
            if not self.owns(operand):
                return Constant.of(operand)
            # Under shard_map, an operand that all devices share gets a gradient from each of them.
            return varying_like(_converted(operand), arrays)

        return _apply(_Forward(operation, tuple(lengths)), *jax.tree.map(prepared, operands))


JAX = Jax()
