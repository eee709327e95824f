"""What all exact results share: arithmetic, substitution and printing."""

import contextlib
import contextvars
import math
import numbers
import operator
from collections.abc import Iterator, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any, ClassVar, Literal, TypeVar

import numpy as np

from .. import _core
from .._arrays import as_count
from .._options import as_word
from ._sympy import build, spell

Format = Literal["text", "latex", "sympy", "json"]
V = TypeVar("V", bound="Value")

EFFORT = contextvars.ContextVar("effort", default=1)

# As for a power in typed text.
_MAX_EXPONENT = 9999


@contextlib.contextmanager
def effort(times: int) -> Iterator[None]:
    """Allows each exact call inside a ``with`` block `times` the default amount of work.

    Work is counted in steps, not seconds, so a call is accepted or refused alike on any machine.
    """
    if as_count("effort", times, bits=32) == 0:
        raise ValueError("effort is 0: it must be at least 1")
    token = EFFORT.set(int(times))
    try:
        yield
    finally:
        EFFORT.reset(token)


def _text(value: object) -> str | None:
    """A number or a SymPy expression as text. A float is the decimal that it prints as."""
    if isinstance(value, np.timedelta64):
        return None
    if isinstance(value, numbers.Rational):
        # Decimal has no limit on the digits that it converts.
        return f"{Decimal(int(value.numerator))}/{Decimal(int(value.denominator))}"
    if isinstance(value, float | np.floating | Decimal):
        if not (value.is_finite() if isinstance(value, Decimal) else math.isfinite(value)):
            raise ValueError(f"an exact value must be finite, got {value}")
        return str(value)
    return spell(value) if type(value).__module__.startswith("sympy.") else None


def as_core(value: Any) -> _core.Value:
    """A result, text, a number, a SymPy expression or coefficients by word, for the engine."""
    if isinstance(value, Value):
        return value._core
    if isinstance(value, Mapping):
        terms = [(as_word(word), as_core(coefficient)) for word, coefficient in value.items()]
        return _core.Value.from_terms(terms, EFFORT.get())
    text = value if isinstance(value, str) else _text(value)
    if text is None:
        raise TypeError(f"expected a number, text or an exact result, got {value!r:.60}")
    return _core.Value.parse(text, EFFORT.get())


def as_pairs(values: Mapping[Any, Any] | None, **named: Any) -> list[tuple[str, _core.Value]]:
    """Symbols by name, with their values."""
    if not isinstance(values, Mapping | None):
        raise TypeError(f"values must be a dict such as {{'l0': 1}}, got {values!r:.60}")
    return [
        (str(name), as_core(value)) for name, value in [*(values or {}).items(), *named.items()]
    ]


def wrap(core: _core.Value) -> Any:
    """The object of the class that fits, or a bool."""
    if core.kind in ("True", "False"):
        return core.kind == "True"
    value = object.__new__(Value._classes[core.kind])
    value._core = core
    return value


