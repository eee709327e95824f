"""Times efmsig beside pySigLib and iisignature, and prints the tables of docs/performance.md."""

import argparse
import random
import statistics
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import iisignature
import numpy as np
import pysiglib
from big_table import ROWS, table_seconds
from build_times import clean_seconds, macro_seconds
from harness import Array, Job, Rust, medians, package_job, python_job, uneven_times, walk
from long_backward import long_backward
from shapes import EQUAL, FEW, FIXED, Shape, drawn, per_letter, words

BATCH = (64, 1000)
LONG = (1, 100_000)
# These rows run on all shapes.
MAIN_PARTS = ["batch", "letter", "stream", "fresh"]
TRAINING_PARTS = ["train", "train-letter"]
PYTHON_ONLY = ["small", "table", "memory"]
RUST_ONLY = ["agreement", "quiet", "tenfold", "push", "riccati", "build"]


@dataclass(frozen=True)
class Pair:
    """Two jobs whose times are divided, and the steps of all paths in a run of ours."""

    ours: Job
    other: Job
    steps: int


@dataclass(frozen=True)
class Row:
    """One comparison. `faster` prints the other time over ours, and otherwise the reverse."""

    key: str
    title: str
    faster: bool
    pair: Callable[[int, int], Pair]


def peer_training(x: Array, depth: int) -> Array:
    """pySigLib's gradient in the samples, with the signatures as the cotangent."""
    signatures = pysiglib.sig(x, depth)
    return pysiglib.sig_backprop(x, signatures, signatures, depth)


def check_agreement(rust: Rust, shapes: list[Shape]) -> None:
    """At zero rates both sides must compute the same numbers."""
    worst = 0.0
    for letters, depth in shapes:
        batch, long, short = walk(*BATCH, letters), walk(*LONG, letters), walk(1, 200, letters)
        for call, x, theirs in [
            ("signature", batch, pysiglib.sig(batch, depth)),
            ("signature", long, pysiglib.sig(long, depth)),
            ("train", batch, peer_training(batch, depth)),
            ("stream", short, iisignature.sig(short, depth, 2)),
        ]:
            values = rust.ask({"values": rust.case(call, x, depth, [0.0])})
            # iisignature leaves out the row of the start state.
            ours = np.reshape(values[-theirs.size :], theirs.shape)
            worst = max(worst, float(np.max(np.abs(ours - theirs)) / np.max(np.abs(theirs))))
    if not worst < 1e-11:
        raise SystemExit(f"efmsig and its peers differ by {worst:.1e} at zero rates")
    print(f"At zero rates the peers agree to {worst:.0e} of the largest value.\n")


