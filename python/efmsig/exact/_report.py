"""Several results of one derivation."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from .. import _core
from .._options import as_word
from ._compiled import Compiled, Tree
from ._formulas import Polynomial, Tensor
from ._value import EFFORT, Format, Value, as_pairs, wrap

# The name of a result that belongs to one word, or of its derivative, with that word's letters.
_OF_WORD = re.compile(r"d*(?:s|w|next|dpsi|lyndon|basis|value)((?:_\d+)*)(?:_d\w+)?")


class Report(Mapping[str, Any]):
    """Results by the names that the command line prints, such as ``report["s_1_0"]``.

    A result that belongs to a word is also found by it: ``report[1, 0]``. So is the entry
    of an array from `evaluate` by its indices.
    """

    __module__ = "efmsig.exact"
    __slots__ = ("_core", "_lines", "_names")

    def __init__(self, core: _core.Report) -> None:
        self._core = core
        self._lines = {name: wrap(value) for name, value in core.lines()}
        self._names = {found[1]: found[0] for found in map(_OF_WORD.fullmatch, self) if found}

    def __getitem__(self, key: str | int | Sequence[int]) -> Any:
        if isinstance(key, str):
            return self._lines[key]
        word = as_word(key if hasattr(key, "__len__") else (key,))
        if name := self._names.get("".join(f"_{letter}" for letter in word)):
            return self._lines[name]
        raise KeyError(key)

    def __iter__(self) -> Iterator[str]:
        return iter(self._lines)

    def __len__(self) -> int:
        return len(self._lines)

    @property
    def notes(self) -> list[str]:
        """Remarks on how to read the results."""
        return self._core.notes()

    def substitute(self, values: Mapping[Any, Any] | None = None, /, **named: Any) -> "Report":
        """The report with values for some symbols, as by `Expr.substitute`."""
        pairs, document = as_pairs(values, **named), json.loads(self.render("json"))
        for entry, (_, value) in zip(document["results"], self._core.lines(), strict=True):
            members = json.loads(value.substitute(pairs, EFFORT.get()).render("json", EFFORT.get()))
            entry.update({key: members[key] for key in entry.keys() & members.keys()})
        return Report.from_json(json.dumps(document))

    def derivative(self, symbol: Any, /, *more: Any) -> "Report":
        """The derivative of every result in each symbol in turn, named as in ``ds_1_0_dl1``.

        A symbol that no result holds is refused. For the derivative at a value of the symbol,
        give the derivation ``wrt`` beside ``at``.
        """
        return Report(self._core.derivative([str(s) for s in (symbol, *more)], EFFORT.get()))

    def compile(self) -> Compiled:
        """A function of arrays that gives a dict with each result but a yes or a no, by name.

        The results share their work. One that has words is a dict of coefficients by word.
        """
        tree: dict[str, Tree] = {
            name: dict(value.items()) if isinstance(value, Tensor | Polynomial) else value
            for name, value in self._lines.items()
            if isinstance(value, Value)
        }
        return Compiled(self, tree)

    def render(self, format: Format = "text") -> str:
        """The report as the command line prints it in `format`."""
        return self._core.render(format, EFFORT.get())

    @staticmethod
    def from_json(text: str) -> "Report":
        """Reads what ``render("json")`` and ``efmsig derive --format json`` write."""
        return Report(_core.Report.from_json(text, EFFORT.get()))

    def to_sympy(self) -> dict[str, Any]:
        """Each result as a SymPy expression, by name."""
        return {
            name: value.to_sympy() if isinstance(value, Value) else value
            for name, value in self._lines.items()
        }

    def __repr__(self) -> str:
        return self.render().rstrip("\n")

    def _repr_latex_(self) -> str:
        return self.render("latex")

    def __reduce__(self) -> tuple[Any, ...]:
        return Report.from_json, (self.render("json"),)