class Value:
    """An exact result. It never changes, and ``==`` decides identities."""

    __slots__ = ("_core",)
    _core: _core.Value
    _classes: ClassVar[dict[str, type["Value"]]] = {}

    # NumPy's numbers then leave arithmetic to the methods here, and SymPy's do by priority.
    __array_ufunc__ = None
    _op_priority = 100.0

    def __init_subclass__(cls) -> None:
        Value._classes.setdefault(cls.__name__, cls)

    def _operate(self, name: str, *other: object, count: int | None = None) -> Any:
        second = as_core(*other) if other else None
        return wrap(self._core.operate(name, second, count, EFFORT.get()))

    @property
    def symbols(self) -> list[str]:
        """The names of the symbols that occur."""
        return self._core.symbols()

    def substitute(self: V, values: Mapping[Any, Any] | None = None, /, **named: Any) -> V:
        """The result with values for some symbols, as in ``substitute(l0=Fraction(1, 2), h=1)``.

        A value is a number or a polynomial in other symbols. A float is read as the decimal that
        it prints as, and ``l`` sets every rate. Where a denominator vanishes, the limit is taken.
        """
        result: V = wrap(self._core.substitute(as_pairs(values, **named), EFFORT.get()))
        return result

    def derivative(self: V, symbol: Any) -> V:
        """The partial derivative of every coefficient, which is 0 if `symbol` does not occur.

        A symbol that has been given a value no longer occurs: differentiate first, or give the
        derivation ``wrt`` beside ``at``.
        """
        result: V = wrap(self._core.derivative(str(symbol), EFFORT.get()))
        return result

    def render(self, format: Format = "text") -> str:
        """The result as the command line prints it in `format`."""
        return self._core.render(format, EFFORT.get())

    def to_sympy(self) -> Any:
        """The SymPy expression, in plain symbols. A word is the symbol that names its column."""
        return build(self.render("sympy"))

    def _sympy_(self) -> Any:
        return self.to_sympy()

    def __str__(self) -> str:
        return self.render()

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.render()!r})"

    def _repr_latex_(self) -> str:
        return f"$\\displaystyle {self.render('latex')}$"

    def __getstate__(self) -> str:
        return self.render("json")

    def __setstate__(self, stored: str) -> None:
        self._core = _core.Value.from_json(stored, EFFORT.get())

    def __bool__(self) -> bool:
        return any(c.ratio() != ("0", "1") for _, c in self._core.terms())

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Value | numbers.Rational | float):
            return NotImplemented
        if not isinstance(other, Value):
            # As between Python's numbers, a float equals only its exact binary value.
            return (isinstance(other, numbers.Rational) or math.isfinite(other)) and (
                self._canonical() == other
            )
        return self._canonical() == other._canonical()

    def __hash__(self) -> int:
        return hash(self._canonical())

    def _canonical(self) -> Fraction | str:
        """The same for equal values of any class: a number, or else the JSON of the simplest."""
        kind = self._core.kind
        core = self._operate("tensor")._core if kind == "Lie" else self._core
        terms = core.terms()
        if not terms:
            return Fraction(0)
        if len(terms) == 1 and terms[0][0] in ([], [] if kind == "Polynomial" else [[]]):
            core = terms[0][1]
        if ratio := core.ratio():
            return Fraction(int(Decimal(ratio[0])), int(Decimal(ratio[1])))
        return core.render("json", EFFORT.get())

    def _binary(self, name: str, other: object, reflected: bool = False) -> Any:
        if not isinstance(other, Value) and _text(other) is None:
            return NotImplemented
        left, right = self, wrap(as_core(other))
        if reflected:
            left, right = right, left
        if name == "divide" and not right:
            raise ZeroDivisionError("division by an exact zero")
        return left._operate("add", -right) if name == "subtract" else left._operate(name, right)

    def __add__(self, other: object) -> Any:
        return self._binary("add", other)

    def __radd__(self, other: object) -> Any:
        return self._binary("add", other, reflected=True)

    def __sub__(self, other: object) -> Any:
        return self._binary("subtract", other)

    def __rsub__(self, other: object) -> Any:
        return self._binary("subtract", other, reflected=True)

    def __mul__(self, other: object) -> Any:
        return self._binary("multiply", other)

    def __rmul__(self, other: object) -> Any:
        return self._binary("multiply", other, reflected=True)

    def __truediv__(self, other: object) -> Any:
        return self._binary("divide", other)

    def __rtruediv__(self, other: object) -> Any:
        return self._binary("divide", other, reflected=True)

    def __neg__(self: V) -> V:
        result: V = self._operate("negate")
        return result

    def __pos__(self: V) -> V:
        return self

    def __pow__(self, exponent: int) -> Any:
        power = operator.index(exponent)
        if abs(power) > _MAX_EXPONENT:
            raise ValueError(f"the exponent is {power}, past the limit of {_MAX_EXPONENT}")
        base = 1 / self if power < 0 else self
        return base._operate("power", count=abs(power))
