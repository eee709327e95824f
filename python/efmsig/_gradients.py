"""Gradients of signatures, as vector-Jacobian products."""

import dataclasses
import math
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Floats, allocate, as_floats
from ._batch import Batch, check_one_a_path, holds_paths
from ._job import ADVICE, Job
from ._options import Options, Start, Words
from ._rates import LN_2, HalfLife, as_timed_rates
from ._signature import Paths, Times
from ._times import Duration, TimeUnit
from ._unframe import unframe

_NAMES = ("x", "rates", "half_life", "times", "start")


@dataclasses.dataclass(frozen=True, kw_only=True, eq=False)
class Gradients:
    """The gradient in each argument, in its shape. It is None if not given or not wanted.

    A call with `half_life` has given the rates too, so it has both gradients.
    """

    x: Any = None
    rates: Any = None
    half_life: Any = None
    times: Any = None
    start: Any = None


def signature_vjp(
    x: Paths,
    cotangent: ArrayLike,
    depth: int,
    rates: ArrayLike | None = None,
    *,
    half_life: HalfLife | None = None,
    times: Times | None = None,
    dt: Duration = 1.0,
    time_letter: bool = True,
    threads: int | None = None,
    start: Start = "empty",
    words: Words | None = None,
    log: bool = False,
    time_unit: TimeUnit | None = None,
    wrt: str | Iterable[str] | None = None,
) -> Gradients:
    """The gradients of ``(signature(x, ...) * cotangent).sum()``.

    They are the fields ``x``, ``rates``, ``half_life``, ``times`` and ``start`` of the result, each
    in float64 and shaped like its argument. A field is None if its argument is not given or not
    wanted; with `half_life`, ``rates`` is there too. Gradients in dates and timedeltas are per
    `time_unit`.

    >>> signature_vjp([0, 1, 3], [1.0], 1, 0.0, time_letter=False).x
    array([-1.,  0.,  1.])

    Parameters
    ----------
    cotangent
        The gradient of a loss in the signature, in the signature's shape.
    wrt
        The name of the gradient that is wanted, or a list of names. By default all are. Leaving
        one out saves work, above all ``"times"``.

    The other parameters and the errors are those of `signature`.
    """
    x, times = unframe(x, times, dt)
    rates, time_unit = as_timed_rates(rates, half_life, times, dt, time_unit)
    batch = Batch.of(x, times, dt, time_unit)
    options = Options.of(batch.dim, depth, rates, time_letter, threads, words)
    given = {"x": x, "rates": rates, "half_life": half_life, "times": times, "start": start}
    return pull_back(Job.of(batch, options, start, log, every=False), cotangent, given, wrt)


def stream_vjp(
    x: Paths,
    cotangent: Paths,
    depth: int,
    rates: ArrayLike | None = None,
    *,
    half_life: HalfLife | None = None,
    times: Times | None = None,
    dt: Duration = 1.0,
    time_letter: bool = True,
    threads: int | None = None,
    start: Start = "empty",
    words: Words | None = None,
    log: bool = False,
    time_unit: TimeUnit | None = None,
    wrt: str | Iterable[str] | None = None,
) -> Gradients:
    """The gradients of ``(stream(x, ...) * cotangent).sum()``, as `signature_vjp` gives them.

    For paths of different lengths, `cotangent` is a list of arrays, as the stream is, or one array
    with a row for each sample of each path in turn.
    """
    x, times = unframe(x, times, dt)
    rates, time_unit = as_timed_rates(rates, half_life, times, dt, time_unit)
    batch = Batch.of(x, times, dt, time_unit)
    options = Options.of(batch.dim, depth, rates, time_letter, threads, words)
    given = {"x": x, "rates": rates, "half_life": half_life, "times": times, "start": start}
    return pull_back(Job.of(batch, options, start, log, every=True), cotangent, given, wrt)


def pull_back(
    job: Job, cotangent: object, given: dict[str, Any], wrt: str | Iterable[str] | None
) -> Gradients:
    """The gradients of `job` in the arguments that it was made of, which are `given` by name."""
    wanted = {name for name in _as_names(wrt) if given[name] is not None}
    if isinstance(given["start"], str):
        wanted.discard("start")
    batch, transform, weights = job.batch, job.transform, _as_cotangent(job, cotangent)
    if job.logarithm is not None:
        _check_finite(job, weights)
        signatures, of_logarithms = job.signatures(), weights
        weights = allocate(signatures.shape, ADVICE)
        job.logarithm.vjp(signatures, of_logarithms, weights)

    def room(names: set[str], *shape: int) -> Floats | None:
        return allocate(shape, ADVICE) if names & wanted else None

    values, samples = as_floats("rates", given["rates"]), batch.rows()
    x = room({"x"}, *samples, batch.dim)
    rates = room({"rates", "half_life"}, values.size)
    times = room({"times"}, *samples)
    start = room({"start"}, *batch.shape, transform.state_size)
    transform.vjp(
        batch.blocks, batch.clocks, batch.dt, job.states, job.every, weights, x, rates, times, start
    )

    found: dict[str, Any] = {}
    for name, rows in (("x", x), ("times", times)):
        if rows is not None and batch.ragged:
            found[name] = list(map(_shaped_like, job.split(rows), given[name]))
        elif rows is not None:
            found[name] = _shaped_like(rows, given[name])
    if start is not None:
        found["start"] = _shaped_like(start, given["start"])
    if rates is not None:
        found["rates"] = rates.reshape(values.shape)[()]
        found["half_life"] = -found["rates"] * values * values / LN_2
    return Gradients(**{name: found[name] for name in wanted})


def _as_names(wrt: Any) -> list[str]:
    if wrt is None:
        return list(_NAMES)
    names = list(wrt) if isinstance(wrt, Iterable) and not isinstance(wrt, str) else [wrt]
    for name in names:
        if not isinstance(name, str) or name not in _NAMES:
            raise ValueError(f"wrt has {name!r:.60}, expected names out of {', '.join(_NAMES)}")
    return names


def _as_cotangent(job: Job, cotangent: Any) -> Floats:
    """`cotangent` in the shape of the result of `job`."""
    shape = job.shape
    listed = isinstance(cotangent, list | tuple) or holds_paths(cotangent)
    if not (job.every and job.batch.ragged and listed):
        return _with_shape("cotangent", cotangent, shape)
    lengths = job.batch.lengths()
    check_one_a_path("cotangent", cotangent, len(lengths))
    return np.concatenate(
        [
            _with_shape(f"path {index}: cotangent", part, (length, shape[-1]))
            for index, (part, length) in enumerate(zip(cotangent, lengths, strict=True))
        ]
    )


def _check_finite(job: Job, cotangent: Floats) -> None:
    """The logarithm sees only rows, so it could not name the path and the sample."""
    finite = np.isfinite(cotangent)
    if finite.all():
        return
    index = int(finite.argmin())
    (path, column), where = divmod(index, cotangent.shape[-1]), ""
    if job.every:
        firsts = np.cumsum([0, *job.batch.lengths()])
        row, path = path, int(firsts.searchsorted(path, side="right")) - 1
        where = f" of sample {row - firsts[path]}"
    raise ValueError(
        f"{f'path {path}: ' if job.batch.shape else ''}the cotangent{where} is "
        f"{str(cotangent.flat[index]).replace('nan', 'NaN')} in column {column}: "
        "values must be finite"
    )


def _with_shape(name: str, value: object, shape: tuple[int, ...]) -> Floats:
    array = as_floats(name, value)
    if array.shape != shape:
        raise ValueError(f"{name} has the shape {array.shape}, expected {shape} as the result has")
    return array


def _shaped_like(gradient: Floats, argument: Any) -> Floats:
    """`gradient`, summed over the axes along which `argument` was broadcast."""
    shape = np.shape(list(argument) if holds_paths(argument) else argument)
    if math.prod(shape) != gradient.size:
        padded = (1,) * (gradient.ndim - len(shape)) + shape
        gradient = gradient.sum(axis=tuple(k for k, size in enumerate(padded) if size == 1))
    return gradient.reshape(shape)
