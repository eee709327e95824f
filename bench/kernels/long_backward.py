"""The memory and the time that the gradients of one long path take."""

import multiprocessing
import resource

import numpy as np
from harness import medians, python_job
from shapes import per_letter

STEPS = 1_000_000


def _measure(rounds: int) -> tuple[float, float]:
    import efmsig

    def peak() -> int:
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024

    # In place, so that no larger array has been there before.
    x = np.random.default_rng(1).standard_normal((STEPS + 1, 4))
    x /= STEPS**0.5
    np.cumsum(x, axis=0, out=x)

    def back(steps: int) -> object:
        options = {"dt": 1 / steps, "time_letter": False, "threads": 1}
        return efmsig.signature_vjp(x[: steps + 1], np.ones(340), 4, per_letter(4), **options)

    before = peak()
    back(STEPS)
    extra = peak() - before - x.nbytes
    jobs = [python_job(lambda: back(STEPS)), python_job(lambda: back(STEPS // 10))]
    long, short = medians(jobs, rounds)
    return extra / 1e6, long / short


def long_backward(rounds: int) -> tuple[float, float]:
    """At (4,4): the MB beyond input and output, and the time over that of a tenth of the steps."""
    # A child of the server has a peak of its own.
    with multiprocessing.get_context("forkserver").Pool(1) as pool:
        return pool.apply(_measure, (rounds,))
