"""The signature of a series that arrives a sample at a time."""

from collections.abc import Sequence
from typing import Any

from numpy.typing import ArrayLike

from . import _core
from ._arrays import Floats, as_floats, as_list, as_number
from ._options import Options, Start, Word, Words, as_word
from ._rates import HalfLife, as_rates, as_timed_rates
from ._times import Duration, TimeUnit, as_clock, as_duration, unit_name

# The version of the pickled state.
_VERSION = 1


class Stream:
    """A signature that is kept up to date, in constant memory. It can be pickled and copied.

    The parameters are those of `signature`, and `dim` is the number of channels.

    >>> live = Stream(1, 2, 0.0)
    >>> live.push(1.0, [3.0])
    >>> live[1, 1]
    4.5
    """

    __module__ = "efmsig"
    __slots__ = ("_options", "_stream", "_time_unit", "_transform")

    def __init__(
        self,
        dim: int,
        depth: int,
        rates: ArrayLike | None = None,
        *,
        half_life: HalfLife | None = None,
        time_letter: bool = True,
        start: Start = "empty",
        words: Words | None = None,
        time_unit: TimeUnit | None = None,
    ) -> None:
        # As a model names it, so that a pickle holds only text.
        self._time_unit = None if time_unit is None else unit_name(time_unit)
        if time_unit is None:
            rates = as_rates(rates, half_life)
        else:
            rates, _ = as_timed_rates(rates, half_life, None, 1.0, time_unit)
        self._options = Options.of(dim, depth, rates, time_letter, None, words)
        self._transform = self._options.transform(start)
        self._stream = _core.Stream(self._transform)

    def push(self, dt: Duration, dx: ArrayLike) -> None:
        """Appends a straight segment that lasts `dt` and moves the channels by `dx`.

        A timedelta counts in the `time_unit`, days by default. After an error the stream is as
        it was.
        """
        self._stream.push(self._duration(dt), as_list("dx", dx), None)

    def push_lifted(self, dt: Duration, dx: ArrayLike, lift: ArrayLike) -> None:
        """Appends a step of a rough path, which brings its own iterated integrals of order two.

        ``lift[i, j]`` is the integral over the step of ``X[i] - X[i] at its start`` against
        ``X[j]``. An Itô lift gives the Itô signature, as the steps shrink.
        """
        integrals = as_floats("lift", lift).reshape(-1).tolist()
        self._stream.push(self._duration(dt), as_list("dx", dx), integrals)

    def _duration(self, dt: Duration) -> float:
        if isinstance(dt, float) or as_clock(dt, "dt").dtype.kind != "m":
            return as_number("dt", dt)
        if self._time_unit is None and 0 < as_duration("dt", dt, "us") < 1:
            raise ValueError(
                f"dt is {dt!r}, which may be a plain number that became a timedelta: if it is "
                "meant, give the stream a time_unit"
            )
        return as_duration("dt", dt, self._time_unit)

    @property
    def values(self) -> Floats:
        """A copy of the signature now, in the order of `words`."""
        return self._stream.values()

    @property
    def state(self) -> Floats:
        """A copy of all that the stream remembers, for `restore` or as a `start`.

        It equals `values`, except for a list of words: then it holds all their prefixes.
        """
        return self._stream.state()

    def restore(self, state: ArrayLike) -> None:
        """Goes back to a saved `state`."""
        self._stream.restore(as_floats("state", state))

    def __getitem__(self, word: Sequence[int] | int) -> float:
        """The coefficient of a word: ``live[1, 0]``. That of the empty word is 1."""
        letters = as_word(word if hasattr(word, "__len__") else (word,))
        value = self._stream.get(letters)
        if value is None:
            raise KeyError(f"the stream does not compute the word {list(letters)}")
        return value

    # Python would otherwise iterate by indexing, which here means words.
    __iter__ = None

    @property
    def dim(self) -> int:
        """The number of channels."""
        return self._options.dim

    @property
    def depth(self) -> int:
        """The truncation order."""
        return self._options.depth

    @property
    def time_letter(self) -> bool:
        """Whether time is the letter 0."""
        return self._options.time_letter

    @property
    def rates(self) -> list[float]:
        """One rate a letter."""
        return self._transform.rates

    @property
    def words(self) -> list[Word]:
        """The word of each value."""
        return list(map(tuple, self._transform.words()))

    @property
    def labels(self) -> list[str]:
        """The column name of each value."""
        return self._transform.labels()

    def __repr__(self) -> str:
        words = "" if self._options.words is None else f", words={self._options.words}"
        time_letter = "" if self.time_letter else ", time_letter=False"
        return f"Stream({self.dim}, {self.depth}, {self.rates}{time_letter}{words})"

    def __getstate__(self) -> dict[str, Any]:
        # Built-in types only, so that a pickle does not depend on NumPy's version.
        return {
            "version": _VERSION,
            "dim": self.dim,
            "depth": self.depth,
            "rates": self.rates,
            "time_letter": self.time_letter,
            "words": self._options.words,
            "state": self.state.tolist(),
        } | ({} if self._time_unit is None else {"time_unit": self._time_unit})

    def __setstate__(self, stored: dict[str, Any]) -> None:
        if stored.get("version") != _VERSION:
            raise ValueError(
                f"the pickled stream has version {stored.get('version')!r}, and this efmsig reads "
                f"version {_VERSION}: upgrade efmsig"
            )
        Stream.__init__(
            self,
            stored["dim"],
            stored["depth"],
            stored["rates"],
            time_letter=stored["time_letter"],
            start=stored["state"],
            words=stored["words"],
            time_unit=stored.get("time_unit"),
        )
