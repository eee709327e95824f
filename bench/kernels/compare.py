"""Times efmsig beside pySigLib and iisignature, and prints the tables of docs/performance.md."""

import argparse
import statistics
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import iisignature
import numpy as np
import pysiglib
from build_times import command_line_seconds, macro_seconds
from harness import Array, Job, Rust, medians, package_job, python_job, uneven_times, walk

SHAPES = [(2, 4), (2, 6), (3, 4), (4, 4), (2, 10), (5, 5), (8, 4)]
CHECKED_IN = sorted(
    (int(letters.removeprefix("letters")), int(depth.removeprefix("depth")))
    for file in (Path(__file__).parents[2] / "generated" / "src").glob("letters*.rs")
    for letters, depth in [file.stem.split("_")]
)
# Paths last 1, so rate x duration is at most 5.
EQUAL = [5.0]
BATCH = (64, 1000)
LONG = (1, 100_000)
PYTHON_PARTS = ["batch", "long", "letter", "stream", "fill", "uneven", "threads", "small"]


def per_letter(letters: int) -> list[float]:
    return [float(rate) for rate in np.linspace(5.0, 1.0, letters)]


def words(letters: int, depth: int) -> int:
    return sum(letters**length for length in range(1, depth + 1))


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


def check_agreement(rust: Rust) -> None:
    """At zero rates both sides must compute the same numbers."""
    worst = 0.0
    for letters, depth in SHAPES:
        batch, long, short = walk(*BATCH, letters), walk(*LONG, letters), walk(1, 200, letters)
        for call, x, theirs in [
            ("signature", batch, pysiglib.sig(batch, depth)),
            ("signature", long, pysiglib.sig(long, depth)),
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

    def final(size: tuple[int, int], equal: bool, **options: bool) -> Callable[[int, int], Pair]:
        def pair(letters: int, depth: int) -> Pair:
            x = walk(*size, letters)
            ours = job("signature", x, depth, rates_for(letters, equal), **options)
            return Pair(ours, python_job(lambda: pysiglib.sig(x, depth)), size[0] * size[1])

        return pair

    def stream(letters: int, depth: int) -> Pair:
        x = walk(1, 4000, letters)
        ours = job("stream", x, depth, per_letter(letters))
        return Pair(ours, python_job(lambda: iisignature.sig(x[0], depth, 2)), 4000)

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
        "Final value, 64 × 1,000, a rate a letter: time over pySigLib's",
        False,
        final(BATCH, False),
    )
    yield Row(
        "stream",
        "Every step, 1 × 4,000, a rate a letter: times faster than iisignature",
        True,
        stream,
    )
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
    yield Row(
        "loops",
        "Loop kernel, 64 × 1,000, equal rates: times faster than pySigLib",
        True,
        final(BATCH, True, loops=True),
    )


def table_line(cells: list[str]) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def table_head(cells: list[str]) -> None:
    table_line(cells)
    print("|---" * len(cells) + "|")


def print_ratios(rust: Rust, chosen: list[Row], rounds: int) -> None:
    names = [f"({letters},{depth})" for letters, depth in SHAPES]
    table_head(["Work", *names, "Mean"])
    costs = []
    for row in chosen:
        ratios, nanoseconds = [], []
        for shape in SHAPES:
            pair = row.pair(*shape)
            ours, other = medians([pair.ours, pair.other], rounds)
            rust.ask("forget")
            ratios.append(other / ours if row.faster else ours / other)
            nanoseconds.append(f"{ours / pair.steps * 1e9:.1f}")
        ratios.append(statistics.geometric_mean(ratios))
        table_line([row.title, *(f"{ratio:.2f}" for ratio in ratios)])
        costs.append([row.title.split(":")[0], *nanoseconds])
    print()
    table_head(["efmsig, ns a step a path", *names])
    for cost in costs:
        table_line(cost)
    print()


def print_kernels(rust: Rust, rounds: int) -> None:
    """For each checked-in kernel: its gain over the loops, its share of the peak, and a push."""
    lanes, count = rust.ask("machine")["lanes"], 12_000_000
    heads = ["Operations", "Of peak", "Over loops", "Push, ns", "Push over loops"]
    table_head(["Shape", "Rates", *heads])
    for letters, depth in CHECKED_IN:
        x, pushes = walk(*BATCH, letters), walk(1, 10_000, letters)
        operations = rust.ask({"operations": {"letters": letters, "depth": depth}})
        variants = [("equal", EQUAL), ("a letter", per_letter(letters))]
        # One letter has one rate.
        for (name, rates), needed in zip(variants[:letters], operations, strict=False):
            jobs = [
                rust.job(call, data, depth, rates, loops=loops)
                for call, data in [("signature", x), ("push", pushes)]
                for loops in (False, True)
            ]
            jobs.append(rust.prepared({"peak": {"count": count}}))
            ours, loops, push, push_loops, peak = medians(jobs, rounds)
            rust.ask("forget")
            share = needed * BATCH[0] * BATCH[1] / lanes / ours / (count / peak)
            cells = [
                f"{share:.0%}",
                f"{loops / ours:.1f}",
                f"{push * 1e5:.0f}",
                f"{push_loops / push:.1f}",
            ]
            table_line([f"({letters},{depth})", name, str(needed), *cells])
    print(f"\nThe peak is {count / peak / 1e9:.2f} multiply-adds of {lanes} lanes a nanosecond.\n")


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
    table_head(["Build of a crate with kernel!, seconds", *(f"({a},{b})" for a, b in SHAPES)])
    for name, flags in [("Release", ["--release"]), ("Debug", [])]:
        table_line([name, *(f"{seconds:.1f}" for seconds in macro_seconds(folder, SHAPES, *flags))])
    print(
        f"\nA clean release build of the command line takes {command_line_seconds(folder):.0f} s."
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="the efmsig-bench executable")
    parser.add_argument("--only", nargs="+", help="the parts to run, such as batch or kernels")
    parser.add_argument("--rounds", type=int, default=11)
    parser.add_argument("--simd", help="a SIMD level other than the best, such as AVX2+FMA")
    parser.add_argument("--python", action="store_true", help="call efmsig through its package")
    options = parser.parse_args()

    def wanted(key: str) -> bool:
        possible = key in PYTHON_PARTS if options.python else key != "small"
        return possible and (options.only is None or key in options.only)

    with tempfile.TemporaryDirectory() as folder:
        rust = Rust(options.program, Path(folder), options.simd)
        print(f"SIMD level: {options.simd or rust.ask('machine')['levels'][0]}.")
        if wanted("agreement"):
            check_agreement(rust)
        if chosen := [
            row for row in rows(package_job if options.python else rust.job) if wanted(row.key)
        ]:
            print_ratios(rust, chosen, options.rounds)
        if wanted("kernels"):
            print_kernels(rust, options.rounds)
        if wanted("riccati"):
            print_riccati(rust, options.rounds)
        if wanted("small"):
            print_small_call(options.rounds)
        if wanted("build"):
            print_build_times(Path(folder))


if __name__ == "__main__":
    main()
