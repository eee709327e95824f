"""What a fit found."""

import dataclasses
from typing import Any, NamedTuple


class Score(NamedTuple):
    """How well some rows were predicted. `r2` is None if their target is constant."""

    r2: float | None
    rmse: float
    rows: int


class Driver(NamedTuple):
    """A column, or a cycle of the calendar.

    `effect` is the standard deviation of what it adds to the predictions, and `memory` the time in
    which half of the response to a pulse has passed.
    """

    name: str
    effect: float
    memory: float | None


@dataclasses.dataclass(frozen=True, repr=False)
class Report:
    """Prints as the report of ``efmsig fit``.

    Attributes
    ----------
    held_out, baseline_held_out
        The scores on the last rows, which took no part in any choice. None if there were none.
    validation, baseline_validation
        The scores on blocks of the other rows that were left out in turn.
    drivers
        What the model uses, the most important first.
    has_skill
        Whether it beats the mean, and a forecast the last value too, by more than chance would.
    rows
        The number of rows that it was fitted on.
    """

    held_out: Score | None
    baseline_held_out: Score | None
    validation: Score
    baseline_validation: Score
    drivers: list[Driver]
    has_skill: bool
    rows: int
    _text: str

    def __repr__(self) -> str:
        return self._text.rstrip()


def as_report(figures: dict[str, Any]) -> Report:
    """From the built-in types that the extension gives, and that a pickle holds."""
    return Report(
        figures["held_out"] and Score(*figures["held_out"]),
        figures["baseline_held_out"] and Score(*figures["baseline_held_out"]),
        Score(*figures["validation"]),
        Score(*figures["baseline_validation"]),
        [Driver(*driver) for driver in figures["drivers"]],
        figures["has_skill"],
        figures["rows"],
        figures["text"],
    )
