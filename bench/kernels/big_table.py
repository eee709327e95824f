"""`efmsig features --last` on a long file, beside polars with the Python package."""

import subprocess
import sys
from pathlib import Path

import numpy as np
from build_times import ROOT, TARGET
from harness import medians, python_job

ROWS = 2_000_000
FLAGS = ["--columns", "a,b", "--depth", "4", "--half-life", "30,7,7", "--last"]
PAIR = """
import sys, efmsig, numpy, polars
table = polars.read_csv(sys.argv[1], try_parse_dates=True)
rates = numpy.log(2) / numpy.array([30, 7, 7])
x, times = table.select("a", "b").to_numpy(), table["date"].to_numpy()
print(*efmsig.signature(x, 4, rates, times=times))
"""


def table_seconds(folder: Path, rounds: int) -> list[float]:
    """The seconds of the command and of the pair, each as a whole process."""
    import polars

    file = folder / "long.csv"
    columns = np.random.default_rng(0).standard_normal((3, ROWS)).cumsum(axis=1).round(4)
    dates = np.datetime64("2015-01-01", "ms") + 60_000 * np.arange(ROWS)
    table = polars.DataFrame({"date": dates} | dict(zip("abc", columns, strict=True)))
    table.write_csv(file, datetime_format="%Y-%m-%d %H:%M:%S")
    subprocess.run(["cargo", "build", "-q", "--release", "-p", "efmsig-cli"], cwd=ROOT, check=True)

    def ours() -> list[str]:
        return output([TARGET / "release" / "efmsig", "features", file, *FLAGS]).split(",")[-120:]

    def pair() -> list[str]:
        return output([sys.executable, "-c", PAIR, file]).split()

    if not np.allclose(np.array(ours(), float), np.array(pair(), float), rtol=1e-6):
        raise SystemExit("the command line and the Python package disagree")
    return medians([python_job(ours), python_job(pair)], rounds)


def output(command: list[str | Path]) -> str:
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout
