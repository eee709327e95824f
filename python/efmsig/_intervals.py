"""An index over one long path."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import Floats, allocate, as_floats
from ._call import Call, PathKeywords
from ._keywords import Unpack, takes_keywords
from ._sampling import on_clock
from ._times import as_clock


class Intervals:
    """Gives the signature of any interval of one path, in time logarithmic in its length.

    The parameters are those of `signature`.

    >>> Intervals([0, 1, 3, 6], 1, 0.0).signature(0.5, [2, 3])
    array([[1.5, 2.5],
           [2.5, 5.5]])
    """

    __module__ = "efmsig"

    @takes_keywords()
    def __init__(
        self,
        x: ArrayLike,
        depth: int,
        rates: ArrayLike | None = None,
        **keywords: Unpack[PathKeywords],
    ) -> None:
        call = Call.of(x, depth, rates, keywords)
        transform, self._unit = call.options.transform(), call.time_unit
        self._index, self._size = _core.Intervals(transform, call.batch), transform.size
        times = call.batch.given
        self._first = None if times is None else as_clock(times).reshape(-1)[:1].copy()

    def signature(self, start: Any, end: Any) -> Floats:
        """The signatures between these times, which broadcast, with the words on the last axis.

        Times are of the kind that the path has, or count from 0, and may lie between samples. An
        interval has any jump at its end, and none at its start unless that is the first time.
        """

        def read(name: str, times: Any) -> Floats:
            counted = on_clock(name, times, self._first, (1,), self._unit)
            return counted.reshape(as_clock(times, name).shape)

        starts, ends = np.broadcast_arrays(read("start", start), read("end", end))
        out = allocate((*starts.shape, self._size))
        self._index.signatures(as_floats("start", starts), as_floats("end", ends), out)
        return out
