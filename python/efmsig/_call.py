"""The keywords of calls on paths, and the reading of such a call's arguments.

`efmsig.signature` documents what each keyword means.
"""

from collections.abc import Sequence
from typing import Annotated, Any, NamedTuple, TypedDict

from numpy.typing import ArrayLike

from ._batch import Batch
from ._frame_paths import split_frames
from ._keywords import Default
from ._missing import Missing
from ._options import Options, Start, Words
from ._rates import HalfLife, as_timed_rates
from ._sampling import as_window
from ._times import Duration, TimeUnit

Paths = ArrayLike | Sequence[ArrayLike]
Times = ArrayLike | Sequence[Any]


class ClockKeywords(TypedDict, total=False):
    """When the samples are, and how fast they fade."""

    half_life: Annotated[HalfLife | None, Default(None)]
    times: Annotated[Any, Default(None)]
    dt: Annotated[Duration, Default(1.0)]


class CommonKeywords(TypedDict, total=False):
    """What every call on paths takes, whichever library holds them."""

    missing: Annotated[Missing, Default("error")]
    time_unit: Annotated[TimeUnit | None, Default(None)]
    time_letter: Annotated[bool, Default(True)]
    threads: Annotated[int | None, Default(None)]


class WordsKeyword(TypedDict, total=False):
    """A list of words, in place of all words to the depth."""

    words: Annotated[Words | None, Default(None)]


class StartKeyword(TypedDict, total=False):
    """The signature before the first sample."""

    start: Annotated[Start, Default("empty")]


class LogKeyword(TypedDict, total=False):
    """The log-signature, in place of the signature."""

    log: Annotated[bool, Default(False)]


class RobustKeyword(TypedDict, total=False):
    """The robust normalisation."""

    robust: Annotated[bool, Default(False)]


class PathKeywords(ClockKeywords, CommonKeywords, WordsKeyword, total=False):
    """What a `Call` is read from."""


class GradientKeywords(PathKeywords, StartKeyword, LogKeyword, total=False):
    """Those of `efmsig.signature` that gradients can go through."""


class SignatureKeywords(GradientKeywords, RobustKeyword, total=False):
    """All those of `efmsig.signature`."""

    window: Annotated[Duration | str | None, Default(None)]


class Call(NamedTuple):
    """The checked paths and options of a call."""

    batch: Batch
    options: Options
    # The window or the burn-in, in the unit of the batch's clocks.
    span: float | None
    # The unit that the clocks were read in.
    time_unit: TimeUnit | None
    # The arguments in the caller's shapes, once out of any frame. Gradients take these shapes.
    x: Any
    times: Any
    rates: ArrayLike

    @classmethod
    def of(
        cls,
        x: Any,
        depth: int,
        rates: ArrayLike | None,
        keywords: PathKeywords,
        *,
        span: Duration | str | None = None,
        span_name: str = "window",
    ) -> "Call":
        """Reads the arguments. `span` is a length of time, which errors call `span_name`."""
        dt, given_unit, missing = keywords["dt"], keywords["time_unit"], keywords["missing"]
        x, times = split_frames(x, keywords["times"], dt, missing != "error")
        rates, unit = as_timed_rates(rates, keywords["half_life"], times, dt, given_unit)
        length, unit = as_window(span_name, span, times, dt, given_unit, unit)
        batch = Batch.of(x, times, dt, unit, missing)
        return cls(
            batch, as_options(batch.dim, depth, rates, keywords), length, unit, x, times, rates
        )


def as_options(dim: int, depth: int, rates: ArrayLike, keywords: PathKeywords) -> Options:
    """The options of the transform that a call asks for."""
    return Options.of(
        dim, depth, rates, keywords["time_letter"], keywords["threads"], keywords["words"]
    )
