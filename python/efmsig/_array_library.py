"""From the arguments of a call in torch or JAX to an operation and its operands.

``torch.compile`` traces this file, so tensors and plain numbers take a route that has no NumPy.
On that route `isinstance` is given tuples, because torch 2.6 cannot trace a union of types.
"""

import abc
from collections.abc import Callable
from typing import Annotated, Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from ._arrays import FLOAT32, as_array, as_count, as_flag, as_floats
from ._batch import (
    as_times,
    as_times_with_gaps,
    check_one_a_path,
    check_paths,
    holds_paths,
    is_ragged,
    time_step,
)
from ._call import CommonKeywords, LogKeyword, WordsKeyword
from ._custom_op import CustomOp, Operands
from ._frame_paths import split_frames
from ._keywords import Default
from ._missing import Missing, check_rule, unmasked
from ._options import as_start, as_word
from ._rates import as_half_lives, check_one_given, clock_unit
from ._times import TimeUnit, refuse_unit

Result = TypeVar("Result")


class StaticKeywords(CommonKeywords, WordsKeyword, LogKeyword, total=False):
    """Those that have no gradient."""


class ArrayKeywords(StaticKeywords, total=False):
    """`GradientKeywords`, where all that has a gradient may be an array of the library."""

    half_life: Annotated[Any, Default(None)]
    times: Annotated[Any, Default(None)]
    dt: Annotated[Any, Default(1.0)]
    start: Annotated[Any, Default("empty")]


def as_constant(name: str, value: object) -> NDArray[Any]:
    """`value` in float64, unless its type says more: float32, or integers with more digits."""
    array = as_array(name, value)
    return array if array.dtype in (FLOAT32, np.int64, np.uint64) else as_floats(name, array)


def check_device(name: str, device: str, remedy: str) -> None:
    """Refuses any device but the CPU."""
    if device != "cpu":
        raise ValueError(
            f"{name} is on the device {device}, but efmsig computes on the CPU only: move it with "
            f"{remedy}, which gradients pass through"
        )


