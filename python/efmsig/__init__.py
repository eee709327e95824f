"""The exponentially fading memory (EFM) signature: path signatures that forget.

It follows Abi Jaber and Sotnikov, "Exponentially Fading Memory Signature", arXiv:2507.03700.

``dim`` counts the channels, which are the letters ``1`` to ``dim``. The letter 0 is time, unless it
is switched off. ``depth`` is the length of the longest word. Arrays list words by length and then
lexicographically, without the empty word. Rates are in letter order, and one rate serves all.
Wherever there are ``rates``, ``half_life`` may stand in their place.

Bad input raises ``ValueError``, and a result that overflows raises ``ArithmeticError``.
"""

from . import _core, exact, simulate
from ._distances import gram, mmd, time_average
from ._fit import fit
from ._frames import TableWarning
from ._gradients import signature_vjp, stream_vjp
from ._intervals import Intervals
from ._laws import charfn, density, expected_signature, forecast, ou_coefficients
from ._model import Model
from ._signature import combine, signature, stream
from ._streaming import Stream
from ._words import labels, size, weighted_words, words

__version__: str = _core.VERSION

__all__ = [
    "Intervals",
    "Model",
    "Stream",
    "TableWarning",
    "charfn",
    "combine",
    "density",
    "exact",
    "expected_signature",
    "fit",
    "forecast",
    "gram",
    "labels",
    "mmd",
    "ou_coefficients",
    "signature",
    "signature_vjp",
    "simulate",
    "size",
    "stream",
    "stream_vjp",
    "time_average",
    "weighted_words",
    "words",
]
