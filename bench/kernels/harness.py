"""Inputs, the link to the Rust side, and timing in turns."""

import json
import math
import statistics
import subprocess
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
# Runs a job a number of times and returns the seconds of one run.
Job = Callable[[int], float]
# A short job is repeated until one measurement lasts this many seconds.
LEAST_SECONDS = 0.01


def walk(paths: int, steps: int, letters: int) -> Array:
    """Seeded Brownian paths over a duration of 1, of shape (paths, steps + 1, letters)."""
    increments = np.random.default_rng(1).standard_normal((paths, steps + 1, letters))
    return np.cumsum(increments / math.sqrt(steps), axis=1)


def uneven_times(paths: int, steps: int) -> Array:
    """Times from 0 to 1 with exponential gaps, all different, of shape (paths, steps + 1)."""
    times = np.cumsum(np.random.default_rng(2).exponential(size=(paths, steps + 1)), axis=1)
    times -= times[:, :1]
    return times / times[:, -1:]


def python_job(call: Callable[[], object]) -> Job:
    """A job that runs in this process."""

    def run(repeats: int) -> float:
        start = time.perf_counter()
        for _ in range(repeats):
            call()
        return (time.perf_counter() - start) / repeats

    return run


def medians(jobs: Sequence[Job], rounds: int) -> list[float]:
    """The median time of each job. They take turns, after a run each to warm up."""
    for job in jobs:
        job(1)
    repeats = [math.ceil(LEAST_SECONDS / job(1)) for job in jobs]
    turns = [[job(n) for job, n in zip(jobs, repeats, strict=True)] for _ in range(rounds)]
    return [statistics.median(times) for times in zip(*turns, strict=True)]


class Rust:
    """The running `efmsig-bench` program."""

    def __init__(self, program: Path, folder: Path, simd: str | None) -> None:
        self.process = subprocess.Popen(
            [program], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
        )
        self.folder = folder
        self.simd = simd

    def ask(self, request: object) -> Any:
        """Sends one request and returns the answer."""
        assert self.process.stdin and self.process.stdout
        print(json.dumps(request), file=self.process.stdin, flush=True)
        answer = self.process.stdout.readline()
        if not answer:
            raise SystemExit(f"efmsig-bench stopped on {request}")
        return json.loads(answer)

    def case(
        self,
        call: str,
        x: Array,
        depth: int,
        rates: Sequence[float],
        times: Array | None = None,
        threads: int = 1,
        lengths: Sequence[int] | None = None,
        starts: Array | None = None,
        words: Sequence[Sequence[int]] | None = None,
    ) -> dict[str, object]:
        """Describes a call. Its arrays are in files until the next case is made."""
        files = {}
        for name, array in [("values", x), ("times", times), ("starts", starts)]:
            if array is not None:
                files[name] = str(self.folder / name)
                array.tofile(files[name])
        return files | {
            "call": call,
            "samples": x.shape[-2],
            "letters": x.shape[-1],
            "depth": depth,
            "rates": list(rates),
            "threads": threads,
            "lengths": lengths,
            "words": words,
            "simd": self.simd,
        }

    def prepared(self, request: object) -> Job:
        """The job that a request sets up."""
        job = self.ask(request)
        return lambda repeats: float(self.ask({"time": {"job": job, "repeats": repeats}}))

    def job(self, *case: Any, **options: Any) -> Job:
        """The job for the arguments of `case`."""
        return self.prepared({"prepare": self.case(*case, **options)})


def package_job(
    call: str,
    x: Array,
    depth: int,
    rates: Sequence[float],
    times: Array | None = None,
    threads: int = 1,
    lengths: Sequence[int] | None = None,
    starts: Array | None = None,
    words: Sequence[Sequence[int]] | None = None,
) -> Job:
    """What `Rust.job` does, through the Python package."""
    import efmsig

    options: dict[str, Any] = {"time_letter": False, "threads": threads, "words": words}
    if starts is not None:
        options["start"] = starts
    paths = x if lengths is None else [path[:n].copy() for path, n in zip(x, lengths, strict=True)]
    if times is None:
        options["dt"] = 1 / (x.shape[-2] - 1)
    else:
        options["times"] = times[0] if len(times) == 1 else times
    if call in ("stream_into", "fill"):
        out = options["out"] = efmsig.stream(x, depth, rates, **options)
        if call == "fill":
            return python_job(lambda: out.fill(0.1))
    function, back = efmsig.stream, efmsig.stream_vjp
    if call in ("signature", "train"):
        function, back = efmsig.signature, efmsig.signature_vjp
    if call.startswith("train"):
        return python_job(
            lambda: back(
                paths,
                function(paths, depth, rates, **options),
                depth,
                rates,
                wrt=("x", "rates"),
                **options,
            )
        )
    return python_job(lambda: function(paths, depth, rates, **options))
