"""The options that all numerical calls share, checked and turned into a transform."""

import contextlib
import functools
import re
from collections.abc import Iterable, Sequence
from typing import Any, Literal, NamedTuple

from numpy.typing import ArrayLike

from . import _core
from ._arrays import Floats, as_count, as_flag, as_floats, as_list

Word = tuple[int, ...]
Words = Iterable[Sequence[int] | str]
Start = Literal["empty", "flat"] | ArrayLike


def as_word(word: Any) -> Word:
    """`word`, or the name of its column, as a tuple of letters."""
    if isinstance(word, str) and re.fullmatch(r"s(_[0-9]{1,9})+", word):
        word = map(int, word.split("_")[1:])
    if isinstance(word, (str, bytes)) or not isinstance(word, Iterable):
        raise TypeError(
            f"a word must be a sequence of letters such as (1, 0), or 's_1_0', got {word!r:.60}"
        )
    return tuple(as_count("a letter", letter) for letter in word)


def _as_words(words: Words) -> list[Word]:
    listed: list[Any] = list(words)
    # `bytes` takes small integers only, and checks them far faster than a loop does.
    if set(map(type, listed)) <= {tuple, list}:
        with contextlib.suppress(TypeError, ValueError):
            return list(map(tuple, map(bytes, listed)))
    return [as_word(word) for word in listed]


def prefixes(words: Iterable[Word]) -> list[Word]:
    """The words of the state of a list: all their prefixes, by length and then in order."""
    found = {word[: k + 1] for word in words for k in range(len(word))}
    return sorted(found, key=lambda word: (len(word), word))


def as_start(start: Start) -> str | Floats:
    """The name of a start, or states along the last axis."""
    if isinstance(start, str):
        if start in ("empty", "flat"):
            return start
    elif start is not None and (states := as_floats("start", start)).ndim:
        return states
    raise ValueError(f"start is {start!r:.60}, expected 'empty', 'flat' or a saved state")


class Options(NamedTuple):
    """All that makes a transform but its start. The extension reads the fields by name."""

    # Pickles of `sklearn.SignatureFeatures` hold this class, by its name and its fields in order.
    dim: int
    depth: int
    rates: list[float]
    time_letter: bool
    threads: int | None
    words: list[Word] | None

    @classmethod
    def of(
        cls,
        dim: int,
        depth: int,
        rates: ArrayLike,
        time_letter: bool,
        threads: int | None = None,
        words: Words | None = None,
    ) -> "Options":
        """Checks the types. The transform checks the values."""
        return cls(
            as_count("dim", dim),
            as_count("depth", depth),
            as_list("rates", rates),
            as_flag("time_letter", time_letter),
            None if threads is None else as_count("threads", threads),
            None if words is None else _as_words(words),
        )

    def transform(self, start: Start = "empty") -> _core.Transform:
        """The transform from one start."""
        start = as_start(start)
        if isinstance(start, str):
            return _core.Transform(self, start == "flat", None)
        if start.ndim > 1:
            raise ValueError(f"start must be one state, got an array of shape {start.shape}")
        return _core.Transform(self, False, start)

    def logarithm(self) -> _core.LogSignature:
        """The map from these signatures to their logarithms."""
        if self.words is not None:
            raise ValueError("log=True needs all words to a depth, so it cannot go with words")
        return _logarithm(self.dim, self.depth, self.time_letter)

    def columns(self, log: bool) -> _core.Transform | _core.LogSignature:
        """What knows the words of a result."""
        return self.logarithm() if as_flag("log", log) else self.transform()


@functools.lru_cache(maxsize=8)
def _logarithm(dim: int, depth: int, time_letter: bool) -> _core.LogSignature:
    return _core.LogSignature(Options.of(dim, depth, 0.0, time_letter).transform())
