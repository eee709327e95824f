"""The columns of a result: their number, their words and their names."""

from numpy.typing import ArrayLike

from . import _core
from ._arrays import as_flag, as_list, as_number
from ._options import Options, Word, Words


def size(dim: int, depth: int, *, time_letter: bool = True, log: bool = False) -> int:
    """The length of the last axis of a signature, or with `log` of a log-signature.

    >>> size(1, 3), size(1, 3, log=True)
    (14, 5)
    """
    return Options.of(dim, depth, 0.0, time_letter).columns(log).size


def words(dim: int, depth: int, *, time_letter: bool = True, log: bool = False) -> list[Word]:
    """The word of each value in a signature, or with `log` the Lyndon word.

    >>> words(1, 2)
    [(0,), (1,), (0, 0), (0, 1), (1, 0), (1, 1)]
    """
    return list(map(tuple, Options.of(dim, depth, 0.0, time_letter).columns(log).words()))


def labels(
    dim: int, depth: int, *, time_letter: bool = True, words: Words | None = None, log: bool = False
) -> list[str]:
    """The column name of each value, as the command line writes it.

    >>> labels(1, 2, words=[(1, 0)]), labels(1, 2, log=True)
    (['s_1_0'], ['log_0', 'log_1', 'log_0_1'])
    """
    return Options.of(dim, depth, 0.0, time_letter, None, words).columns(log).labels()


def weighted_words(weights: ArrayLike, bound: float, *, time_letter: bool = True) -> list[Word]:
    """All words whose letters' `weights` sum to at most `bound`, to pass as ``words``.

    There is a weight a letter, time first. The last word is the longest, and gives the depth.

    >>> weighted_words([1, 2], 3)
    [(0,), (1,), (0, 0), (0, 1), (1, 0), (0, 0, 0)]
    """
    checked = as_list("weights", weights), as_number("bound", bound)
    return list(map(tuple, _core.weighted_words(*checked, as_flag("time_letter", time_letter))))
