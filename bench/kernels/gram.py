"""Whole-signature Gram matrices beside pySigLib's, at equal accuracy, and the cost of a window.

Each library gets its fastest setting whose largest error is within the target. The script fails if
the two disagree at their finest settings.
"""

import argparse
from functools import partial

import numpy as np
import pysiglib
from harness import Array, medians, python_job, walk

import efmsig

# Paths in each set, steps and letters.
SHAPES = [(32, 100, 2), (32, 100, 10), (64, 20, 3), (8, 1000, 4), (1, 2000, 3)]
TARGETS = [1e-3, 1e-6, 1e-10]


def error(values: Array, truth: Array) -> float:
    """The largest error, over the larger of 1 and the true value."""
    return float((abs(values - truth) / np.maximum(1, abs(truth))).max())


def compare(shape: tuple[int, int, int], threads: int, rounds: int) -> None:
    """Prints a row for each target."""
    paths, steps, letters = shape
    x, y = (part.copy() for part in np.split(walk(2 * paths, steps, letters) / letters**0.5, 2))
    peer = partial(pysiglib.sig_kernel_gram, x, y, n_jobs=threads)
    own = partial(efmsig.gram, x, y, None, dt=1 / steps, time_letter=False, threads=threads)
    truth = peer(method="polynomial", order=16)
    assert error(own(0.0, tolerance=1e-12), truth) < 1e-11
    for target in TARGETS:
        series = (partial(peer, method="polynomial", order=order) for order in range(2, 17))
        grids = (partial(peer, dyadic_order=order) for order in range(3))
        fitting = (
            next((call for call in way if error(call(), truth) <= target), None)
            for way in (series, grids)
        )
        calls = [
            partial(own, rates, tolerance=target)
            for rates in (0.0, 1.0, np.linspace(1, 2, letters))
        ]
        reached = error(calls[0](), truth)
        assert reached <= target
        times = medians([python_job(call) for call in (*calls, *filter(None, fitting))], rounds)
        ratios = " | ".join(f"{min(times[3:]) / time:.2f}" for time in times[:3])
        print(
            f"| {shape} | {target:g} | {reached:.0e} | {1e3 * min(times[3:]):.1f} | {ratios} |",
            flush=True,
        )


def chords(shape: tuple[int, int, int], threads: int) -> float:
    """pySigLib's error with per-letter rates, when it is given the faded paths at their samples."""
    paths, steps, letters = shape
    both, rates = walk(2 * paths, steps, letters) / letters**0.5, np.linspace(1, 2, letters)
    left = np.exp(np.outer(np.linspace(-1, 0, steps + 1), rates))
    moves = np.diff(both, axis=1) * np.diff(left, axis=0) * steps / rates
    faded = np.cumsum(np.pad(moves, [(0, 0), (1, 0), (0, 0)]), axis=1)
    x, y = (part.copy() for part in np.split(faded, 2))
    peer = pysiglib.sig_kernel_gram(x, y, n_jobs=threads, method="polynomial", order=10)
    own = partial(efmsig.gram, dt=1 / steps, time_letter=False, threads=threads, tolerance=1e-11)
    return error(peer, own(*np.split(both, 2), None, rates))


def windows(rounds: int) -> None:
    """Prints the nanoseconds of a row, for windows of several lengths."""
    x = walk(1, 200_000, 2)[0]
    calls = [
        partial(efmsig.stream, x, 3, [1e-3, 2e-3, 3e-3], window=window, threads=1)
        for window in (None, 10, 1000, 50_000)
    ]
    times = medians([python_job(call) for call in calls], rounds)
    print(
        "No window, and 10, 1,000 and 50,000 steps:",
        *(f"{1e9 * time / len(x):.0f} ns" for time in times),
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--simd", help="such as AVX2+FMA")
    options = parser.parse_args()
    if options.simd:
        efmsig._core.use_simd(options.simd)
    print("| Shape | Target | Our error | pySigLib, ms | Rate 0 | One rate | Per-letter rates |")
    for shape in SHAPES:
        compare(shape, options.threads, options.rounds)
    print("Its errors on chords:", *(f"{chords(shape, options.threads):.0e}" for shape in SHAPES))
    windows(options.rounds)
