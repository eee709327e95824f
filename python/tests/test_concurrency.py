"""Threads, the interpreter lock, and forks."""

import multiprocessing
import os
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

import efmsig
from support import assert_same, walk

X = walk(16, 5000, 2)


def large(threads=None):
    return efmsig.signature(X, 4, [1, 2, 3], dt=1e-3, threads=threads)


def test_results_do_not_depend_on_threads():
    with ThreadPoolExecutor(3) as pool:
        for result in pool.map(large, [2, 3, None]):
            assert_same(result, large(1))


CALLS = {
    "batch": large,
    "plain path": lambda: efmsig.signature(X[0], 6, 1.0),
    "stream": lambda: efmsig.stream(X[0], 4, 1.0),
}


@pytest.mark.parametrize("call", CALLS)
def test_long_calls_release_the_lock(call):
    """With switching all but off, another thread runs only if a call lets go of the lock."""
    go, ran = threading.Event(), threading.Event()
    other = threading.Thread(target=lambda: go.wait() and ran.set())
    CALLS[call]()
    other.start()
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        go.set()
        assert any(CALLS[call]() is not None and ran.is_set() for _ in range(200))
    finally:
        sys.setswitchinterval(interval)
        other.join()


@pytest.mark.skipif(sys.platform != "linux", reason="needs fork")
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_fork_after_threads_have_started_does_not_hang():
    expected = large()
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert_same(pool.apply_async(large).get(timeout=60), expected)


FORKS = """
import os, signal, threading, numpy as np, efmsig
x, live, done = np.ones((8, 4000, 2)), efmsig.Stream(3, 8, 1.0), []
def pools():
    for count in range(2, 200):
        done or efmsig.signature(x, 4, 1.0, threads=2 + count % 31)
def pushes():
    while not done:
        live.push(1.0, [0.1, 0.2, 0.3])
threads = [threading.Thread(target=job) for job in (pools, pushes)]
[thread.start() for thread in threads]
statuses = []
for _ in range(25):
    if not (child := os.fork()):
        signal.alarm(30)
        efmsig.signature(x, 4, 1.0, threads=3), live.values
        os._exit(0)
    statuses.append(os.waitpid(child, 0)[1])
done.append(True)
assert not any(statuses), statuses
"""


@pytest.mark.skipif(sys.platform != "linux", reason="needs fork")
def test_a_fork_while_other_threads_call_does_not_hang():
    subprocess.run([sys.executable, "-W", "ignore", "-c", FORKS], check=True)


@pytest.mark.skipif(sys.platform != "linux", reason="counts threads in /proc")
def test_pools_are_dropped():
    large()
    before = len(os.listdir("/proc/self/task"))
    for count in [*range(2, 33), 2]:
        large(count)
    # The threads of a dropped pool end in their own time.
    for _ in range(3000):
        if len(os.listdir("/proc/self/task")) <= before + 2:
            return
        time.sleep(0.01)
    pytest.fail("threads are left")
