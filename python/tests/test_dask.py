"""Chunks computed apart, on two worker processes, against the result of one process."""

import dask.array as da
import numpy as np
import pytest
from distributed import Client, LocalCluster

import efmsig
import efmsig.dask
from support import assert_close, uneven, walk

RATES = [0.5, 2.0, 1.25]
X = walk(3, 200, 2)
DATES = np.datetime64("2024-01-01", "ns") + (uneven(200) * 1e14).astype("timedelta64[ns]")


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    with (
        LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            processes=True,
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
            local_directory=tmp_path_factory.mktemp("dask"),
        ) as cluster,
        Client(cluster, set_as_default=False) as client,
    ):
        yield client


CASES = {
    "one path": (X[0], (30, 2), {"dt": 0.01}),
    "one channel": (X[0, :, 0], 64, {"dt": 0.01, "rates": 1.0, "time_letter": False}),
    "one chunk": (X, -1, {"start": "flat", "dt": 0.01}),
    "every axis": (X, (2, (1, 1, 98, 0, 100), 1), {"times": uneven(3, 200), "start": "flat"}),
    "dates": (X.astype(np.float32), (1, 70, 2), {"times": DATES, "time_unit": "h"}),
    "logarithm": (X, (3, 50, 2), {"log": True, "dt": 0.01, "start": efmsig.signature(X[0], 3, 1)}),
}


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize("call", ["signature", "stream"])
def test_chunks_join_to_the_result_of_one_process(client, call, case):
    x, chunks, options = CASES[case]
    options = {"depth": 3, "rates": RATES, **options}
    expected = getattr(efmsig, call)(x, **options)
    if case == "dates":
        options["times"] = da.from_array(DATES, chunks=33)
    lazy = getattr(efmsig.dask, call)(da.from_array(x, chunks=chunks), **options)
    assert (lazy.shape, lazy.dtype) == (expected.shape, expected.dtype)
    assert_close(lazy.compute(scheduler=client), expected, 1e-11)


def test_both_workers_take_part(client):
    halves = [
        da.from_array(half, chunks=(50, 2)).map_blocks(np.copy) for half in (X[0, :100], X[0, 100:])
    ]
    workers = list(client.nthreads())
    placed = [client.persist(half, workers=[w]) for half, w in zip(halves, workers, strict=True)]
    rows = efmsig.dask.stream(da.concatenate(placed), 3, RATES, dt=0.01)
    assert_close(rows.compute(scheduler=client), efmsig.stream(X[0], 3, RATES, dt=0.01))
    assert all(client.has_what()[worker] for worker in workers)


def test_bad_values_are_located():
    x = X[0].copy()
    x[120, 1] = np.nan
    with pytest.raises(ValueError, match="counting from sample 99: sample 21 is NaN"):
        efmsig.dask.signature(da.from_array(x, chunks=100), 2, 1).compute(scheduler="sync")
    times = np.r_[np.arange(100), np.arange(100)]
    with pytest.raises(ValueError, match="counting from sample 99: time decreases at sample 1"):
        efmsig.dask.signature(da.from_array(X, 100), 2, 1, times=times).compute(scheduler="sync")


def test_bad_arguments_are_refused_before_any_work():
    x = da.from_array(X[0], chunks=50)
    for given, options, message in [
        (x[x[:, 0] > 0], {}, "unknown size"),
        (x[:0], {}, "empty"),
        (x, {"times": np.arange(5)}, "times has the shape"),
        (x, {"rates": [1, 2]}, "got 2"),
        (x, {"start": np.zeros(5)}, "5 values"),
    ]:
        with pytest.raises(ValueError, match=message):
            efmsig.dask.stream(given, **{"depth": 2, "rates": 1.0, **options})
