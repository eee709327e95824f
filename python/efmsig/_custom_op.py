"""A call as a custom operator on five arrays, which is how torch and JAX see it."""

import itertools
import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._arrays import FLOAT32, FLOAT64
from ._batch import Batch
from ._computation import Computation
from ._gradients import Arguments, pull_back
from ._missing import Missing
from ._options import Options, Word
from ._rates import as_rates

FIRST_ORDER_ONLY = (
    "efmsig has first derivatives in reverse mode only: a second derivative or a forward-mode "
    "derivative of a signature is not implemented"
)


class Operands(NamedTuple):
    """All that may have a gradient. The samples of ragged paths follow one another."""

    x: Any
    # The rates, or the half-lives.
    fading: Any
    times: Any
    dt: Any
    start: Any


class CustomOp(NamedTuple):
    """The rest of the call, in built-in types. Its methods take the `lengths` of ragged paths.

    Programs saved by ``torch.export`` hold these fields in order, so a new one needs a default.
    """

    every: bool
    depth: int
    by_half_life: bool
    time_letter: bool
    threads: int | None
    flat: bool
    words: tuple[Word, ...] | None
    log: bool
    single: bool
    # Whether the caller goes on to round the result to float16.
    half: bool = False
    missing: Missing = "error"

    @property
    def dtype(self) -> np.dtype[Any]:
        """The type of the result."""
        return FLOAT32 if self.single else FLOAT64

    def shape(self, x: Sequence[int], lengths: Sequence[int]) -> tuple[int, ...]:
        """The shape of the result for samples of shape `x`, whose length may be a symbol."""
        options = Options.of(int(x[-1]), self.depth, 0.0, self.time_letter, None, self.words)
        rows = x[:-1] if self.every else (len(lengths),) if lengths else x[:-2]
        return (*rows, options.columns(self.log).size)

    def computation(
        self, operands: Operands, lengths: Sequence[int]
    ) -> tuple[Computation, Arguments]:
        """The computation, and the arguments that it was made of."""
        x, fading, times, dt, start = operands
        if lengths:
            cuts = list(itertools.accumulate(lengths))[:-1]
            x, times = np.split(x, cuts), None if times is None else np.split(times, cuts)
        if start is None:
            start = "flat" if self.flat else "empty"
        half_life = fading if self.by_half_life else None
        rates = as_rates(None if self.by_half_life else fading, half_life)
        batch = Batch.of(x, times, dt, None, self.missing)
        options = Options.of(
            batch.dim, self.depth, rates, self.time_letter, self.threads, self.words
        )
        given = Arguments(x=x, rates=rates, half_life=half_life, times=times, start=start)
        return Computation.of(batch, options, start, self.log, self.every), given

    def forward(self, operands: Operands, lengths: Sequence[int]) -> NDArray[Any]:
        """The result."""
        computation, _ = self.computation(operands, lengths)
        result = computation.run(dtype=self.dtype)
        if self.half and max(result.max(), -result.min()) > np.finfo(np.float16).max:
            raise ArithmeticError("the signature overflows float16: use bfloat16, or scale x")
        return result

    def backward(
        self,
        operands: Operands,
        lengths: Sequence[int],
        cotangent: NDArray[Any],
        wanted: Sequence[bool],
    ) -> list[NDArray[Any]]:
        """The gradient in each operand that is `wanted`, in its shape and type.

        Loss scaling overflows on purpose, and looks for that in the gradients. So one that is too
        large for its type is infinite, and a cotangent that is not finite gives NaN.
        """
        try:
            return self._gradients(operands, lengths, cotangent, wanted)
        except ValueError:
            finite = np.isfinite(cotangent).all(axis=-1)
            if finite.all():
                raise
        cleaned = np.where(finite[..., None], cotangent, 0)
        gradients = self._gradients(operands, lengths, cleaned, wanted)
        if self.every and lengths:
            finite = np.logical_and.reduceat(finite, np.cumsum([0, *lengths[:-1]]))
        elif self.every:
            finite = finite.all(axis=-1)
        names = itertools.compress(Operands._fields, wanted)
        for name, gradient in zip(names, gradients, strict=True):
            gradient[_used_by(~finite, name, gradient.shape, lengths)] = np.nan
        return gradients

    def _gradients(
        self, operands: Operands, lengths: Sequence[int], cotangent: object, wanted: Sequence[bool]
    ) -> list[NDArray[Any]]:
        names = Operands("x", "half_life" if self.by_half_life else "rates", "times", "dt", "start")
        steps = None
        if Operands(*wanted).dt:
            # Sample k is at the time k dt.
            steps = np.concatenate([np.arange(n) for n in lengths or operands.x.shape[-2:-1]])
            timed = operands._replace(times=steps * float(operands.dt), dt=1.0)
            computation, given = self.computation(timed, lengths)
        else:
            computation, given = self.computation(operands, lengths)
        asked = list(itertools.compress(zip(names, operands, strict=True), wanted))
        fields = ["times" if name == "dt" else name for name, _ in asked]
        found, gradients = pull_back(computation, cotangent, given, fields), []
        for (name, operand), field in zip(asked, fields, strict=True):
            gradient = getattr(found, field)
            if isinstance(gradient, list):
                gradient = np.concatenate(gradient)
            gradient = np.asarray(gradient @ steps if name == "dt" else gradient)
            with np.errstate(over="ignore", under="ignore"):
                gradients.append(gradient.astype(operand.dtype, copy=False))
        return gradients


def _used_by(paths: Any, name: str, shape: tuple[int, ...], lengths: Sequence[int]) -> Any:
    """An index of the entries of the operand `name` that go into the `paths` that are True."""
    if name in ("fading", "dt") or paths.all():
        return ...
    if lengths and name != "start":
        return np.repeat(paths, lengths)
    # Times and states are broadcast over the batch.
    batch = shape[: -2 if name == "x" else -1]
    rows = np.arange(math.prod(batch)).reshape(batch)
    return np.isin(rows, np.broadcast_to(rows, paths.shape)[paths])
