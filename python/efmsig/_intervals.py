"""An index over one long path."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import Floats, allocate, as_floats
from ._batch import Batch
from ._options import Options, Words
from ._rates import HalfLife, as_timed_rates
from ._sampling import on_clock
from ._times import Duration, TimeUnit, as_clock
from ._unframe import unframe


class Intervals:
    """Gives the signature of any interval of one path, in time logarithmic in its length.

    The parameters are those of `signature`.

    >>> Intervals([0, 1, 3, 6], 1, 0.0).signature(0.5, [2, 3])
    array([[1.5, 2.5],
           [2.5, 5.5]])
    """

    __module__ = "efmsig"

    def __init__(
        self,
        x: ArrayLike,
        depth: int,
        rates: ArrayLike | None = None,
        *,
        half_life: HalfLife | None = None,
        times: Any = None,
        dt: Duration = 1.0,
        time_letter: bool = True,
        threads: int | None = None,
        words: Words | None = None,
        time_unit: TimeUnit | None = None,
    ) -> None:
        x, times = unframe(x, times, dt)
        rates, self._unit = as_timed_rates(rates, half_life, times, dt, time_unit)
        batch = Batch.of(x, times, dt, self._unit)
        transform = Options.of(batch.dim, depth, rates, time_letter, threads, words).transform()
        self._index, self._size = _core.Intervals(transform, batch.paths), transform.size
        self._first = None if times is None else as_clock(times).reshape(-1)[:1].copy()

    def signature(self, start: Any, end: Any) -> Floats:
        """The signatures between these times, which broadcast, with the words on the last axis.

        Times are of the kind that the path has, or count from 0, and may lie between samples. An
        interval has any jump at its end, and none at its start unless that is the first time.
        """
        starts, ends = np.broadcast_arrays(
            *(
                on_clock(name, it, self._first, (1,), self._unit).reshape(as_clock(it, name).shape)
                for name, it in (("start", start), ("end", end))
            )
        )
        out = allocate((*starts.shape, self._size))
        self._index.signatures(as_floats("start", starts), as_floats("end", ends), out)
        return out
