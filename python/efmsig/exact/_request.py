"""The options of a derivation: the keywords that set them, and the request that they make."""

from collections.abc import Iterable, Mapping
from typing import Annotated, Any, TypedDict

import numpy as np

from .. import _core
from .._arrays import as_count, as_flag
from .._call import WordsKeyword
from .._keywords import Default, Unpack, takes_keywords
from .._options import Word, as_word
from ._report import Report
from ._value import EFFORT, as_core, as_pairs

# Numbers, text or formulas: a row of them for a drift, and a row for each channel for a covariance.
Entries = Iterable[Any] | None


class SymbolKeywords(TypedDict, total=False):
    """The values of symbols, and the symbol or the list of them to differentiate in."""

    at: Annotated[Mapping[Any, Any] | None, Default(None)]
    wrt: Annotated[Any, Default(None)]


class LetterKeywords(SymbolKeywords, total=False):
    """For a derivation that can do without the time letter."""

    time_letter: Annotated[bool, Default(True)]


class WordKeywords(LetterKeywords, WordsKeyword, total=False):
    """For one with a result for each word."""


class MotionKeywords(SymbolKeywords, total=False):
    """For one about a Brownian motion, which is standard by default."""

    drift: Annotated[Entries, Default(None)]
    covariance: Annotated[Entries, Default(None)]


class MotionLetterKeywords(MotionKeywords, LetterKeywords, total=False):
    """For one about a Brownian motion that can do without the time letter."""


class RequestKeywords(MotionKeywords, WordKeywords, total=False):
    """All of them."""


class Request:
    """The checked options. The extension reads them by name."""

    @takes_keywords()
    def __init__(
        self,
        dim: int | None = None,
        depth: int | None = None,
        *,
        order: int | None = None,
        stationary: bool = False,
        **keywords: Unpack[RequestKeywords],
    ) -> None:
        wrt, words = keywords["wrt"], keywords["words"]
        self.at = as_pairs(keywords["at"])
        self.wrt = [] if wrt is None else [str(s) for s in np.array(wrt, dtype=object).flat]
        self.dim = None if dim is None else as_count("dim", dim)
        self.depth = None if depth is None else as_count("depth", depth)
        self.order = None if order is None else as_count("order", order, bits=32)
        self.words: list[Word] = [] if words is None else [as_word(word) for word in words]
        if words is not None and not self.words:
            raise ValueError("the list of words is empty")
        self.time_letter = as_flag("time_letter", keywords["time_letter"])
        self.stationary = as_flag("stationary", stationary)
        self.drift, self.covariance = _entries(keywords["drift"]), _entries(keywords["covariance"])

    def derive(self, name: str, *arguments: Any) -> Report:
        """The report of the engine's derivation `name`."""
        given = [text if isinstance(text, str) else as_core(text) for text in arguments]
        return Report(_core.derive(name, self, given, EFFORT.get()))

    def derive_one(self, name: str, *arguments: Any) -> Any:
        """Its only result."""
        [result] = self.derive(name, *arguments).values()
        return result


def _entries(entries: Entries) -> list[_core.Value] | None:
    if entries is None:
        return None
    return [as_core(entry) for entry in np.array(entries, dtype=object).flat]
