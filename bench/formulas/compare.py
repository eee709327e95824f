"""Times `compile()` and SymPy's `lambdify(cse=True)` on the same formulas and points.

Both run on one thread. Their errors are relative, against the engine at some of the points.
"""

import argparse
import statistics
import time
from collections.abc import Callable
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np
import sympy  # type: ignore[import-untyped,unused-ignore]
from numpy.typing import NDArray

from efmsig import exact

Points = dict[str, NDArray[np.float64]]

FORMULAS = [
    "moment([1,0], 2)",
    "moment([1], 2, h)",
    "linear([1,0], h)",
    "moment([1,0], 2, h)",
    "autocovariance([1,0] + [1,1], h)",
    "gradient(moment([1,0], 2, h), l0, l1, h)",
    "weights([1,0,1,0,1,0,1,0], h)",
    "depth = 4; linear(h)",
    "depth = 6; expected(h)",
    "moment([1,0,1], 2, h)",
    "moment([1,0] + [1,1], 4, h)",
    "moment([1,0] + [0,1] + [1,1] + [0,0], 4, h)",
    "diff(moment([1,0] + [0,1] + [1,1] + [0,0], 4, h), l1)",
    "moment([1,0] + [2,0] + [1,2], 4, h)",
]
#: The least and the greatest rate, and the same for a duration. Their logarithms are uniform.
RANGES = {"ordinary": ((1e-2, 1e1), (1e-2, 1e1)), "wide": ((1e-6, 1e3), (1e-9, 1e3))}


class Side(NamedTuple):
    nanoseconds: float
    worst_error: float
    #: The share of the checked values with an error past 1e-12.
    inaccurate: float

    def __str__(self) -> str:
        return f"{self.nanoseconds:,.1f} | {self.worst_error:.0e} ({self.inaccurate:.0%})"


def entries(value: Any) -> list[Any]:
    """The formulas of a derived value, or the arrays of a compiled function's result."""
    return [entry for _, entry in value.items()] if hasattr(value, "items") else [value]


def draw(symbols: list[str], range_name: str, count: int, seed: int) -> Points:
    random = np.random.default_rng(seed)
    rates, durations = RANGES[range_name]
    bounds = {"l": rates, "h": durations, "t": durations}
    return {s: np.exp(random.uniform(*np.log(bounds.get(s[0], (0.5, 2))), count)) for s in symbols}


def reference(formulas: list[exact.Expr], points: Points, count: int) -> NDArray[np.float64]:
    """Each formula at the first `count` points, to 1 ulp."""
    rows = [{name: Fraction(values[i]) for name, values in points.items()} for i in range(count)]
    with exact.effort(100):
        return np.array([[float(f.substitute(row)) for row in rows] for f in formulas])


def measure(
    functions: list[Callable[..., Any]], points: Points, truth: NDArray[np.float64], rounds: int
) -> list[Side]:
    """The median time and the errors of each function. They run in turn."""
    count = len(next(iter(points.values())))
    times: list[list[float]] = [[] for _ in functions]
    for _ in range(rounds):
        for function, runs in zip(functions, times, strict=True):
            start = time.perf_counter()
            function(**points)
            runs.append(time.perf_counter() - start)
    sides = []
    for function, runs in zip(functions, times, strict=True):
        got = np.array([np.broadcast_to(row, count) for row in function(**points)])
        errors = np.abs(got[:, : truth.shape[1]] - truth) / (np.abs(truth) + 1e-288)
        errors = np.where(np.isnan(errors), np.inf, errors)
        median = 1e9 * statistics.median(runs) / count
        sides.append(Side(median, errors.max(), (errors > 1e-12).mean()))
    return sides


def compare(text: str, args: argparse.Namespace) -> list[float]:
    """Prints a row for each range, and returns how many times faster efmsig is on each."""
    value = exact.evaluate(text)
    formulas, compiled = entries(value), value.compile()
    closed_forms = [formula.to_sympy() for formula in formulas]
    symbols = {str(symbol): symbol for form in closed_forms for symbol in form.free_symbols}
    lambdified = sympy.lambdify(list(symbols.values()), closed_forms, "numpy", cse=True)
    functions = [lambda **points: entries(compiled(**points)), lambdified]
    ratios = []
    for range_name in RANGES:
        points = draw(compiled.symbols, range_name, args.points, args.seed)
        truth = reference(formulas, points, min(args.checked, args.points))
        ours, theirs = measure(functions, points, truth, args.rounds)
        ratios.append(theirs.nanoseconds / ours.nanoseconds)
        print(f"| `{text}` | {range_name} | {ours} | {theirs} | {ratios[-1]:.2f} |", flush=True)
    return ratios


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("formulas", nargs="*", default=FORMULAS, help="typed expressions")
    parser.add_argument("--points", type=int, default=100_000, help="default 100,000")
    parser.add_argument("--checked", type=int, default=200, help="points with an exact value")
    parser.add_argument("--rounds", type=int, default=7, help="runs of each side (default 7)")
    parser.add_argument("--seed", type=int, default=0)
    args = parser.parse_args()
    if min(args.points, args.checked, args.rounds) < 1:
        parser.error("--points, --checked and --rounds must be at least 1")
    print("An error is the worst one, with the share of values that are off by more than 1e-12.")
    print("| Formula | Points | efmsig, ns | Error | lambdify, ns | Error | Times faster |")
    print("|---|---|---|---|---|---|---|")
    with np.errstate(all="ignore"):
        ratios = [compare(text, args) for text in args.formulas]
    for range_name, of_range in zip(RANGES, zip(*ratios, strict=True), strict=True):
        mean = statistics.geometric_mean(of_range)
        print(f"{range_name}: geometric mean {mean:.2f}, least {min(of_range):.2f}")


if __name__ == "__main__":
    main()
