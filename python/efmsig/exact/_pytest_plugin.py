"""Makes pytest explain a failed ``==`` of exact results. It loads this by an entry point."""

import math
import numbers
from fractions import Fraction

from ._identity import failure
from ._report import Report
from ._request import Request
from ._value import Value


def pytest_assertrepr_compare(op: str, left: object, right: object) -> list[str] | None:
    """A summary and its details, or None to leave the comparison to pytest."""
    if op != "==":
        return None
    if isinstance(left, Report) and isinstance(right, Report):
        return _explain_reports(left, right)
    return _explain(left, right)


def _explain_reports(left: Report, right: Report) -> list[str] | None:
    for name in left:
        if name in right and left[name] != right[name]:
            lines = _explain(left[name], right[name])
            return lines and [f"in {name}, {lines[0]}", *lines[1:]]
    return None


def _explain(left: object, right: object) -> list[str] | None:
    if not isinstance(left, Value) and not isinstance(right, Value):
        return None
    if isinstance(left, str) or isinstance(right, str):
        return [f"{left!r} == {right!r}", "== never reads text, but exact.assert_identity does"]
    sides = [_as_compared(left), _as_compared(right)]
    if not all(isinstance(side, Value | numbers.Rational) for side in sides):
        return None
    try:
        found = failure(sides[0], sides[1], Request())
    except ValueError:
        # They are of kinds that have no difference, or that is too long to work out.
        return None
    return found.splitlines() if found else None


def _as_compared(side: object) -> object:
    """``==`` takes a float at its binary value, and not as the decimal that it prints as."""
    return Fraction(side) if isinstance(side, float) and math.isfinite(side) else side