def rows(job: Callable[..., Job]) -> Iterator[Row]:
    def rates_for(letters: int, equal: bool) -> list[float]:
        return EQUAL if equal else per_letter(letters)

    def final(size: tuple[int, int], equal: bool) -> Callable[[int, int], Pair]:
        def pair(letters: int, depth: int) -> Pair:
            x = walk(*size, letters)
            ours = job("signature", x, depth, rates_for(letters, equal))
            return Pair(ours, python_job(lambda: pysiglib.sig(x, depth)), size[0] * size[1])

        return pair

    def train(equal: bool) -> Callable[[int, int], Pair]:
        def pair(letters: int, depth: int) -> Pair:
            x = walk(*BATCH, letters)
            ours = job("train", x, depth, rates_for(letters, equal))
            return Pair(ours, python_job(lambda: peer_training(x, depth)), BATCH[0] * BATCH[1])

        return pair

    def with_gradients(call: str, size: tuple[int, int], clocks: int) -> Callable[[int, int], Pair]:
        def pair(letters: int, depth: int) -> Pair:
            case = (walk(*size, letters), depth, per_letter(letters))
            times = uneven_times(clocks, size[1]) if clocks else None
            both = job("train" if call == "signature" else "train_stream", *case, times=times)
            return Pair(both, job(call, *case, times=times), size[0] * size[1])

        return pair

    def stream(letters: int, depth: int) -> Pair:
        x = walk(1, 4000, letters)
        ours = job("stream", x, depth, per_letter(letters))
        return Pair(ours, python_job(lambda: iisignature.sig(x[0], depth, 2)), 4000)

    def fresh(letters: int, depth: int) -> Pair:
        x = walk(1, 4000, letters)[0]
        filling = python_job(lambda: np.empty((4000, words(letters, depth))).fill(0.1))
        return Pair(filling, python_job(lambda: iisignature.sig(x, depth, 2)), 4000)

    def fill(letters: int, depth: int) -> Pair:
        steps = 256 * 2**20 // (8 * words(letters, depth)) - 1
        x = walk(1, steps, letters)
        return Pair(job("stream_into", x, depth, EQUAL), job("fill", x, depth, EQUAL), steps)

    def uneven(size: tuple[int, int], clocks: int) -> Callable[[int, int], Pair]:
        def pair(letters: int, depth: int) -> Pair:
            case = ("signature", walk(*size, letters), depth, per_letter(letters))
            ours = job(*case, times=uneven_times(clocks, size[1]))
            return Pair(ours, job(*case), size[0] * size[1])

        return pair

    def threads(size: tuple[int, int]) -> Callable[[int, int], Pair]:
        def pair(letters: int, depth: int) -> Pair:
            case = ("signature", walk(*size, letters), depth, EQUAL)
            return Pair(job(*case, threads=2), job(*case), size[0] * size[1])

        return pair

    def altered(call: str, alter: Callable[[Array], object]) -> Callable[[int, int], Pair]:
        def pair(letters: int, depth: int) -> Pair:
            # These rates take a state through the subnormal numbers, slowly enough to stick there.
            steps = 10_000 if call == "push" else 100_000
            rates = [rate * 400 for rate in per_letter(letters)]
            x = walk(1, steps, letters)
            lively = job(call, x, depth, rates)
            alter(x[0])
            return Pair(job(call, x, depth, rates), lively, steps)

        return pair

    def tenfold(letters: int, depth: int) -> Pair:
        long, short = (
            job("signature", walk(1, steps, letters), depth, EQUAL)
            for steps in (1_000_000, 100_000)
        )
        return Pair(long, short, 1_000_000)

    yield Row(
        "batch",
        "Final value, 64 × 1,000, equal rates: times faster than pySigLib",
        True,
        final(BATCH, True),
    )
    yield Row(
        "long",
        "Final value, 1 × 100,000, equal rates: times faster than pySigLib",
        True,
        final(LONG, True),
    )
    yield Row(
        "letter",
        "Final value, 64 × 1,000, per-letter rates: times faster than pySigLib",
        True,
        final(BATCH, False),
    )
    yield Row(
        "stream",
        "Every step, 1 × 4,000, per-letter rates: times faster than iisignature",
        True,
        stream,
    )
    yield Row(
        "fresh", "Only filling a new array of that size: times faster than iisignature", True, fresh
    )
    for key, rates, equal in zip(
        TRAINING_PARTS, ["one shared rate", "per-letter rates"], [True, False], strict=True
    ):
        title = f"Forward and backward, 64 × 1,000, {rates}: times faster than pySigLib"
        yield Row(key, title, True, train(equal))
    for title, *case in [
        ("Final value, 1 × 100,000", "signature", LONG, 0),
        ("Every step, 1 × 4,000", "stream", (1, 4000), 0),
        ("Final value, all steps differ, 64 × 1,000", "signature", BATCH, 64),
    ]:
        title += ": forward and backward over forward"
        yield Row("gradients", title, False, with_gradients(*case))
    yield Row("fill", "Every step, equal rates, into 256 MB: time over filling it", False, fill)
    yield Row(
        "uneven",
        "All steps differ, 64 × 1,000, one clock: time over the even grid",
        False,
        uneven(BATCH, 1),
    )
    yield Row(
        "uneven",
        "All steps differ, 64 × 1,000, 64 clocks: time over the even grid",
        False,
        uneven(BATCH, 64),
    )
    yield Row(
        "uneven", "All steps differ, 1 × 100,000: time over the even grid", False, uneven(LONG, 1)
    )
    yield Row("threads", "Two threads, 64 × 1,000: times faster than one", True, threads(BATCH))
    yield Row("threads", "Two threads, 1 × 100,000: times faster than one", True, threads(LONG))
    yield Row(
        "quiet",
        "A constant channel: time over a lively path",
        False,
        altered("signature", lambda x: x[:, 0].fill(0)),
    )
    yield Row(
        "quiet",
        "Quiet after 100 steps: time over a lively path",
        False,
        altered("signature", lambda x: x[100:].fill(0)),
    )
    yield Row(
        "quiet", "The same, a push at a time", False, altered("push", lambda x: x[100:].fill(0))
    )
    yield Row("tenfold", "1 × 1,000,000: time over 1 × 100,000", False, tenfold)


