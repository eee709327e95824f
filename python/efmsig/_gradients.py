"""Gradients of signatures, as vector-Jacobian products."""

import dataclasses
import math
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Floats, allocate, as_floats
from ._batch import check_one_a_path, holds_paths
from ._call import Call, GradientKeywords, Paths
from ._computation import ADVICE, Computation
from ._keywords import Unpack, takes_keywords
from ._missing import to_sources
from ._rates import LN_2


class Arguments(NamedTuple):
    """The arguments of a call that may have a gradient, as they were given."""

    x: Any
    rates: Any
    half_life: Any
    times: Any
    start: Any


_NAMES = Arguments._fields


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


@takes_keywords()
def signature_vjp(
    x: Paths,
    cotangent: ArrayLike,
    depth: int,
    rates: ArrayLike | None = None,
    *,
    wrt: str | Iterable[str] | None = None,
    **keywords: Unpack[GradientKeywords],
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
    return _vjp(Call.of(x, depth, rates, keywords), keywords, cotangent, wrt, every=False)


@takes_keywords()
def stream_vjp(
    x: Paths,
    cotangent: Paths,
    depth: int,
    rates: ArrayLike | None = None,
    *,
    wrt: str | Iterable[str] | None = None,
    **keywords: Unpack[GradientKeywords],
) -> Gradients:
    """The gradients of ``(stream(x, ...) * cotangent).sum()``, as `signature_vjp` gives them.

    For paths of different lengths, `cotangent` is a list of arrays, as the stream is, or one array
    with a row for each sample of each path in turn.
    """
    return _vjp(Call.of(x, depth, rates, keywords), keywords, cotangent, wrt, every=True)


def _vjp(
    call: Call,
    keywords: GradientKeywords,
    cotangent: object,
    wrt: str | Iterable[str] | None,
    every: bool,
) -> Gradients:
    start = keywords["start"]
    computation = Computation.of(call.batch, call.options, start, keywords["log"], every)
    given = Arguments(
        x=call.x, rates=call.rates, half_life=keywords["half_life"], times=call.times, start=start
    )
    return pull_back(computation, cotangent, given, wrt)


def pull_back(
    computation: Computation, cotangent: object, given: Arguments, wrt: str | Iterable[str] | None
) -> Gradients:
    """The gradients of `computation` in the arguments that it was made of, which are `given`."""
    wanted = {name for name in _as_names(wrt) if getattr(given, name) is not None}
    if isinstance(given.start, str):
        wanted.discard("start")
    batch, transform = computation.batch, computation.transform
    weights = _as_cotangent(computation, cotangent)
    if computation.logarithm is not None:
        _check_finite(computation, weights)
        signatures, of_logarithms = computation.signatures(), weights
        weights = allocate(signatures.shape, ADVICE)
        computation.logarithm.vjp(signatures, of_logarithms, weights)

    def room(names: set[str], *shape: int) -> Floats | None:
        return allocate(shape, ADVICE) if names & wanted else None

    values, samples = as_floats("rates", given.rates), batch.rows()
    x = room({"x"}, *samples, batch.dim)
    rates = room({"rates", "half_life"}, values.size)
    times = room({"times"}, *samples)
    start = room({"start"}, *batch.shape, transform.state_size)
    buffers = Gradients(x=x, rates=rates, times=times, start=start)
    transform.vjp(batch, computation.states, computation.every, weights, buffers)

    if batch.sources is not None:
        if x is not None:
            x = to_sources(x, batch.sources[..., :-1])
        if times is not None:
            times = to_sources(times, batch.sources[..., -1:])

    found: dict[str, Any] = {}
    for name, rows in (("x", x), ("times", times)):
        if rows is not None and batch.ragged:
            found[name] = list(map(_shaped_like, computation.split(rows), getattr(given, name)))
        elif rows is not None:
            found[name] = _shaped_like(rows, getattr(given, name))
    if start is not None:
        found["start"] = _shaped_like(start, given.start)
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


def _as_cotangent(computation: Computation, cotangent: Any) -> Floats:
    """`cotangent` in the shape of the result of `computation`."""
    shape = computation.shape
    listed = isinstance(cotangent, list | tuple) or holds_paths(cotangent)
    if not (computation.every and computation.batch.ragged and listed):
        return _with_shape("cotangent", cotangent, shape)
    lengths = computation.batch.lengths()
    check_one_a_path("cotangent", cotangent, len(lengths))
    return np.concatenate(
        [
            _with_shape(f"path {index}: cotangent", part, (length, shape[-1]))
            for index, (part, length) in enumerate(zip(cotangent, lengths, strict=True))
        ]
    )


def _check_finite(computation: Computation, cotangent: Floats) -> None:
    """The logarithm sees only rows, so it could not name the path and the sample."""
    finite = np.isfinite(cotangent)
    if finite.all():
        return
    index = int(finite.argmin())
    (path, column), where = divmod(index, cotangent.shape[-1]), ""
    if computation.every:
        firsts = np.cumsum([0, *computation.batch.lengths()])
        row, path = path, int(firsts.searchsorted(path, side="right")) - 1
        where = f" of sample {row - firsts[path]}"
    raise ValueError(
        f"{f'path {path}: ' if computation.batch.shape else ''}the cotangent{where} is "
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
