"""Times three derivations in symbolic rates in efmsig, python-flint and SymPy.

Every side keeps its results in lowest terms. Each result is then evaluated at one rational point,
outside the timing, and the sides must agree on the coefficient of every exponential.
"""

from __future__ import annotations

import argparse
import functools
import gc
import json
import math
import statistics
import subprocess
import time
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path
from typing import Any, NamedTuple

import derivations
import flint  # type: ignore[import-not-found,import-untyped,unused-ignore]
import sympy  # type: ignore[import-not-found,import-untyped,unused-ignore]
from derivations import Field, Formula

CASES = ["covariance 1 6", "moment [1,0]+[0,1]+[1,1,0] 6", "linear 2 6"]


class Case(NamedTuple):
    """A derivation, with the arguments of efmsig's side and of the peers'."""

    arguments: list[str]
    symbols: list[str]
    derive: Callable[[Field], list[Formula]]


class Run(NamedTuple):
    """A time, and each result at the point and h = 1, as the coefficient of each exponent."""

    seconds: float
    results: list[dict[Fraction, Fraction]]


class Library(NamedTuple):
    """A peer's field, and the numerator and denominator of a fraction in it."""

    field: Field
    parts: Callable[[Any], tuple[Any, Any]]


class FlintFraction:
    """A quotient of coprime fmpz_mpoly. Henrici's rules keep the operands of each GCD small."""

    __slots__ = ("bottom", "top")

    def __init__(self, top: Any, bottom: Any) -> None:
        self.top, self.bottom = top, bottom

    def __bool__(self) -> bool:
        return not self.top.is_zero()

    def __neg__(self) -> FlintFraction:
        return FlintFraction(-self.top, self.bottom)

    def __add__(self, other: FlintFraction) -> FlintFraction:
        shared, left, right = cofactors(self.bottom, other.bottom)
        top = self.top * right + other.top * left
        common = top.gcd(shared)
        if common.is_one():
            return FlintFraction(top, left * other.bottom)
        return FlintFraction(top / common, left * (other.bottom / common))

    def __sub__(self, other: FlintFraction) -> FlintFraction:
        return self + -other

    def __mul__(self, other: Any) -> FlintFraction:
        """The product with a fraction or a polynomial."""
        if not isinstance(other, FlintFraction):
            _, factor, bottom = cofactors(other, self.bottom)
            return FlintFraction(self.top * factor, bottom)
        _, top, other_bottom = cofactors(self.top, other.bottom)
        _, other_top, bottom = cofactors(other.top, self.bottom)
        return FlintFraction(top * other_top, bottom * other_bottom)

    def __truediv__(self, polynomial: Any) -> FlintFraction:
        _, top, divisor = cofactors(self.top, polynomial)
        return FlintFraction(top, self.bottom * divisor)


def cofactors(a: Any, b: Any) -> tuple[Any, Any, Any]:
    """The GCD of two fmpz_mpoly, and each over it."""
    common = a.gcd(b)
    return (common, a, b) if common.is_one() else (common, a / common, b / common)


def flint_library(symbols: list[str]) -> Library:
    ring = flint.fmpz_mpoly_ctx.get(symbols, "lex")
    zero, one = (FlintFraction(ring.constant(n), ring.constant(1)) for n in (0, 1))
    field = Field(zero, one, ring.constant, FlintFraction, *split(symbols, ring.gens()))
    return Library(field, lambda fraction: (fraction.top, fraction.bottom))


def sympy_library(symbols: list[str]) -> Library:
    fractions = sympy.field(symbols, sympy.ZZ)[0]
    ring = fractions.ring
    field = Field(
        fractions.zero, fractions.one, ring, fractions.raw_new, *split(symbols, ring.gens)
    )
    return Library(field, lambda fraction: (fraction.numer, fraction.denom))


def split(symbols: list[str], generators: Any) -> tuple[tuple[Any, ...], tuple[Any, ...]]:
    """The rates and the slopes."""
    rates = sum(symbol.startswith("l") for symbol in symbols)
    return tuple(generators[:rates]), tuple(generators[rates:])