def table_line(cells: list[str]) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def table_head(cells: list[str]) -> None:
    table_line(cells)
    print("|---" * len(cells) + "|")


def ratio(rust: Rust, row: Row, shape: Shape, rounds: int) -> tuple[float, float]:
    """The row's ratio, and our nanoseconds a step a path."""
    pair = row.pair(*shape)
    ours, other = medians([pair.ours, pair.other], rounds)
    rust.ask("forget")
    return other / ours if row.faster else ours / other, ours / pair.steps * 1e9


def print_shapes(
    rust: Rust, chosen: list[Row], groups: dict[str, list[Shape]], rounds: int
) -> None:
    """A line a shape, with each ratio and our time."""
    table_head(["Shape", *(row.title for row in chosen)])
    for name, shapes in groups.items():
        lines = []
        for shape in shapes:
            lines.append([ratio(rust, row, shape, rounds) for row in chosen])
            table_line(
                ["({},{})".format(*shape), *(f"{r:.2f} ({ns:,.0f} ns)" for r, ns in lines[-1])]
            )
        if columns := [[r for r, _ in column] for column in zip(*lines, strict=True)]:
            means = (f"**{statistics.geometric_mean(c):.2f}**, least {min(c):.2f}" for c in columns)
            table_line([f"Mean of the {name}", *means])
    print()


def print_ratios(rust: Rust, chosen: list[Row], rounds: int) -> None:
    table_head(["Work", *(f"({letters},{depth})" for letters, depth in FEW), "Mean"])
    for row in chosen:
        ratios = [ratio(rust, row, shape, rounds)[0] for shape in FEW]
        ratios.append(statistics.geometric_mean(ratios))
        table_line([row.title, *(f"{ratio:.2f}" for ratio in ratios)])
    print()


def print_calls(rust: Rust, job: Callable[..., Job], rounds: int) -> None:
    """Ordinary variations of a call at (3,4), over the plain one."""
    chance, short, long = np.random.default_rng(3), walk(512, 49, 3), walk(1, 4000, 3)
    starts, lengths = chance.standard_normal((512, 120)), chance.integers(40, 61, 512).tolist()
    every = [
        [1 + int(digit) for digit in word] for n in range(1, 5) for word in np.ndindex((3,) * n)
    ]
    listed = [every[index] for index in chance.permutation(120)[:100]]
    # The fastest rate times the mean step is 6.
    times = uneven_times(1, 4000) * 4000 * 6 / 5
    calls: list[tuple[str, str, Array, Array, dict[str, object]]] = [
        (
            "512 paths of 50 samples, each with its own start",
            "signature",
            short,
            short,
            {"starts": starts},
        ),
        (
            "The same with lengths from 40 to 60",
            "signature",
            short,
            walk(512, 59, 3),
            {"starts": starts, "lengths": lengths},
        ),
        ("Every step of 100 listed words, over all 120", "stream", long, long, {"words": listed}),
        (
            "Every step at exponential times, rate × step near 6",
            "stream",
            long,
            long,
            {"times": times},
        ),
    ]
    table_head(["Time over the plain call's, at (3,4)", "Equal rates", "Per-letter rates"])
    for title, call, plain, x, options in calls:
        pairs = [
            [job(call, x, 4, rates, **options), job(call, plain, 4, rates)]
            for rates in (EQUAL, per_letter(3))
        ]
        table_line(
            [
                title,
                *(
                    f"{ours / other:.2f}"
                    for ours, other in (medians(pair, rounds) for pair in pairs)
                ),
            ]
        )
        rust.ask("forget")
    print()


def print_pushes(rust: Rust, rounds: int) -> None:
    table_head(["One push, ns", *(f"({letters},{depth})" for letters, depth in FEW)])
    for name, rates in [("Equal rates", lambda _: EQUAL), ("Per-letter rates", per_letter)]:
        jobs = [
            rust.job("push", walk(1, 10_000, letters), depth, rates(letters))
            for letters, depth in FEW
        ]
        table_line([name, *(f"{seconds * 1e5:,.0f}" for seconds in medians(jobs, rounds))])
        rust.ask("forget")
    print()


