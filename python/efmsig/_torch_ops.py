"""Tensors as the operands of the operation."""

from collections.abc import Callable
from typing import Any

import numpy as np
import torch
from torch import Tensor

from ._array_library import ArrayLibrary, Result, as_constant, check_device
from ._custom_op import CustomOp, Operands
from ._torch_dispatch import FORWARD

_FLOATS = (torch.float32, torch.float64)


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
        return FORWARD(str(tuple(operation)), lengths, *operands)

    def untraced(self, function: Callable[..., Result], *arguments: object) -> Result:
        result: Result = _untraced(function, *arguments)
        return result


TORCH = Torch()