def read_case(text: str) -> Case:
    name, subject, size = arguments = text.split()
    if name == "moment":
        words = [tuple(json.loads(word)) for word in subject.split("+")]
        dim = max(1, *map(max, words))
        derive = functools.partial(derivations.moment, words=words, order=int(size))
    else:
        dim = int(subject)
        of_words = {"covariance": derivations.covariance, "linear": derivations.linear}[name]
        derive = functools.partial(of_words, dim=dim, depth=int(size))
    stems = "lx" if name == "linear" else "l"
    return Case(arguments, [f"{stem}{i}" for stem in stems for i in range(dim + 1)], derive)


def point(case: Case) -> list[Fraction]:
    """A value of each symbol. Large prime denominators keep all sums of rates distinct."""
    return [Fraction(150 + 7 * i, sympy.prime(26 + i)) for i in range(len(case.symbols))]


def run_peer(library: Callable[[list[str]], Library], case: Case) -> Run:
    field, parts = library(case.symbols)
    gc.disable()
    start = time.process_time()
    formulas = case.derive(field)
    seconds = time.process_time() - start
    gc.enable()
    values = point(case)

    @functools.cache
    def monomial(powers: tuple[int, ...]) -> Fraction:
        return math.prod(map(pow, values, map(int, powers)), start=Fraction(1))

    def value(fraction: Any) -> Fraction:
        top, bottom = (sum(int(c) * monomial(m) for m, c in p.terms()) for p in parts(fraction))
        return Fraction(top, bottom)

    def exponent(rate: tuple[int, ...]) -> Fraction:
        return -sum((n * value for n, value in zip(rate, values, strict=False)), Fraction())

    return Run(seconds, [{exponent(r): value(c) for r, c in f.items() if c} for f in formulas])


def run_efmsig(case: Case) -> Run:
    values = [f"{name}={value}" for name, value in zip(case.symbols, point(case), strict=True)]
    command = ["cargo", "run", "--quiet", "--release", "--", ",".join([*values, "h=1"])]
    seconds, *lines = subprocess.check_output(
        [*command, *case.arguments], cwd=Path(__file__).parent, text=True
    ).splitlines()

    def number(polynomial: list[Any]) -> Fraction:
        return sum((Fraction(coefficient) for coefficient, _ in polynomial), Fraction())

    formulas = [json.loads(line)["expr"] for line in lines]
    results = [{number(t["exponent"]): number(t["numerator"]) for t in f} for f in formulas]
    return Run(float(seconds), results)


def compare(case: Case, sides: dict[str, Callable[[Case], Run]], rounds: int) -> dict[str, float]:
    """Prints the times of the sides, taken in turn, and returns each median over efmsig's."""
    reference = run_efmsig(case).results
    times: dict[str, list[float]] = {name: [] for name in sides}
    for _ in range(rounds):
        for name, run in sides.items():
            seconds, results = run(case)
            if results != reference:
                raise SystemExit(f"{name} disagrees with efmsig")
            times[name].append(seconds)
    counts = f"{len(reference)} results, {sum(map(len, reference))} terms"
    print(f"{' '.join(case.arguments)}: all sides agree on {counts}. Medians of {rounds} runs:")
    ratios = {}
    for name, runs in times.items():
        median = statistics.median(runs)
        ratios[name] = median / statistics.median(times["efmsig"])
        spread = f"from {min(runs):.4f} to {max(runs):.4f}"
        print(f"  {name:20} {median:8.4f} s {ratios[name]:7.1f}x  ({spread})")
    return ratios


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "cases",
        nargs="*",
        type=read_case,
        default=[read_case(case) for case in CASES],
        metavar="CASE",
        help="'covariance DIM DEPTH', 'moment WORD+WORD+... ORDER' or 'linear DIM DEPTH' "
        f"(default {' '.join(map(repr, CASES))})",
    )
    parser.add_argument("--rounds", type=int, default=5, help="runs of each side (default 5)")
    parser.add_argument("--no-sympy", action="store_true", help="leave out the slowest side")
    args = parser.parse_args()
    if args.rounds < 1:
        parser.error("--rounds must be at least 1")
    peers = {f"python-flint {flint.__version__}": functools.partial(run_peer, flint_library)}
    if not args.no_sympy:
        peers[f"SymPy {sympy.__version__}"] = functools.partial(run_peer, sympy_library)
    ratios = [compare(case, {"efmsig": run_efmsig, **peers}, args.rounds) for case in args.cases]
    for name in peers:
        mean = statistics.geometric_mean(of_case[name] for of_case in ratios)
        print(f"Geometric mean against {name}: {mean:.1f}x")


if __name__ == "__main__":
    main()
