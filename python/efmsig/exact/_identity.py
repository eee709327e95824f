"""Identities in tests."""

from collections.abc import Mapping
from typing import Any

from .. import _core
from ._request import Entries, Request
from ._value import EFFORT, as_core


def failure(left: Any, right: Any, request: Request) -> str | None:
    """Where the sides first differ, with both coefficients and their difference, if they do."""
    sides = [side if isinstance(side, str) else as_core(side) for side in (left, right)]
    return _core.identity_failure(request, sides[0], sides[1], EFFORT.get())


# The keywords are spelled out, since pytest would show a wrapper as the place of a failure.
def assert_identity(
    left: Any,
    right: Any,
    *,
    dim: int | None = None,
    depth: int | None = None,
    at: Mapping[Any, Any] | None = None,
    time_letter: bool = True,
    drift: Entries = None,
    covariance: Entries = None,
) -> None:
    """Raises `AssertionError` unless both sides are equal for all values of their symbols.

    A side is text, a number, an exact result or a SymPy expression. Both get the values of ``at``,
    and are cut at `depth`. The error has the first word at which they differ, its two coefficients,
    and the left one less the right one. A mistake in a side raises `ValueError`.

    >>> assert_identity("moment([1], 4)", "3 * moment([1], 2)^2")
    """
    # pytest then shows the caller's line as the place of the failure.
    __tracebackhide__ = True
    request = Request(
        dim, depth, at=at, time_letter=time_letter, drift=drift, covariance=covariance
    )
    if found := failure(left, right, request):
        raise AssertionError(f"the identity does not hold: {found}")
