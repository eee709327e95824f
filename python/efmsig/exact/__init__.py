"""The exact engine: formulas of the EFM signature in symbolic or rational rates.

Each function is a subcommand of ``efmsig derive``. The symbols are ``l0, l1, …`` for rates,
``x0, x1, …`` for slopes, ``h`` for a duration and ``mu`` for a speed.

>>> square = moment("[1,0]", 2)
>>> print(square)
1/(2*l1*(l0 + l1)*(l0 + 2*l1))
>>> square.substitute(l0=1, l1="1/2").to_fraction()
Fraction(1, 3)

The option ``at`` gives symbols values before anything is derived, which is faster than to
substitute afterwards. ``l`` stands for every rate. A functional is a `Tensor`, text such as
``"2*[1,0] - 1/3*[1,1]"``, or a dict of coefficients by word. Every refusal is a ``ValueError``.

The option ``wrt`` differentiates in a symbol, or in each of a list, at the values of ``at``.

>>> moment("[1,0]", 2, wrt="l0", at={"l0": 1, "l1": "1/2"})
Expr('-7/18')
"""

from ._compiled import Compiled
from ._derive import (
    Check,
    algebra,
    autocovariance,
    covariance,
    covariance_matrix,
    cumulants,
    evaluate,
    expected,
    exponential,
    ito,
    linear,
    lyndon,
    magnus,
    moment,
    ou,
    path,
    predict,
    project,
    riccati,
    script,
    shuffle,
    step,
    stratonovich,
    verify,
    volterra,
    weights,
)
from ._formulas import Expr, Lie, Polynomial, Tensor
from ._identity import assert_identity
from ._report import Report
from ._value import effort

__all__ = [
    "Check",
    "Compiled",
    "Expr",
    "Lie",
    "Polynomial",
    "Report",
    "Tensor",
    "algebra",
    "assert_identity",
    "autocovariance",
    "covariance",
    "covariance_matrix",
    "cumulants",
    "effort",
    "evaluate",
    "expected",
    "exponential",
    "ito",
    "linear",
    "lyndon",
    "magnus",
    "moment",
    "ou",
    "path",
    "predict",
    "project",
    "riccati",
    "script",
    "shuffle",
    "step",
    "stratonovich",
    "verify",
    "volterra",
    "weights",
]
