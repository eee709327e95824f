"""The operation as custom operators of torch, and the autograd function around them."""

import ast
import dataclasses
import functools
import itertools
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import torch
from torch import Tensor

from ._array_library import ArrayLibrary, Result, as_constant, check_device
from ._custom_op import FIRST_ORDER_ONLY, CustomOp, Operands

_FLOATS = (torch.float32, torch.float64)
# An operator takes no tuples of tuples, so the operation goes in as its text.
_ARGUMENTS = (
    "str operation, SymInt[] lengths, Tensor x, Tensor fading, Tensor? times, Tensor dt, "
    "Tensor? start"
)


@functools.lru_cache(maxsize=32)
def _parse(text: str) -> CustomOp:
    return CustomOp(*ast.literal_eval(text))


def _in_numpy(tensors: Sequence[Tensor | None]) -> Operands:
    return Operands(*(None if tensor is None else tensor.numpy(force=True) for tensor in tensors))


def _padded(gradients: Sequence[Tensor], wanted: Sequence[bool]) -> tuple[Tensor, ...]:
    """A tensor for each operand, which is empty if its gradient is not wanted."""
    found = iter(gradients)
    return tuple(next(found) if flag else torch.empty(0, device="cpu") for flag in wanted)


@torch.library.custom_op("efmsig::forward", mutates_args=(), schema=f"({_ARGUMENTS}) -> Tensor")
def _forward(operation: str, lengths: list[int], *operands: Tensor | None) -> Tensor:
    return torch.from_numpy(_parse(operation).forward(_in_numpy(operands), lengths))


@_forward.register_fake
def _forward_fake(operation: str, lengths: list[int], x: Tensor, *_: Tensor | None) -> Tensor:
    known = _parse(operation)
    dtype = torch.float32 if known.single else torch.float64
    return x.new_empty(known.shape(x.shape, lengths), dtype=dtype)


@torch.library.custom_op(
    "efmsig::backward",
    mutates_args=(),
    schema=f"(Tensor cotangent, bool[] wanted, {_ARGUMENTS}) -> ({', '.join(['Tensor'] * 5)})",
)
def _backward(
    cotangent: Tensor, wanted: list[bool], operation: str, lengths: list[int], *operands: Any
) -> tuple[Tensor, ...]:
    weights = cotangent.numpy(force=True)
    gradients = _parse(operation).backward(_in_numpy(operands), lengths, weights, wanted)
    return _padded(list(map(torch.from_numpy, gradients)), wanted)


@_backward.register_fake
def _backward_fake(
    cotangent: Tensor, wanted: list[bool], operation: str, lengths: list[int], *operands: Any
) -> tuple[Tensor, ...]:
    asked = itertools.compress(operands, wanted)
    return _padded([operand.new_empty(operand.shape) for operand in asked], wanted)


@dataclasses.dataclass(frozen=True)
class _Static:
    """The arguments that are not tensors. `torch.func` would take a list for one of tensors."""

    operation: str
    lengths: list[int]


class _Signature(torch.autograd.Function):
    """The operator with its derivatives. In forward mode, the bare operator would give zeros."""

    generate_vmap_rule = True

    @staticmethod
    def forward(static: _Static, *operands: Tensor | None) -> Any:
        return _forward(static.operation, static.lengths, *operands)

    @staticmethod
    def setup_context(ctx: Any, inputs: tuple[Any, ...], output: Tensor) -> None:
        ctx.static = inputs[0]
        ctx.save_for_backward(*inputs[1:])
        ctx.save_for_forward(*inputs[1:])

    @staticmethod
    def backward(ctx: Any, cotangent: Tensor) -> tuple[Tensor | None, ...]:
        wanted = list(ctx.needs_input_grad[1:])
        gradients = _Gradients.apply(ctx.static, wanted, cotangent, *ctx.saved_tensors)
        return None, *(gradients[k] if flag else None for k, flag in enumerate(wanted))

    @staticmethod
    def jvp(ctx: Any, *tangents: Tensor) -> Any:
        raise NotImplementedError(FIRST_ORDER_ONLY)


class _Gradients(torch.autograd.Function):
    """The backward pass, as a node that refuses to be differentiated."""

    generate_vmap_rule = True

    @staticmethod
    def forward(static: _Static, wanted: list[bool], cotangent: Tensor, *operands: Any) -> Any:
        return _backward(cotangent, wanted, static.operation, static.lengths, *operands)

    @staticmethod
    def setup_context(ctx: Any, inputs: tuple[Any, ...], output: Any) -> None:
        pass

    @staticmethod
    def backward(ctx: Any, *cotangents: Tensor) -> Any:
        raise NotImplementedError(FIRST_ORDER_ONLY)

    jvp = backward


# Dynamo would trace the backward pass as a constant, so that second derivatives would be zero.
@torch.compiler.allow_in_graph  # type: ignore[untyped-decorator, unused-ignore]
def _apply(operation: str, lengths: list[int], *operands: Tensor | None) -> Any:
    return _Signature.apply(_Static(operation, lengths), *operands)


@torch.compiler.disable  # type: ignore[untyped-decorator, unused-ignore]
def _untraced(function: Callable[..., Any], *arguments: object) -> Any:
    return function(*arguments)


def _constant(name: str, value: object) -> Tensor:
    # The copy keeps the backward pass right if the array changes in the meantime.
    return torch.from_numpy(as_constant(name, value).copy())


class Torch(ArrayLibrary):
    """Every operand is a tensor on the CPU."""

    def owns(self, value: object) -> bool:
        return isinstance(value, Tensor)

    def is_plain(self, value: object) -> bool:
        # The compiler has made a tensor of any array that it traces.
        traced = torch.compiler.is_dynamo_compiling() and isinstance(value, np.ndarray)
        return traced or super().is_plain(value)

    def adopt(self, name: str, value: Any) -> Tensor:
        if not isinstance(value, Tensor):
            if not (torch.compiler.is_dynamo_compiling() and self.is_plain(value)):
                return self.untraced(_constant, name, value)
            tensor = torch.as_tensor(value)
            exact = isinstance(value, np.ndarray) or not tensor.is_floating_point()
            return tensor if exact else torch.tensor(value, dtype=torch.float64)
        check_device(name, value.device.type, ".cpu()")
        return value.float() if value.is_floating_point() and value.dtype not in _FLOATS else value

    def join(self, parts: list[Tensor], stack: bool) -> Tensor:
        if any(part.dtype != parts[0].dtype for part in parts):
            parts = [part.to(torch.promote_types(part.dtype, torch.float64)) for part in parts]
        return torch.stack(parts) if stack else torch.cat(parts)

    def split(self, rows: Tensor, lengths: list[int]) -> list[Tensor]:
        return list(torch.split(rows, lengths))

    def is_single(self, x: Tensor, dtype: Any) -> bool:
        if dtype is not None and dtype not in _FLOATS:
            raise ValueError(f"dtype is {dtype!r:.60}, expected torch.float32 or torch.float64")
        return bool((x.dtype if dtype is None else dtype) == torch.float32)

    def apply(self, operation: CustomOp, operands: Operands, lengths: list[int]) -> Any:
        return _apply(str(tuple(operation)), lengths, *operands)

    def untraced(self, function: Callable[..., Result], *arguments: object) -> Result:
        result: Result = _untraced(function, *arguments)
        return result


TORCH = Torch()
