"""A batch of paths with its transform and its starts, ready to run."""

import itertools
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._arrays import FLOAT64, Floats, allocate, as_flag, as_floats, check_out, store
from ._batch import Batch
from ._options import Options, Start, as_start
from ._overlap import may_overlap
from ._sampling import Sampling

ADVICE = "lower the depth, list the words you need, or pass less at once"

# The values of logarithms that are held in float64 on their way to float32.
_LOG_BLOCK = 1 << 18


class Computation(NamedTuple):
    """What a call computes: the last row of each path, or `every` row."""

    batch: Batch
    transform: _core.Transform
    logarithm: _core.LogSignature | None
    # A state for each path, unless they all have the transform's.
    states: Floats | None
    every: bool
    sampling: Sampling | None = None
    robust: bool = False

    @classmethod
    def of(
        cls, batch: Batch, options: Options, start: Start, log: bool, every: bool
    ) -> "Computation":
        """Checks all but the samples."""
        start = as_start(start)
        if isinstance(start, str) or start.ndim == 1:
            transform, states = options.transform(start), None
        else:
            transform, states = options.transform(), _for_each_path(start, batch.shape)
        logarithm = options.logarithm() if as_flag("log", log) else None
        return cls(batch, transform, logarithm, states, every)

    def sampled(self, sampling: Sampling | None, robust: bool) -> "Computation":
        """The same, in a window or at other times, and perhaps normalised."""
        return self._replace(sampling=sampling, robust=as_flag("robust", robust))

    @property
    def shape(self) -> tuple[int, ...]:
        """The shape of the result. The rows of ragged paths follow one another."""
        rows = self.batch.rows() if self.every else self.batch.shape
        if self.every and self.sampling and self.sampling.counts:
            counts = self.sampling.counts
            rows = (sum(counts),) if self.batch.ragged else (*self.batch.shape, counts[0])
        return (*rows, (self.logarithm or self.transform).size)

    def run(self, out: object = None, dtype: np.dtype[Any] = FLOAT64) -> NDArray[Any]:
        """The result, in `out` or in a new array."""
        computation, shape = self, self.shape
        if out is None:
            result = allocate(shape, ADVICE, dtype)
        else:
            result = check_out(out, shape, dtype)
            computation = self._apart_from(result)
        if self.logarithm is None and (
            dtype == FLOAT64 or (self.every and not (self.sampling or self.robust))
        ):
            computation._fill(result)
        elif self.logarithm is None:
            store("the signature", computation.signatures(), result)
        elif dtype == FLOAT64:
            self.logarithm.apply(computation.signatures(), result)
        else:
            _narrow_logarithms(self.logarithm, computation.signatures(), result)
        return result

    def signatures(self) -> Floats:
        """The result before any logarithm is taken."""
        signatures = allocate((*self.shape[:-1], self.transform.size), ADVICE)
        self._fill(signatures)
        return signatures

    def split(self, rows: NDArray[Any]) -> list[NDArray[Any]]:
        """`rows`, which has those of each path in turn, as a view for each path."""
        counts = (self.sampling and self.sampling.counts) or self.batch.lengths()
        return np.split(rows, list(itertools.accumulate(counts))[:-1])

    def _fill(self, out: NDArray[Any]) -> None:
        if self.sampling:
            _core.sample(self.transform, self.batch, self.states, self.sampling, out)
        else:
            self.transform.run(self.batch, self.states, self.every, out)
        if self.robust:
            _core.normalise(self.transform, out)

    def _apart_from(self, out: NDArray[Any]) -> "Computation":
        """The same computation, with a copy of whatever shares memory with `out`."""
        states = self.states
        if states is not None and may_overlap(states, out):
            states = states.copy()
        return self._replace(batch=self.batch.apart_from(out), states=states)


def _for_each_path(states: Floats, shape: tuple[int, ...]) -> Floats:
    if states.shape[:-1] == shape:
        return states
    try:
        return as_floats("start", np.broadcast_to(states, (*shape, states.shape[-1])))
    except ValueError:
        raise ValueError(
            f"start has the shape {states.shape}, expected one state, or states in the shape "
            f"{shape} of the batch"
        ) from None


def _narrow_logarithms(
    logarithm: _core.LogSignature, signatures: Floats, out: NDArray[Any]
) -> None:
    signatures, out = signatures.reshape(-1, signatures.shape[-1]), out.reshape(-1, logarithm.size)
    count = max(_LOG_BLOCK // logarithm.size, 1)
    for first in range(0, len(out), count):
        rows = slice(first, first + count)
        block = np.empty(out[rows].shape)
        logarithm.apply(signatures[rows], block)
        store("the log-signature", block, out[rows])
