"""Formulas, and the tensors, Lie elements and polynomials that have them as coefficients."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from .._arrays import as_count
from .._options import Word, as_word
from ._compiled import Compiled
from ._value import EFFORT, Value, as_core, wrap


def _depth(depth: int | None) -> int | None:
    return None if depth is None else as_count("depth", depth)


class Expr(Value):
    """A formula: a sum of terms ``P / Q * exp(E)``, where ``Q`` is a product of linear forms.

    It is made from text, a number or a SymPy expression, and has ``+ - * / **``.

    >>> l0 = Expr("l0")
    >>> 1 / l0 - 1 / (l0 + 1)
    Expr('1/(l0*(l0 + 1))')
    """

    __module__ = "efmsig.exact"
    __slots__ = ()

    def __init__(self, value: Any) -> None:
        self._core = as_core(value).operate("expr", None, None, EFFORT.get())

    def exp(self) -> "Expr":
        """The exponential of a polynomial."""
        return Expr(self._operate("exp"))

    def compile(self) -> Compiled:
        """The formula as an accurate function of arrays.

        >>> variance = Expr("(1 - exp(-2*l1*h))/(2*l1)").compile()
        >>> variance(l1=[0, 1e-30, 1e3], h=2).round(15).tolist()
        [2.0, 2.0, 0.0005]
        """
        return Compiled(self, self)

    def to_fraction(self) -> Fraction:
        """The value, which must be a rational number."""
        value = self._canonical()
        if not isinstance(value, Fraction):
            left = ", ".join(self.symbols)
            cause = f"it depends on {left}" if left else "it holds an exponential"
            raise ValueError(f"the formula is not a rational number: {cause}")
        return value

    def __float__(self) -> float:
        """The value of a formula without symbols, correct to 1 ulp."""
        return self._core.to_float(EFFORT.get())


class Tensor(Value):
    """A linear combination of words: a functional, or a truncated signature.

    It is made from text or from a dict of coefficients by word. ``*`` is the tensor product, and a
    number or a formula counts as a multiple of the empty word.

    >>> area = Tensor("[1,2] - [2,1]")
    >>> area[2, 1], area == Tensor({(1,): 1}).bracket("[2]")
    (Expr('-1'), True)
    """

    __module__ = "efmsig.exact"
    __slots__ = ()

    def __init__(self, value: Any) -> None:
        self._core = as_core(value).operate("tensor", None, None, EFFORT.get())

    def items(self) -> list[tuple[Word, Expr]]:
        """The words whose coefficient is not zero, in storage order, with that coefficient."""
        return [(tuple(word), wrap(c)) for [word], c in Tensor(self)._core.terms()]

    def __getitem__(self, word: Sequence[int] | int) -> Expr:
        """The coefficient of a word, which is 0 if it is absent."""
        return self.pair({as_word(word if hasattr(word, "__len__") else (word,)): 1})

    # Python would otherwise iterate by indexing, for ever.
    __iter__ = None

    def compile(self) -> Compiled:
        """A function of arrays that gives a dict with the coefficient of each word in `items`."""
        return Compiled(self, dict(self.items()))

    def pair(self, other: Any) -> Expr:
        """The sum of the products of coefficients: the value of a functional on a signature."""
        return Expr(self._operate("pair", other))

    def product(self, other: Any, depth: int | None = None) -> "Tensor":
        """The tensor product, truncated at `depth`."""
        return Tensor(self._operate("product", other, count=_depth(depth)))

    def shuffle(self, other: Any, depth: int | None = None) -> "Tensor":
        """The functional whose value is the product of the two values, truncated at `depth`."""
        return Tensor(self._operate("shuffle", other, count=_depth(depth)))

    def bracket(self, other: Any, depth: int | None = None) -> "Tensor":
        """``self * other - other * self``, truncated at `depth`."""
        return Tensor(self._operate("bracket", other, count=_depth(depth)))

    def projection(self, suffix: Sequence[int]) -> "Tensor":
        """The words that end with `suffix`, without it."""
        return Tensor(self._operate("projection", {as_word(suffix): 1}))

    def truncated(self, depth: int) -> "Tensor":
        """The words of at most `depth` letters."""
        return Tensor(self._operate("truncated", count=as_count("depth", depth)))

    def exp(self, depth: int) -> "Tensor":
        """The exponential to `depth`. The empty word must have the coefficient 0."""
        return Tensor(self._operate("exp", count=as_count("depth", depth)))

    def log(self, depth: int) -> "Tensor":
        """The logarithm to `depth`. The empty word must have the coefficient 1."""
        return Tensor(self._operate("log", count=as_count("depth", depth)))

    def inverse(self, depth: int) -> "Tensor":
        """The inverse for the tensor product, to `depth`."""
        return Tensor(self._operate("inverse", count=as_count("depth", depth)))


class Lie(Tensor):
    """A tensor that is a sum of brackets, and prints in the Lyndon basis.

    ``Tensor(lie)`` expands the brackets, as indexing and all arithmetic but scaling do.

    >>> Lie("2*[1,2] - 2*[2,1]")
    Lie('2*bracket([1], [2])')
    """

    __module__ = "efmsig.exact"
    __slots__ = ()

    def __init__(self, value: Any) -> None:
        self._core = as_core(value).operate("lie", None, None, EFFORT.get())

    def coordinates(self) -> dict[Word, Expr]:
        """The coefficient of the bracket of each Lyndon word."""
        return {tuple(word): wrap(c) for [word], c in self._core.terms()}


class Polynomial(Value):
    """The right side of a Riccati equation: a polynomial in unknowns such as ``psi_1_0``."""

    __module__ = "efmsig.exact"
    __slots__ = ()

    def __init__(self, value: Any) -> None:
        # Adding the zero polynomial turns a formula into one.
        zero = as_core("psi").operate("multiply", as_core(0), None, EFFORT.get())
        self._core = zero.operate("add", as_core(value), None, EFFORT.get())

    def items(self) -> list[tuple[tuple[Word, ...], Expr]]:
        """Each product of unknowns, by their words, with its coefficient."""
        return [(tuple(map(tuple, words)), wrap(c)) for words, c in self._core.terms()]