class ArrayLibrary(abc.ABC):
    """`efmsig.signature` and `efmsig.stream` on the arrays of another library."""

    @abc.abstractmethod
    def owns(self, value: object) -> bool:
        """Whether `value` is an array of the library."""

    @abc.abstractmethod
    def adopt(self, name: str, value: Any) -> Any:
        """An array of the library, or else numbers, as an operand."""

    @abc.abstractmethod
    def join(self, parts: list[Any], stack: bool) -> Any:
        """Operands as one, along a new first axis or the one they have."""

    @abc.abstractmethod
    def split(self, rows: Any, lengths: list[int]) -> list[Any]:
        """`rows` as an array for each path."""

    @abc.abstractmethod
    def is_single(self, x: Any, dtype: Any) -> bool:
        """Whether the result is in float32, for the operand `x` and the `dtype` asked for."""

    @abc.abstractmethod
    def apply(self, operation: CustomOp, operands: Operands, lengths: list[int]) -> Any:
        """The result, which the library can differentiate."""

    def untraced(self, function: Callable[..., Result], *arguments: object) -> Result:
        """Calls `function` out of the sight of a compiler."""
        return function(*arguments)

    def is_plain(self, value: object) -> bool:
        """Whether `value` is sure to hold no date or duration."""
        if isinstance(value, (list, tuple)):
            return all(self.is_plain(item) for item in value)
        return value is None or isinstance(value, (int, float)) or self.owns(value)

    def holds(self, value: object) -> bool:
        """Whether `value` is an array of the library, or a list with one in it."""
        if isinstance(value, (list, tuple)):
            return any(self.holds(item) for item in value)
        return self.owns(value)

    def clock_unit(self, times: object, dt: object, time_unit: TimeUnit | None) -> TimeUnit | None:
        """The `time_unit` to read `times` or `dt` in, if the half-life has a unit."""
        return clock_unit(
            0.0 if self.holds(times) else times, 0.0 if self.holds(dt) else dt, time_unit
        )

    def out_of_frames(self, x: Any, times: Any, dt: Any, missing: Missing) -> tuple[Any, Any]:
        """`x` and `times` as arrays, if `x` is a frame or a list of frames."""
        if self.is_plain(x) and not isinstance(times, str):
            return x, times
        x, times = self.untraced(split_frames, x, times, dt, missing != "error")
        return x if missing == "error" else self.untraced(unmasked, x), times

    def call(
        self,
        x: Any,
        depth: int,
        rates: Any,
        keywords: ArrayKeywords,
        *,
        every: bool,
        dtype: Any = None,
        dim: int | None = None,
        half: bool = False,
    ) -> Any:
        """The last row of each path, or `every` row.

        `dim` is the number of channels, if fixed. With `half`, the result must fit in float16.
        """
        half_life, times, dt = keywords["half_life"], keywords["times"], keywords["dt"]
        start, time_unit = keywords["start"], keywords["time_unit"]
        threads, words = keywords["threads"], keywords["words"]
        missing = keywords["missing"]
        check_rule(missing)
        check_one_given(rates, half_life)
        x, times = self.out_of_frames(x, times, dt, missing)
        if times is not None and self.holds(dt):
            raise ValueError("both times and dt are given: pass one of them")
        x, lengths = self._paths(x)
        if dim is not None and x.shape[-1] != dim:
            raise ValueError(
                f"x has {x.shape[-1]} channels, expected {dim}: its shape is (..., length, dim)"
            )
        if lengths and times is not None:
            check_one_a_path("times", times, len(lengths))
        if time_unit is not None or not self.is_plain((half_life, times, dt)):
            clock = half_life, times, dt, time_unit, missing
            half_life, times, dt = self.untraced(
                self._in_numbers, tuple(x.shape[:-1]), lengths, *clock
            )
        named = start is None or isinstance(start, str)
        operation = CustomOp(
            every=every,
            depth=as_count("depth", depth),
            by_half_life=half_life is not None,
            time_letter=as_flag("time_letter", keywords["time_letter"]),
            threads=None if threads is None else as_count("threads", threads),
            flat=named and as_start(start) == "flat",
            words=None if words is None else tuple(as_word(word) for word in words),
            log=as_flag("log", keywords["log"]),
            single=self.is_single(x, dtype),
            half=half,
            missing=missing,
        )
        operands = Operands(
            x,
            self._operand(*(("half_life", half_life) if rates is None else ("rates", rates))),
            None if times is None else self._times(times, lengths),
            self._operand("dt", dt),
            None if named else self._operand("start", start),
        )
        result = self.apply(operation, operands, lengths)
        return self.split(result, lengths) if every and lengths else result

    def _operand(self, name: str, value: Any) -> Any:
        if self.owns(value) or not self.holds(value):
            return self.adopt(name, value)
        parts = [self._operand(name, item) for item in value]
        if any(part.shape != parts[0].shape for part in parts):
            raise ValueError(f"{name} is not an array, as its rows differ in length")
        return self.join(parts, stack=True)

    def _paths(self, x: Any) -> tuple[Any, list[int]]:
        """`x` with the shape `(..., length, dim)`, and the lengths if it lists ragged paths."""
        if not self.owns(x) and holds_paths(x):
            x = list(x)
        if not is_ragged(x):
            return self._samples("x", x), []
        paths = [self._samples(f"path {index}: x", path) for index, path in enumerate(x)]
        dim = paths[0].shape[-1]
        for index, path in enumerate(paths):
            if tuple(path.shape[1:]) != (dim,):
                raise ValueError(
                    f"path {index}: its shape is {tuple(path.shape)}, expected (length, {dim})"
                )
        return self.join(paths, stack=False), [path.shape[0] for path in paths]

    def _samples(self, name: str, x: Any) -> Any:
        values = self._operand(name, x)
        check_paths(name, tuple(values.shape))
        return values[:, None] if values.ndim == 1 else values

    def _times(self, times: Any, lengths: list[int]) -> Any:
        if not lengths:
            return self._operand("times", times)
        clocks = [self._operand(f"path {k}: times", own) for k, own in enumerate(times)]
        for index, (clock, length) in enumerate(zip(clocks, lengths, strict=True)):
            if tuple(clock.shape) not in ((length,), (length, 1)):
                raise ValueError(
                    f"path {index}: times has the shape {tuple(clock.shape)}, expected ({length},)"
                )
        return self.join([clock.reshape(-1) for clock in clocks], stack=False)

    def _in_numbers(
        self,
        samples: tuple[int, ...],
        lengths: list[int],
        half_life: Any,
        times: Any,
        dt: Any,
        time_unit: TimeUnit | None,
        missing: Missing,
    ) -> tuple[Any, Any, Any]:
        """`half_life`, `times` and `dt`, with dates and durations as numbers of `time_unit`."""
        if half_life is not None and not self.holds(half_life):
            half_life, has_unit = as_half_lives(half_life, time_unit)
            time_unit = self.clock_unit(times, dt, time_unit) if has_unit else time_unit
        if self.holds(times) or self.holds(dt):
            refuse_unit(time_unit, "dt" if times is None else "times")
            return half_life, times, dt
        convert = as_times if missing == "error" else as_times_with_gaps
        if times is not None and lengths:
            times = [convert((n,), own, time_unit) for n, own in zip(lengths, times, strict=True)]
        elif times is not None:
            times = convert(samples, times, time_unit)
        return half_life, times, time_step(times is not None, dt, time_unit)
