"""To SymPy's objects and back. Its own reader and printer fail on long sums and large numbers."""

import re
from decimal import Decimal
from typing import Any

_TOKEN = re.compile(r"\*\*|\w+|\S")


def build(text: str) -> Any:
    """The expression that the engine has written in SymPy's notation."""
    try:
        import sympy
    except ImportError as error:
        raise ImportError("to_sympy needs SymPy: install it") from error
    tokens = ["", *reversed(_TOKEN.findall(text))]

    def eat(token: str) -> bool:
        return tokens[-1] == token and bool(tokens.pop())

    def total() -> Any:
        terms = [product(-1 if eat("-") else 1)]
        while tokens[-1] in ("+", "-"):
            terms.append(-product(1) if tokens.pop() == "-" else product(1))
        return sympy.Add(*terms)

    def product(sign: int) -> Any:
        value = sign * power()
        while tokens[-1] in ("*", "/"):
            value = value * power() if tokens.pop() == "*" else value / power()
        return value

    def power() -> Any:
        base = atom()
        return base ** atom() if eat("**") else base

    def atom() -> Any:
        token = tokens.pop()
        if token.isdigit():
            # Decimal has no limit on the digits that it converts.
            return sympy.Integer(int(Decimal(token)))
        if token != "(" and not eat("("):
            return sympy.Symbol(token)
        inner = total()
        tokens.pop()
        return inner if token == "(" else getattr(sympy, token)(inner)

    return total()


def spell(value: Any) -> str:
    """A SymPy expression in the engine's notation. What the engine lacks is left to its error."""
    kind = type(value).__name__
    if getattr(value, "is_Rational", False):
        return f"({Decimal(int(value.p))}/{Decimal(int(value.q))})"
    if kind in ("Add", "Mul", "Pow"):
        sign = {"Add": " + ", "Mul": "*", "Pow": "^"}[kind]
        return f"({sign.join(map(spell, value.args))})"
    if kind in ("exp", "Exp1"):
        return f"exp({spell(value.args[0]) if value.args else 1})"
    return f"({value})"
