"""Signatures of tensors, with gradients, and a layer that learns its rates.

It needs the extra ``torch``. Tensors are on the CPU. A float32 path gives a float32 result, which
is computed in float64. There are first derivatives in reverse mode only: others raise.
"""

import math
from typing import Any, Literal

from numpy.typing import ArrayLike

from ._array_library import ArrayKeywords, StaticKeywords
from ._arrays import as_flag
from ._keywords import Unpack, takes_keywords
from ._missing import Missing, check_rule
from ._options import Options, prefixes
from ._rates import LN_2, HalfLife, as_half_lives, check_one_given, from_half_lives
from ._times import Duration

try:
    import torch
    from torch import Tensor
except ImportError as error:
    raise ImportError(
        "efmsig.torch needs PyTorch: install it, as with pip install 'efmsig[torch]'"
    ) from error

from ._torch_ops import TORCH

__all__ = ["Signature", "signature", "stream"]

# Learned rates stay between 1e-100 and 1e100, however far a step of training goes.
_LOG_LIMIT = math.log(1e100)
_HALVES = (torch.float16, torch.bfloat16)


@takes_keywords()
def signature(x: Any, depth: int, rates: Any = None, **keywords: Unpack[ArrayKeywords]) -> Tensor:
    """`efmsig.signature` as a tensor of shape ``(..., words)``.

    `x`, `rates`, `half_life`, `times`, `dt` and `start` may each be a tensor or a list of tensors,
    and get gradients. Anything else that `efmsig.signature` takes is a constant.
    """
    result: Tensor = TORCH.call(x, depth, rates, keywords, every=False)
    return result


@takes_keywords()
def stream(
    x: Any,
    depth: int,
    rates: Any = None,
    *,
    dtype: torch.dtype | None = None,
    **keywords: Unpack[ArrayKeywords],
) -> Any:
    """`efmsig.stream` as a tensor of shape ``(..., length, words)``, or a list for ragged paths.

    `dtype` is float32 or float64, and follows `x` by default. The rest is as in `signature`.
    """
    return TORCH.call(x, depth, rates, keywords, every=True, dtype=dtype)