def print_riccati(rust: Rust, rounds: int) -> None:
    jobs = [rust.prepared({"riccati": {"generated": generated}}) for generated in (True, False)]
    generated, run_time = medians(jobs, rounds)
    print(f"The generated Riccati right-hand side is {run_time / generated:.2f} times faster.\n")


def print_small_call(rounds: int) -> None:
    import efmsig

    x = walk(1, 9, 2)[0]
    calls = [lambda: efmsig.signature(x, 2, 1.0), lambda: iisignature.sig(x, 2)]
    ours, theirs = medians([python_job(call) for call in calls], rounds)
    print(f"10 points at depth 2: {ours * 1e6:.2f} µs, and iisignature {theirs * 1e6:.2f} µs.\n")


def print_build_times(folder: Path) -> None:
    table_head(["Build of a crate with kernel!, seconds", *(f"({a},{b})" for a, b in FEW)])
    for name, flags in [("Release", ["--release"]), ("Debug", [])]:
        table_line([name, *(f"{seconds:.1f}" for seconds in macro_seconds(folder, FEW, *flags))])
    for name, flags in [
        ("quickstart", ["-p", "quickstart"]),
        ("command line", ["--release", "-p", "efmsig-cli"]),
    ]:
        waited, busy = clean_seconds(folder, *flags)
        print(f"\nA clean build of the {name}: {waited:.0f} s, {busy:.0f} s of processor time.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="the efmsig-bench executable")
    parser.add_argument("--only", nargs="+", help="the parts to run, such as batch or calls")
    parser.add_argument("--rounds", type=int, default=11)
    parser.add_argument("--simd", help="a SIMD level other than the best, such as AVX2+FMA")
    parser.add_argument("--python", action="store_true", help="call efmsig through its package")
    parser.add_argument(
        "--draw", type=int, default=6, help="how many more shapes to draw at random"
    )
    parser.add_argument(
        "--seed", type=int, default=random.randrange(1000), help="the seed of that draw"
    )
    options = parser.parse_args()

    def wanted(key: str) -> bool:
        possible = key not in (RUST_ONLY if options.python else PYTHON_ONLY)
        return possible and (options.only is None or key in options.only)

    with tempfile.TemporaryDirectory() as folder:
        rust = Rust(options.program, Path(folder), options.simd)
        job: Callable[..., Job] = package_job if options.python else rust.job
        groups = {"fixed shapes": FIXED, "drawn shapes": drawn(options.draw, options.seed)}
        print(f"SIMD level: {options.simd or rust.ask('machine')[0]}. Seed: {options.seed}.")
        if options.python and options.simd:
            from efmsig._core import use_simd

            use_simd(options.simd)
        if wanted("agreement"):
            check_agreement(rust, FIXED + groups["drawn shapes"])
        chosen = [row for row in rows(job) if wanted(row.key)]
        for parts in [MAIN_PARTS, TRAINING_PARTS]:
            if main_rows := [row for row in chosen if row.key in parts]:
                print_shapes(rust, main_rows, groups, options.rounds)
        if wanted("calls"):
            print_calls(rust, job, options.rounds)
        if other_rows := [row for row in chosen if row.key not in MAIN_PARTS + TRAINING_PARTS]:
            print_ratios(rust, other_rows, options.rounds)
        if wanted("push"):
            print_pushes(rust, options.rounds)
        if wanted("table"):
            ours, pair = table_seconds(Path(folder), options.rounds)
            print(f"{ROWS:,} dated rows: {ours:.2f} s, and {pair:.2f} s with polars and Python.\n")
        if wanted("memory"):
            megabytes, tenfold = long_backward(options.rounds)
            print(f"Back through a million steps: {megabytes:.0f} MB, {tenfold:.1f} × a tenth.\n")
        if wanted("riccati"):
            print_riccati(rust, options.rounds)
        if wanted("small"):
            print_small_call(options.rounds)
        if wanted("build"):
            print_build_times(Path(folder))


if __name__ == "__main__":
    main()
