"""Formulas as functions of NumPy arrays."""

import operator
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .. import _core
from .._arrays import allocate, as_floats
from ._value import EFFORT, Value

# A formula, or a dict of such trees. A compiled function returns one of the same shape.
Tree = Value | Mapping[Any, "Tree"]


def _leaves(tree: Tree) -> list[Value]:
    if isinstance(tree, Value):
        return [tree]
    return [leaf for branch in tree.values() for leaf in _leaves(branch)]


def _filled(tree: Tree, values: Any) -> Any:
    """`tree` with the next of `values` in place of each formula."""
    if isinstance(tree, Value):
        return next(values)
    return {key: _filled(branch, values) for key, branch in tree.items()}


class Compiled:
    """A function of arrays, from the ``compile()`` of an `Expr`, a `Tensor` or a `Report`.

    It takes a number or an array for each symbol, by name, and arrays broadcast. A symbol that the
    formula does not have is allowed, and ``l`` is the value of every rate that is not given. The
    result is an array, or for a tensor or a report a dict of them by word or by name.

    It does not cancel as the closed form does, and zero or equal rates need no care. A pole gives
    an infinity, and a point without a value is a ``ValueError``.
    """

    __module__ = "efmsig.exact"
    __slots__ = ("_core", "_count", "_source", "_tree")

    def __init__(self, source: Any, tree: Tree) -> None:
        formulas = [leaf._core for leaf in _leaves(tree)]
        self._core = _core.Compiled(formulas, EFFORT.get())
        self._source, self._tree, self._count = source, tree, len(formulas)

    @property
    def symbols(self) -> list[str]:
        """The names of the symbols that need a value."""
        return self._core.symbols()

    def __call__(self, /, *unnamed: object, **values: ArrayLike) -> Any:
        symbols = self.symbols
        if "l" in values:
            rates = (name for name in symbols if name[0] == "l" and name[1:].isdigit())
            values = dict.fromkeys(rates, values["l"]) | values
        if unnamed or any(name not in values for name in symbols):
            given = "unnamed values" if unnamed else ", ".join(values) or "none"
            raise TypeError(
                f"expected a value for each of {', '.join(symbols)} by name, got {given}"
            )
        arrays = {name: as_floats(name, value) for name, value in values.items()}
        try:
            shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
        except ValueError:
            shapes = ", ".join(f"{name} {array.shape}" for name, array in arrays.items())
            raise ValueError(f"the shapes do not broadcast: {shapes}") from None
        out = allocate((self._count, *shape), "pass less at once")
        for name, array in arrays.items():
            if array.size != 1 and array.shape != shape:
                arrays[name] = as_floats(name, np.broadcast_to(array, shape))
        self._core.evaluate(list(arrays.items()), out)
        return _filled(self._tree, iter(out))

    def __repr__(self) -> str:
        return f"<Compiled({', '.join(self.symbols)}). {self._core.summary()}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return operator.methodcaller("compile"), (self._source,)