class Signature(torch.nn.Module):
    """A layer from paths ``(..., length, dim)`` to their signatures, whose rates are learned.

    Its one parameter is ``log_rates``, so the rates stay positive. It is float64 unless the layer
    is cast, and the result follows the type of the path either way. But a path in float16 or
    bfloat16 gives float32 unless the layer is cast to one of those too, as by ``model.half()``.

    Parameters
    ----------
    dim
        The number of channels.
    rates, half_life
        Where the rates begin, above 0. One number starts every letter there, and each letter then
        learns a rate of its own.
    shared
        Learns one rate for all letters, which is faster.
    stream
        Gives the signature at every sample, not only at the last.
    start
        ``"empty"`` or ``"flat"``: where a call without a `state` begins.

    The other parameters are those of `efmsig.signature`.

    Attributes
    ----------
    out_features
        The length of the last axis of the result.
    """

    # A layer from a pickle that has no rule of its own gets this one.
    missing: Missing = "error"

    @takes_keywords()
    def __init__(
        self,
        dim: int,
        depth: int,
        rates: ArrayLike | None = None,
        *,
        half_life: HalfLife | None = None,
        shared: bool = False,
        stream: bool = False,
        dt: Duration = 1.0,
        start: Literal["empty", "flat"] = "empty",
        **keywords: Unpack[StaticKeywords],
    ) -> None:
        super().__init__()
        log, time_unit = keywords["log"], keywords["time_unit"]
        check_one_given(rates, half_life)
        check_rule(keywords["missing"])
        self.missing = keywords["missing"]
        self._has_unit = False
        if rates is None:
            lengths, self._has_unit = as_half_lives(half_life, time_unit)
            rates = from_half_lives(lengths)
        if not isinstance(start, str):
            raise ValueError("start must be 'empty' or 'flat': pass a state to the call instead")
        options = Options.of(
            dim, depth, rates, keywords["time_letter"], keywords["threads"], keywords["words"]
        )
        if 0 in options.rates:
            raise ValueError(
                "a learned rate stays positive, so it cannot begin at the rate 0 or an infinite "
                "half-life: begin at a long half-life, or fix rates with efmsig.torch.signature"
            )
        initial = options.transform(start).rates
        if as_flag("shared", shared) and len(set(initial)) > 1:
            raise ValueError(f"shared=True learns one rate, but got the rates {initial}")
        self.dim, self.depth, self.words = options.dim, options.depth, options.words
        self.time_letter, self.threads = options.time_letter, options.threads
        self.stream, self.log = as_flag("stream", stream), as_flag("log", log)
        self.dt, self.start, self.time_unit = dt, start, time_unit
        self.out_features = options.columns(log).size
        self._state_words = None if options.words is None else prefixes(options.words)
        logarithms = [math.log(rate) for rate in initial]
        self.log_rates = torch.nn.Parameter(
            torch.tensor(logarithms[0] if shared else logarithms, dtype=torch.float64)
        )

    @property
    def rates(self) -> Tensor:
        """The rates now: one per letter, or a scalar if they are shared."""
        return self.log_rates.double().clamp(-_LOG_LIMIT, _LOG_LIMIT).exp()

    @property
    def half_life(self) -> Tensor:
        """``log(2) / rates``."""
        return LN_2 / self.rates

    def forward(
        self, x: Any, times: Any = None, *, state: Tensor | None = None, return_state: bool = False
    ) -> Any:
        """The signatures of `x`, or with `return_state` a pair of them and the last state.

        That state continues the series when it is passed as `state` with the next chunk, **whose
        first sample must be the last sample of this one**. Gradients flow through it, unless it is
        detached. It is the signature, also with `log`; for listed `words`, that of all their
        prefixes, by length and then lexicographically. It is at least float32, because half
        precision would round a slow decay away.
        """
        rates, start = self.rates, self.start if state is None else state
        x, times = TORCH.out_of_frames(x, times, self.dt, self.missing)
        unit = self.time_unit
        if self._has_unit:
            unit = TORCH.clock_unit(times, self.dt, unit)

        def run(every: bool, words: Any, log: bool, half: bool = False) -> Any:
            keywords: ArrayKeywords = {
                "half_life": None,
                "times": times,
                "dt": self.dt,
                "missing": self.missing,
                "time_unit": unit,
                "time_letter": self.time_letter,
                "threads": self.threads,
                "start": start,
                "words": words,
                "log": log,
            }
            return TORCH.call(x, self.depth, rates, keywords, every=every, dim=self.dim, half=half)

        narrow = _half_precision(x) if self.log_rates.dtype in _HALVES else None
        wide = result = run(self.stream, self.words, self.log, half=narrow == torch.float16)
        if narrow is not None:
            ragged = isinstance(wide, list)
            result = [rows.to(narrow) for rows in wide] if ragged else wide.to(narrow)
        if not return_state:
            return result
        if self.log or self.words is not None:
            return result, run(False, self._state_words, False)
        if isinstance(wide, list):
            return result, torch.stack([rows[-1] for rows in wide])
        return result, (wide[..., -1, :] if self.stream else wide).clone()

    def extra_repr(self) -> str:
        return f"dim={self.dim}, depth={self.depth}, out_features={self.out_features}"


def _half_precision(x: Any) -> torch.dtype | None:
    """float16 or bfloat16, if `x` is a tensor of that type or a list of such tensors."""
    if isinstance(x, (list, tuple)) and x:
        first = _half_precision(x[0])
        return first if all(_half_precision(path) == first for path in x[1:]) else None
    return x.dtype if isinstance(x, Tensor) and x.dtype in _HALVES else None
