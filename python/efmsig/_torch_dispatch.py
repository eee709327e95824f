"""The operation and its backward pass as operators in torch's dispatcher.

``torch.export`` and ``torch.compile`` record operators and drop the Python around them, so the
derivatives are registered on the operators themselves. ``torch.library.custom_op`` cannot do that:
its operators give zeros in forward mode, and ``torch.func.grad`` refuses them.
"""

import ast
import dataclasses
import functools
import itertools
from collections.abc import Callable, Sequence
from typing import Any

import torch
from torch import Tensor

from ._custom_op import FIRST_ORDER_ONLY, CustomOp, Operands

# Saved programs name these operators, so their names and arguments must stay. An operator takes no
# tuples of tuples, so the operation goes in as its text.
_ARGUMENTS = (
    "str operation, SymInt[] lengths, Tensor x, Tensor fading, Tensor? times, Tensor dt, "
    "Tensor? start"
)
_LIBRARY: Any = torch.library.Library("efmsig", "FRAGMENT")  # type: ignore[no-untyped-call, unused-ignore]
_LIBRARY.define(f"forward({_ARGUMENTS}) -> Tensor", tags=[torch.Tag.pt2_compliant_tag])
_LIBRARY.define(
    f"backward(Tensor cotangent, bool[] wanted, {_ARGUMENTS}) -> ({', '.join(['Tensor'] * 5)})",
    tags=[torch.Tag.pt2_compliant_tag],
)
FORWARD = torch.ops.efmsig.forward.default
_BACKWARD = torch.ops.efmsig.backward.default


@functools.lru_cache(maxsize=32)
def _parse(text: str) -> CustomOp:
    return CustomOp(*ast.literal_eval(text))


def _in_numpy(tensors: Sequence[Tensor | None]) -> Operands:
    return Operands(*(None if tensor is None else tensor.numpy(force=True) for tensor in tensors))


def _padded(gradients: Sequence[Tensor], wanted: Sequence[bool]) -> tuple[Tensor, ...]:
    """A tensor for each operand, which is empty if its gradient is not wanted."""
    found = iter(gradients)
    return tuple(next(found) if flag else torch.empty(0, device="cpu") for flag in wanted)


def _forward(operation: str, lengths: list[int], *operands: Tensor | None) -> Tensor:
    return torch.from_numpy(_parse(operation).forward(_in_numpy(operands), lengths))


def _forward_fake(operation: str, lengths: list[int], x: Tensor, *_: Tensor | None) -> Tensor:
    known = _parse(operation)
    dtype = torch.float32 if known.single else torch.float64
    return x.new_empty(known.shape(x.shape, lengths), dtype=dtype)


def _backward(
    cotangent: Tensor, wanted: list[bool], operation: str, lengths: list[int], *operands: Any
) -> tuple[Tensor, ...]:
    weights = cotangent.numpy(force=True)
    gradients = _parse(operation).backward(_in_numpy(operands), lengths, weights, wanted)
    return _padded(list(map(torch.from_numpy, gradients)), wanted)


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
    """The forward operator's node in the graph of autograd."""

    @staticmethod
    def forward(static: _Static, *operands: Tensor | None) -> Any:
        with torch._C._AutoDispatchBelowAutograd():
            return FORWARD(static.operation, static.lengths, *operands)

    @staticmethod
    def setup_context(ctx: Any, inputs: tuple[Any, ...], output: Tensor) -> None:
        ctx.static = inputs[0]
        ctx.save_for_backward(*inputs[1:])

    @staticmethod
    def backward(ctx: Any, cotangent: Tensor) -> tuple[Tensor | None, ...]:
        static, wanted = ctx.static, list(ctx.needs_input_grad[1:])
        found = _BACKWARD(cotangent, wanted, static.operation, static.lengths, *ctx.saved_tensors)
        return None, *(found[k] if flag else None for k, flag in enumerate(wanted))

    @staticmethod
    def jvp(ctx: Any, *tangents: Tensor) -> Any:
        raise NotImplementedError(FIRST_ORDER_ONLY)

    @staticmethod
    def vmap(info: Any, axes: Sequence[Any], *arguments: Any) -> Any:
        return torch.stack(_at_each_index(_Signature, info.batch_size, axes, arguments)), 0


class _Gradients(torch.autograd.Function):
    """The backward operator's node, which refuses to be differentiated."""

    @staticmethod
    def forward(static: _Static, wanted: list[bool], cotangent: Tensor, *operands: Any) -> Any:
        with torch._C._AutoDispatchBelowAutograd():
            return _BACKWARD(cotangent, wanted, static.operation, static.lengths, *operands)

    @staticmethod
    def setup_context(ctx: Any, inputs: tuple[Any, ...], output: Any) -> None:
        pass

    @staticmethod
    def backward(ctx: Any, *cotangents: Tensor) -> Any:
        raise NotImplementedError(FIRST_ORDER_ONLY)

    jvp = backward

    @staticmethod
    def vmap(info: Any, axes: Sequence[Any], *arguments: Any) -> Any:
        found = _at_each_index(_Gradients, info.batch_size, axes, arguments)
        return tuple(map(torch.stack, zip(*found, strict=True))), 0


def _at_each_index(
    function: Any, count: int, axes: Sequence[Any], arguments: Sequence[Any]
) -> list[Any]:
    """The results of an autograd `function` along the `axes` of its arguments that are mapped."""
    columns = [
        argument.unbind(axis) if isinstance(axis, int) else [argument] * count
        for argument, axis in zip(arguments, axes, strict=True)
    ]
    return [function.apply(*row) for row in zip(*columns, strict=True)]


def _forward_autograd(operation: str, lengths: list[int], *operands: Tensor | None) -> Any:
    return _Signature.apply(_Static(operation, lengths), *operands)


def _backward_autograd(
    cotangent: Tensor, wanted: list[bool], operation: str, lengths: list[int], *operands: Any
) -> Any:
    return _Gradients.apply(_Static(operation, lengths), wanted, cotangent, *operands)


def _register(
    name: str, kernel: Callable[..., Any], fake: Callable[..., Any], autograd: Callable[..., Any]
) -> None:
    # Dynamo must not trace a kernel that runs between two of its graphs.
    untraced: Callable[..., Any] = torch.compiler.disable
    _LIBRARY.impl(name, untraced(kernel), "CompositeExplicitAutograd")
    torch.library.register_fake(f"efmsig::{name}", fake, lib=_LIBRARY)
    # The transforms of `torch.func` take an autograd function only before they have begun on a
    # call, which is at the second of these keys.
    for key in ("Autograd", "FuncTorchDynamicLayerFrontMode"):
        _LIBRARY.impl(name, untraced(autograd), key)


_register("forward", _forward, _forward_fake, _forward_autograd)
_register("backward", _backward, _backward_fake, _backward_autograd)
