"""Ctrl-C, as a real signal to another process."""

import signal
import subprocess
import sys
import time

import numpy as np
import pytest

import efmsig
from support import assert_close

# Left alone, each call would take many minutes on one core.
TIMEOUT = 60
CALLS = {
    "many pairs": "gram(walk(2000, 500, 2), None, None, 0.0",
    "one long pair": "gram(walk(1, 1_000_000, 2), walk(1, 1_000_000, 2), None, 0.0",
    "one long pair at several rates": "gram(walk(1, 500_000, 2), None, None, [1, 2, 3]",
    "normalisation": "gram(walk(4, 500_000, 2), walk(1, 2, 2), None, 0.0, robust=True",
    "signatures": "gram(copies(500, 1_000_000, 1), None, 14, 1.0",
    "signatures at several rates": "gram(copies(500, 1_000_000, 2), None, 9, [1, 2, 3]",
    "signatures of listed words": "gram(copies(32, 4_000_000, 1), None, 30, [1, 2], words=WORDS",
    "permutations": "mmd(walk(500, 3, 1), walk(500, 3, 1), 2, 1.0, permutations=10**7",
}

CHILD = """
import signal
import numpy as np
import efmsig

# A process that is started in the background inherits an ignored SIGINT.
signal.signal(signal.SIGINT, signal.default_int_handler)
random = np.random.default_rng(0)
WORDS = random.integers(0, 2, (600, 30)).tolist()

def walk(*shape):
    return random.standard_normal(shape).cumsum(axis=1) / np.sqrt(shape[1])

def copies(count, length, dim):
    # Paths of different lengths, which share their memory.
    path = walk(1, length, dim)[0]
    return [path[k:] for k in range(count)]

def announcing(function):
    def call(*arguments, **keywords):
        print("calling", flush=True)
        return function(*arguments, **keywords)
    return call

gram, mmd, x = announcing(efmsig.gram), announcing(efmsig.mmd), walk(8, 100, 2)

def results():
    return [efmsig.gram(x, x, n, 1.0, dt=0.01, threads={threads}).tolist() for n in (8, None)]

before = results()
try:
    {call}, dt=1e-6, threads={threads})
except KeyboardInterrupt:
    print("interrupted, and then", "the same" if results() == before else "different")
"""


@pytest.mark.skipif(sys.platform == "win32", reason="needs SIGINT")
@pytest.mark.parametrize("threads", [1, 3])
@pytest.mark.parametrize("call", CALLS)
def test_ctrl_c_stops_a_long_comparison_and_later_ones_work(call, threads):
    code = CHILD.format(call=CALLS[call], threads=threads)
    with subprocess.Popen([sys.executable, "-c", code], stdout=subprocess.PIPE, text=True) as child:
        try:
            assert child.stdout.readline() == "calling\n"
            # For the call to get past its checks in Python, which any signal would stop.
            time.sleep(1)
            child.send_signal(signal.SIGINT)
            output, _ = child.communicate(timeout=TIMEOUT)
        finally:
            child.kill()
    assert output == "interrupted, and then the same\n"


def test_a_kernel_that_only_looks_short_is_computed_all_the_same():
    """Two samples, but a move so large that it is cut into thousands of pieces."""
    line = np.array([[[0.0], [150.0]]])
    assert_close(efmsig.gram(line, None, None, 0.0, time_letter=False), [[np.i0(300.0)]], 1e-7)
