"""A call as a custom operator on five arrays, which is how torch and JAX see it."""

import itertools
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._arrays import FLOAT32, FLOAT64, store
from ._batch import Batch
from ._computation import Computation
from ._gradients import Arguments, pull_back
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
    """The rest of the call, in built-in types. Its methods take the `lengths` of ragged paths."""

    every: bool
    depth: int
    by_half_life: bool
    time_letter: bool
    threads: int | None
    flat: bool
    words: tuple[Word, ...] | None
    log: bool
    single: bool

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
        batch = Batch.of(x, times, dt, None)
        options = Options.of(
            batch.dim, self.depth, rates, self.time_letter, self.threads, self.words
        )
        given = Arguments(x=x, rates=rates, half_life=half_life, times=times, start=start)
        return Computation.of(batch, options, start, self.log, self.every), given

    def forward(self, operands: Operands, lengths: Sequence[int]) -> NDArray[Any]:
        """The result."""
        computation, _ = self.computation(operands, lengths)
        return computation.run(dtype=self.dtype)

    def backward(
        self, operands: Operands, lengths: Sequence[int], cotangent: object, wanted: Sequence[bool]
    ) -> list[NDArray[Any]]:
        """The gradient in each operand that is `wanted`, in its shape and type."""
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
            if operand.dtype != FLOAT64:
                wide, gradient = gradient, np.empty(operand.shape, operand.dtype)
                store(f"the gradient in {name}", wide, gradient)
            gradients.append(gradient)
        return gradients
