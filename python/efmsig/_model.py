"""A fitted model."""

import json
import os
import shutil
import uuid
import warnings
from pathlib import Path
from typing import Any, NamedTuple, overload

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._arrays import Floats, as_number
from ._findings import Report, as_report
from ._forecast import as_table, zone_of
from ._frames import TableWarning, warn
from ._table import Rows, Table, as_span, positional
from ._times import Duration

_VERSION = 1

Flags = NDArray[np.bool_]


class Interval(NamedTuple):
    """Each row's prediction, and its bounds."""

    prediction: Floats
    lower: Floats
    upper: Floats


class Model:
    """What `efmsig.fit` returns, and `Model.load` reads.

    Its pickle has a version, and later releases read it.
    """

    def __init__(self) -> None:
        raise TypeError("a Model comes from efmsig.fit or from efmsig.Model.load")

    @staticmethod
    def load(path: str | os.PathLike[str]) -> "Model":
        """Reads what `save` or ``efmsig fit`` wrote. A file has no `report`."""
        try:
            return restore(Path(path).read_text(encoding="utf-8-sig"), None)
        except ValueError as error:
            raise ValueError(f"{path}: {error}") from None

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the model as JSON, whole or not at all, for `load` and ``efmsig predict``."""
        _write_whole(Path(path), self._json.rstrip() + "\n")

    @property
    def report(self) -> Report | None:
        """The scores and the drivers, which print as a report. None if the model was loaded."""
        return None if self._figures is None else as_report(self._figures)

    @property
    def columns(self) -> list[str]:
        """The columns that it uses. For a forecast, the target is among them."""
        return list(self._names["columns"])

    @property
    def horizons(self) -> list[float]:
        """How far ahead it forecasts, in its unit of time. A model of the present has none."""
        return self._model.horizons()

    @overload
    def predict(
        self,
        X: Any,
        *,
        times: Any = None,
        dt: Duration | str | None = None,
        group: Any = None,
        y: Any = None,
        ahead: Duration | str | None = None,
        interval: None = None,
    ) -> Floats: ...

    @overload
    def predict(
        self,
        X: Any,
        *,
        times: Any = None,
        dt: Duration | str | None = None,
        group: Any = None,
        y: Any = None,
        ahead: Duration | str | None = None,
        interval: float,
    ) -> Interval: ...

    def predict(
        self,
        X: Any,
        *,
        times: Any = None,
        dt: Duration | str | None = None,
        group: Any = None,
        y: Any = None,
        ahead: Duration | str | None = None,
        interval: float | None = None,
    ) -> Floats | Interval:
        """A prediction for each row, from that row and the earlier ones of its series.

        Each call starts with no memory, so give it some history first. It warns if any rows are
        `outside` the range of the fit. A row without a time gets NaN. A forecast is on the row at
        which it is made, and a model of several `horizons` gives a column for each.

        Parameters
        ----------
        X
            A frame's columns are found by name, and others are ignored. An array has the columns
            that `X` had in the fit.
        times, dt, group
            As in `efmsig.fit`. By default they are found as they were there.
        y
            For a model fitted with `ahead`: the target as known at each row, unless `X` has it.
            Predictions are NaN until it has had a value.
        ahead
            Of the model's horizons, the only one that is wanted.
        interval
            A probability, such as 0.9. The result is then ``(prediction, lower, upper)``.
        """
        values, outside, notes = self._run(X, times, dt, group, y, ahead, interval)
        warn_of(outside, notes)
        return values[0] if interval is None else Interval(*values)

    def forecast(
        self,
        X: Any,
        *,
        times: Any = None,
        dt: Duration | str | None = None,
        group: Any = None,
        y: Any = None,
        interval: float | None = 0.9,
        plot: str | os.PathLike[str] | None = None,
    ) -> Any:
        """A row for each time after the last target of each series, as ``efmsig forecast`` gives.

        A model that was fitted with `ahead` forecasts from the last value of its target. If it has
        `known` columns, `X` goes on with those, and with NaN for the target. Any other model
        predicts such later rows from their drivers.

        Parameters
        ----------
        X, times, dt, group, y
            As in `predict`.
        interval
            The probability that the bounds hold the target, or None for no bounds.
        plot
            An SVG file for a fan chart of the first series.

        Returns
        -------
        table
            The time under the clock's name, any group, ``prediction``, ``lower`` and ``upper``. It
            is a frame if `X` is one from pandas or polars, and otherwise a record array.
        """
        if self._is_single:
            raise ValueError("a forecast needs a model that was fitted without --depth and --words")
        if plot is not None and Path(plot).suffix.lower() != ".svg":
            raise ValueError(f"plot is {os.fspath(plot)!r}, expected a name that ends in .svg")
        table, rows, group_column, step = self._read(X, times, dt, group, y, wants_target=True)
        options = {
            "step": step,
            "zone": zone_of(table, rows),
            "level": None if interval is None else as_number("interval", interval),
            "wants_chart": plot is not None,
        }
        made = self._model.forecast(rows.observations, options)
        result = as_table(X, table, rows, group_column, step, made)
        if plot is not None:
            _write_whole(Path(plot), made["chart"] or "")
        for note in made["notes"]:
            warn(note)
        if any(made["outside"]):
            warn("the forecast is outside the range that the model was fitted on")
        return result

    def outside(
        self,
        X: Any,
        *,
        times: Any = None,
        dt: Duration | str | None = None,
        group: Any = None,
        y: Any = None,
    ) -> Flags:
        """For each row of `predict`, whether its recent past is outside the range of the fit."""
        return self._run(X, times, dt, group, y)[1]

    def _run(
        self, X: Any, times: Any, dt: Any, group: Any, y: Any, ahead: Any = None, level: Any = None
    ) -> tuple[Floats, Flags, list[str]]:
        """The predictions with any lower and upper bounds, which rows are outside, and notes."""
        table, rows, _, step = self._read(X, times, dt, group, y, wants_target=False)
        horizons = list(range(max(len(self.horizons), 1)))
        if ahead is not None:
            horizons = [self._model.horizon_at(as_span("ahead", ahead, self._names["time_unit"]))]
        level = None if level is None else as_number("interval", level)
        made, are_outside, notes = self._model.predict(rows.observations, step, horizons, level)
        numbers = rows.observations.numbers()
        values = np.full((1 if level is None else 3, table.rows, len(horizons)), np.nan)
        values[:, numbers] = made.reshape(len(numbers), len(horizons), -1).transpose(2, 0, 1)
        outside = np.zeros(table.rows, bool)
        outside[numbers] = are_outside
        return values if len(horizons) > 1 else values[..., 0], outside, notes

    def _read(
        self, X: Any, times: Any, dt: Any, group: Any, y: Any, *, wants_target: bool
    ) -> tuple[Table, Rows, str | None, float | None]:
        """The table and its rows, with its column of groups and the step if it has no clock."""
        table, names = Table(X), self._names
        given = names["given"] or names["columns"]
        was_array = given == positional(len(given)) and not table.columns.keys() & set(given)
        if was_array or not table.has_names:
            table.name_as(given)
        if times is not None and dt is not None:
            raise TypeError("both times and dt are given: pass one of them")
        group = names["group"] if group is None else group
        group_column = None if group is None else table.pick("group", group)
        step = names["step"] if dt is None else as_span("dt", dt, names["time_unit"])
        clock, record = self._clock(table) if step is None else ([], None)
        if times is not None:
            clock = table.pick_clock(times)
            record = record if clock == self._clock(table)[0] else None
        target = self._target(table, y, wants_target)
        own_past = {names["target"]: target} if self.horizons else {}
        channels = [own_past.get(n) or table.find("the model's columns", n) for n in self.columns]
        rows = table.read(
            time=clock,
            time_unit=names["time_unit"],
            has_plain_numbers=record is None,
            group=group_column,
            columns=[(name, "") for name in channels],
            labels=self._model.labels(),
            target=target if wants_target else None,
            earlier=record,
        )
        if not rows.clock and step is None:
            raise ValueError("the model was fitted with times: pass times, or dt")
        if rows.has_dates and names["time_unit"] is None:
            raise ValueError(
                "times are dates or durations, but the model was fitted on plain numbers"
            )
        if self._is_single and (gap := rows.observations.first_gap()) is not None:
            raise ValueError(
                f"column {names['columns'][gap[1]]!r} is NaN at row {gap[0]}: for a "
                "model fitted with --depth or --words, drop such rows or fill them"
            )
        return table, rows, group_column, step

    def _clock(self, table: Table) -> tuple[list[str] | None, str | None]:
        """The columns of the clock in the fit, if the table has them, and any record of it."""
        record, name = self._names["table"], self._names["time"]
        recorded = json.loads(record).get("time") if record else None
        if recorded and all(map(table.has, recorded)):
            return [table.find("times", part) for part in recorded], record
        if name is not None and table.has(name):
            return [table.find("times", name)], None
        return None if table.may_have_clock else [], None

    def _target(self, table: Table, y: Any, is_wanted: bool) -> str | None:
        """What the table calls the target, if the model reads that or it `is_wanted`."""
        name, is_read = self._names["target"], bool(self.horizons)
        if y is not None and not (is_read or is_wanted):
            raise TypeError("y is given, but only a model fitted with ahead reads the target")
        if y is not None:
            return table.pick("y", y)
        if is_read and not table.has(name):
            raise ValueError(f"a forecast needs the target's past: pass y, or {name!r} in X")
        return table.find("y", name) if (is_read or is_wanted) and table.has(name) else None

    def __repr__(self) -> str:
        return f"<efmsig.Model of {self._names['target']!r} on {self.columns}>"

    def __getstate__(self) -> dict[str, Any]:
        return {"version": _VERSION, "json": self._json, "report": self._figures}

    def __setstate__(self, stored: dict[str, Any]) -> None:
        if stored.get("version") != _VERSION:
            raise ValueError(
                f"the pickled model has version {stored.get('version')!r}, and this efmsig reads "
                f"version {_VERSION}: upgrade efmsig"
            )
        # The text is kept, so that a model is saved as it was read.
        self._json: str = stored["json"]
        self._figures: dict[str, Any] | None = stored["report"]
        self._model = _core.Model(self._json)
        self._names = self._model.names()
        self._is_single = "members" not in json.loads(self._json)


def restore(text: str, figures: dict[str, Any] | None) -> Model:
    """The model in `text`, with the `figures` of its report."""
    model = Model.__new__(Model)
    model.__setstate__({"version": _VERSION, "json": text, "report": figures})
    return model


def warn_of(outside: Flags, notes: list[str]) -> None:
    """Tells the caller's caller of any rows that are outside and of the `notes`, in one warning."""
    if outside.any():
        message = (
            f"{outside.sum()} of {len(outside)} rows are outside the range that the model was "
            f"fitted on, first row {outside.argmax()}: Model.outside says which"
        )
        notes = [message, *notes]
    if notes:
        warnings.warn("; ".join(notes), TableWarning, stacklevel=3)


def _write_whole(path: Path, text: str) -> None:
    if path.exists() and not path.is_file():
        # A pipe or a device must not be replaced.
        path.write_text(text, encoding="utf-8")
        return
    path = path.resolve()
    partial = path.with_name(f".efmsig-{uuid.uuid4().hex}")
    try:
        partial.write_text(text, encoding="utf-8")
        if path.exists():
            shutil.copymode(path, partial)
        partial.replace(path)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None
    finally:
        partial.unlink(missing_ok=True)
