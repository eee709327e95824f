"""Times the stationary covariance of all words over {0,1} in efmsig, python-flint and SymPy.

All three run one recursion and keep every entry in lowest terms. Each entry is then evaluated at
one rational point, outside the timing, and the three must agree.
"""

from __future__ import annotations

import argparse
import functools
import itertools
import statistics
import subprocess
import time
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path
from typing import Any

import flint  # type: ignore[import-not-found,import-untyped,unused-ignore]
import sympy  # type: ignore[import-not-found,import-untyped,unused-ignore]

Word = tuple[int, ...]
Timed = tuple[float, list[Fraction]]

POINT = (Fraction(3, 7), Fraction(11, 5))


class FlintFraction:
    """A quotient of coprime fmpz_mpoly. Henrici's rules keep the operands of each GCD small."""

    __slots__ = ("bottom", "top")

    def __init__(self, top: Any, bottom: Any) -> None:
        self.top, self.bottom = top, bottom

    def __bool__(self) -> bool:
        return not self.top.is_zero()

    def __add__(self, other: FlintFraction) -> FlintFraction:
        shared = self.bottom.gcd(other.bottom)
        left, right = self.bottom / shared, other.bottom / shared
        top = self.top * right + other.top * left
        common = top.gcd(shared)
        return FlintFraction(top / common, left * (other.bottom / common))

    def __sub__(self, other: FlintFraction) -> FlintFraction:
        return self + FlintFraction(-other.top, other.bottom)

    def __mul__(self, other: FlintFraction) -> FlintFraction:
        a, b = self.top.gcd(other.bottom), other.top.gcd(self.bottom)
        return FlintFraction(
            (self.top / a) * (other.top / b), (self.bottom / b) * (other.bottom / a)
        )

    def __truediv__(self, polynomial: Any) -> FlintFraction:
        common = self.top.gcd(polynomial)
        return FlintFraction(self.top / common, self.bottom * (polynomial / common))


def covariances(length: int, zero: Any, one: Any, rates: tuple[Any, Any], two: Any) -> list[Any]:
    """The lower triangle of the matrix, over any field. Zero terms are skipped, as efmsig does."""

    def mean(u: Word, v: Word) -> Any:
        return sorted_mean(min(u, v), max(u, v))

    @functools.cache
    def sorted_mean(u: Word, v: Word) -> Any:
        """E[S^u S^v], by Ito's formula."""
        if not v:
            return one
        terms = []
        for a, b in ((u, v), (v, u)):
            if a[-1:] == (0,):
                terms.append(mean(a[:-1], b))
            elif a[-2:] == (1, 1) and (inner := mean(a[:-2], b)):
                terms.append(inner / two)
        if u[-1:] == v[-1:] == (1,):
            terms.append(mean(u[:-1], v[:-1]))
        terms = [term for term in terms if term]
        if not terms:
            return zero
        ones = sum(u + v)
        return sum(terms[1:], terms[0]) / ((len(u + v) - ones) * rates[0] + ones * rates[1])

    words = [w for n in range(1, length + 1) for w in itertools.product((0, 1), repeat=n)]
    entries = []
    for index, u in enumerate(words):
        for v in words[: index + 1]:
            left, right = mean(u, ()), mean(v, ())
            entries.append(mean(u, v) - left * right if left and right else mean(u, v))
    return entries


def at_point(terms: Any) -> Fraction:
    """The value at POINT of a polynomial with integer coefficients, given by its terms."""
    return sum(
        (int(c) * POINT[0] ** int(i) * POINT[1] ** int(j) for (i, j), c in terms), Fraction()
    )


def run_flint(length: int) -> Timed:
    ring = flint.fmpz_mpoly_ctx.get(("l0", "l1"), "lex")
    zero, one = (FlintFraction(ring.constant(n), ring.constant(1)) for n in (0, 1))
    start = time.perf_counter()
    entries = covariances(length, zero, one, ring.gens(), ring.constant(2))
    seconds = time.perf_counter() - start
    return seconds, [at_point(e.top.terms()) / at_point(e.bottom.terms()) for e in entries]


def run_sympy(length: int) -> Timed:
    field, l0, l1 = sympy.field("l0,l1", sympy.ZZ)
    start = time.perf_counter()
    entries = covariances(length, field.zero, field.one, (l0, l1), 2)
    seconds = time.perf_counter() - start
    return seconds, [at_point(e.numer.terms()) / at_point(e.denom.terms()) for e in entries]


def run_efmsig(length: int) -> Timed:
    command = [
        "cargo",
        "run",
        "--quiet",
        "--release",
        "--",
        str(length),
        f"l0={POINT[0]},l1={POINT[1]}",
    ]
    seconds, *entries = subprocess.check_output(
        command, cwd=Path(__file__).parent, text=True
    ).split()
    return float(seconds), [Fraction(entry) for entry in entries]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--length", type=int, default=6, help="the longest word (default 6)")
    parser.add_argument("--rounds", type=int, default=5, help="runs of each side (default 5)")
    args = parser.parse_args()
    if min(args.length, args.rounds) < 1:
        parser.error("--length and --rounds must be at least 1")
    sides: dict[str, Callable[[int], Timed]] = {
        "efmsig": run_efmsig,
        f"python-flint {flint.__version__}": run_flint,
        f"SymPy {sympy.__version__}": run_sympy,
    }
    times: dict[str, list[float]] = {name: [] for name in sides}
    _, reference = run_efmsig(args.length)
    for _ in range(args.rounds):
        for name, run in sides.items():
            seconds, entries = run(args.length)
            if entries != reference:
                raise SystemExit(f"{name} disagrees with efmsig")
            times[name].append(seconds)
    print(f"All sides agree on {len(reference)} entries. Medians of {args.rounds} runs:")
    for name, runs in times.items():
        median = statistics.median(runs)
        ratio = median / statistics.median(times["efmsig"])
        print(f"{name:20} {median:8.4f} s {ratio:7.1f}x  (from {min(runs):.4f} to {max(runs):.4f})")


if __name__ == "__main__":
    main()
