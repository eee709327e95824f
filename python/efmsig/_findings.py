"""What a fit found."""

import dataclasses
from typing import Any, NamedTuple


class Score(NamedTuple):
    """How well some rows were predicted. `r2` is None if their target is constant."""

    r2: float | None
    rmse: float
    rows: int


class Driver(NamedTuple):
    """A column, a cycle of the calendar, the trend, or the levels of the groups.

    `effect` is the standard deviation of what it adds to the predictions, and `memory` the time
    after a lasting change in which half of the response has come, with any delay.
    """

    name: str
    effect: float
    memory: float | None


class Baseline(NamedTuple):
    """The scores of a simpler prediction of the same targets."""

    held_out: Score | None
    validation: Score


@dataclasses.dataclass(frozen=True, repr=False)
class Report:
    """Prints as the report of ``efmsig fit``.

    Attributes
    ----------
    held_out, baseline_held_out
        The scores on the last rows, which took no part in any choice. None if there were none.
        The baseline is the same search without memory, or for a forecast the last value.
    validation, baseline_validation
        The scores on blocks of the other rows that were left out in turn.
    drivers
        What the model uses, the most important first.
    has_skill
        Whether it beats the mean, and a forecast the last value too, by more than chance would.
    rows
        The number of rows that it was fitted on.
    baselines
        By name, all that it is held against: ``"no memory"``, and for a forecast ``"the last
        value"`` and any ``"the last season"``.
    memory_gain
        The share of the RMSE without memory that the model removes.
    coverage, width
        The share of the held-out targets that the 0.9 interval held, and its mean width.
    horizons
        For a forecast, the score at each horizon: held out, or else cross-validated. The other
        scores are over all horizons together.
    notes
        The values and rows that were left out.
    """

    held_out: Score | None
    baseline_held_out: Score | None
    validation: Score
    baseline_validation: Score
    drivers: list[Driver]
    has_skill: bool
    rows: int
    _text: str
    baselines: dict[str, Baseline] = dataclasses.field(default_factory=dict)
    memory_gain: float | None = None
    coverage: float | None = None
    width: float | None = None
    horizons: dict[float, Score] = dataclasses.field(default_factory=dict)
    notes: list[str] = dataclasses.field(default_factory=list)

    def __repr__(self) -> str:
        return self._text.rstrip()


def as_report(figures: dict[str, Any]) -> Report:
    """From the built-in types that the extension gives, and that a pickle holds.

    An older pickle has none of the figures after the text.
    """
    return Report(
        figures["held_out"] and Score(*figures["held_out"]),
        figures["baseline_held_out"] and Score(*figures["baseline_held_out"]),
        Score(*figures["validation"]),
        Score(*figures["baseline_validation"]),
        [Driver(*driver) for driver in figures["drivers"]],
        figures["has_skill"],
        figures["rows"],
        figures["text"],
        {
            name: Baseline(held_out and Score(*held_out), Score(*validation))
            for name, held_out, validation in figures.get("baselines", ())
        },
        figures.get("memory_gain"),
        figures.get("coverage"),
        figures.get("width"),
        {length: Score(*score) for length, score in figures.get("horizons", ())},
        list(figures.get("notes", ())),
    )
