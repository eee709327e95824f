"""A transformer and a regressor for scikit-learn. They need the extra ``sklearn``."""

from collections.abc import Sequence
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Floats, as_floats
from ._batch import Batch
from ._computation import Computation
from ._fit import fit
from ._frame_paths import warn_of_index
from ._frames import as_values, column_at, is_arrow, names_of, stacked
from ._missing import Missing
from ._model import warn_of
from ._options import Options, Start, Words, prefixes
from ._rates import HalfLife, as_timed_rates
from ._sampling import Sampling, as_window
from ._table import positional
from ._times import Duration, TimeUnit, as_clock

try:
    from sklearn.base import BaseEstimator, RegressorMixin, TransformerMixin
    from sklearn.metrics import r2_score
    from sklearn.utils.validation import (
        check_array,
        check_consistent_length,
        check_is_fitted,
        column_or_1d,
        validate_data,
    )
except ImportError as error:
    raise ImportError("efmsig.sklearn needs scikit-learn 1.6 or later: install it") from error

__all__ = ["SignatureFeatures", "SignatureRegressor"]

Clock = NDArray[Any] | None

# Earlier steps of a pipeline may round a row one way in `fit` and another in `transform`. Rows are
# the same if they differ by less than this share of each column's range.
_ROUNDING = 1e-5


class _OnSeries(BaseEstimator):  # type: ignore[misc]
    """Reads rows as one series, and knows which training rows come before them."""

    time: str | int | None
    history: Literal["train", "none"]
    dt: Any
    _time_column: int | None = None

    @property
    def _allows_gaps(self) -> bool:
        return getattr(self, "missing", "hold") != "error"

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.allow_nan = self._allows_gaps
        return tags

    def __sklearn_is_fitted__(self) -> bool:
        return hasattr(self, "_values")

    def _check_history(self) -> None:
        if self.history not in ("train", "none"):
            raise ValueError(f"history is {self.history!r}, expected 'train' or 'none'")

    def _remember(self, values: Floats, clock: Clock) -> None:
        kept = slice(None if self.history == "train" else 0)
        self._values = values[kept].copy()
        self._clock = None if clock is None else clock[kept].copy()

    def _series(self, X: Any, reset: bool) -> tuple[Floats, Clock]:
        """The channels and the times."""
        numbers = {
            "dtype": np.float64,
            "ensure_all_finite": "allow-nan" if self._allows_gaps else True,
        }
        if reset:
            self._time_column = None
        names = names_of(X)
        if self.time is None:
            if isinstance(self.dt, float | None) and self.dt in (1.0, None):
                warn_of_index([X], 'time="index"')
            if not is_arrow(X):
                return validate_data(self, X, reset=reset, **numbers), None
        if names is None:
            X = check_array(X, dtype=None, ensure_all_finite=False)
        validate_data(self, X, reset=reset, skip_check_array=True)
        width = X.shape[-1]
        if names and self.time in names:
            column = names.index(self.time)
        elif isinstance(self.time, int | np.integer) and -width <= self.time < width:
            column = int(self.time) % width
        elif self.time is None:
            return check_array(as_floats("X", X), **numbers), None
        elif self.time == "index" and hasattr(X, "iloc"):
            return check_array(X, **numbers), as_clock(X.index)
        else:
            index = ", 'index'" if hasattr(X, "iloc") else ""
            known = f"one of {names}{index} or " if names else ""
            raise ValueError(f"time is {self.time!r}, expected {known}a position below {width}")
        if reset:
            self._time_column = column
        if is_arrow(X):
            values = as_floats("X", stacked("X", X, (column,)))
            return check_array(values, **numbers), as_clock(column_at(X, column))
        cells, others = getattr(X, "iloc", X), [k for k in range(width) if k != column]
        return check_array(cells[:, others], **numbers), as_clock(cells[:, column])

    def _with_past(self, values: Floats, clock: Clock, rows: int) -> tuple[Floats, Clock]:
        """The series after so many training rows."""
        if clock is not None and self._clock is not None:
            clock = np.concatenate([self._clock[:rows], clock])
        return np.concatenate([self._values[:rows], values]), clock

    def _is_known(self, values: Floats, first: int) -> bool:
        """Whether `values` are the training rows from `first` on, but for rounding."""
        known = self._values[first : first + len(values)]
        if np.array_equal(values, known, equal_nan=True):
            return True
        high, low = np.fmax.reduce(self._values), np.fmin.reduce(self._values)
        slack = _ROUNDING * (high - low) + 1e-13 * np.fmax.reduce(np.fmax(high, -low))
        return bool(((abs(values - known) <= slack) | (np.isnan(values) & np.isnan(known))).all())

    def _rows_before(self, values: Floats, clock: Clock) -> int:
        """How many training rows come before these."""
        known = self._values
        if clock is None or self._clock is None:
            # One equal row proves nothing: a series may well come back to its first value.
            shared = min(len(values), len(known))
            enough = shared > 1 or shared == len(known)
            return 0 if enough and self._is_known(values[:shared], 0) else len(known)
        if (kinds := {clock.dtype.kind, self._clock.dtype.kind}) & set("Mm") and len(kinds) > 1:
            raise ValueError(f"the times are {clock.dtype}, but were {self._clock.dtype} in fit")
        # Training rows at the very time of the first row come before it, up to the one it repeats.
        first, end = int((self._clock < clock[0]).sum()), int((self._clock <= clock[0]).sum())
        return next((k for k in range(first, end) if self._is_known(values[:1], k)), end)


class SignatureFeatures(TransformerMixin, _OnSeries):  # type: ignore[misc]
    """Turns the rows of one time series, in order, into its EFM signature at each row.

    A row's features depend on that row and on earlier ones, never on later ones.

    Parameters
    ----------
    depth, rates, dt, time_letter, start, words, log, time_unit, threads, missing, window, robust
        As in `efmsig.signature`.
    half_life
        In place of `rates`, which must then stay at its default or be None.
    time
        The column that holds the times, by name or position, or ``"index"`` for a pandas index.
        The other columns are the channels. By default rows are `dt` apart.
    history
        What comes before the rows given to `transform`, such as a test fold.

        ``"train"`` keeps a copy of the rows given to `fit`, and puts those that are earlier in
        front. With `time`, the times say which they are. Without, the new rows follow the last
        training row after one step, unless they repeat the training rows from the first one on.

        ``"none"`` begins every call at `start`, so that the first rows of a test fold have no
        memory for a few half-lives.
    """

    # For the pickles of releases that had no such parameter.
    half_life: HalfLife | None = None
    missing: Missing = "error"
    window: Duration | str | None = None
    robust: bool = False

    def __init__(
        self,
        depth: int = 2,
        rates: ArrayLike | None = 1.0,
        *,
        half_life: HalfLife | None = None,
        time: str | int | None = None,
        history: Literal["train", "none"] = "train",
        dt: Duration = 1.0,
        time_letter: bool = True,
        start: Start = "empty",
        words: Words | None = None,
        log: bool = False,
        time_unit: TimeUnit | None = None,
        threads: int | None = None,
        missing: Missing = "error",
        window: Duration | str | None = None,
        robust: bool = False,
    ) -> None:
        self.window = window
        self.robust = robust
        self.missing = missing
        self.depth = depth
        self.rates = rates
        self.half_life = half_life
        self.time = time
        self.history = history
        self.dt = dt
        self.time_letter = time_letter
        self.start = start
        self.words = words
        self.log = log
        self.time_unit = time_unit
        self.threads = threads

    def fit(self, X: Any, y: object = None) -> "SignatureFeatures":
        """Checks the parameters, and remembers the rows of `X` if `history` says so."""
        self._check_history()
        values, clock = self._series(X, reset=True)
        rates, _ = self._fading(clock)
        self._options = Options.of(
            values.shape[1], self.depth, rates, self.time_letter, self.threads, self.words
        )
        self._options.columns(self.log)
        self._last_state = self._state(values, clock)
        self._remember(values, clock)
        return self

    def fit_transform(self, X: Any, y: object = None) -> Floats:
        """`fit`, and the features of the same rows from `start`."""
        self.fit(X)
        return self._stream(*self._series(X, reset=False), self.start)

    def transform(self, X: Any) -> Floats:
        """The features, with the shape ``(rows, words)``. It changes nothing in the transformer."""
        check_is_fitted(self)
        values, clock = self._series(X, reset=False)
        before = self._rows_before(values, clock)
        if before == 0:
            return self._stream(values, clock, self.start)
        if self._allows_gaps or self.window is not None:
            # A gap or a window may reach back over any number of rows.
            return self._stream(*self._with_past(values, clock, before), self.start)[before:]
        past, past_clock = self._values[:before], None
        if clock is not None and self._clock is not None:
            past_clock = self._clock[:before]
            clock = np.concatenate([past_clock[-1:], clock])
        whole = before == len(self._values)
        state = self._last_state if whole else self._state(past, past_clock)
        return self._stream(np.concatenate([past[-1:], values]), clock, state)[1:]

    def get_feature_names_out(self, input_features: Any = None) -> NDArray[np.object_]:
        """The labels, such as ``s_1_0``. The letter ``k`` is channel number ``k``, from 1."""
        check_is_fitted(self)
        if input_features is not None:
            if list(input_features) != list(getattr(self, "feature_names_in_", input_features)):
                raise ValueError("input_features is not equal to feature_names_in_")
            if len(input_features) != self.n_features_in_:
                raise ValueError(
                    f"input_features should have length equal to {self.n_features_in_}"
                )
        return np.array(self._options.columns(self.log).labels(), dtype=object)

    def _fading(self, clock: Clock) -> tuple[ArrayLike, TimeUnit | None]:
        """The rates, and the unit to read the times in."""
        at_default = isinstance(self.rates, float) and self.rates == 1.0
        rates = None if at_default and self.half_life is not None else self.rates
        return as_timed_rates(rates, self.half_life, clock, self.dt, self.time_unit)

    def _batch(self, values: Floats, clock: Clock) -> tuple[Batch, Sampling | None]:
        _, unit = self._fading(clock)
        window, unit = as_window("window", self.window, clock, self.dt, self.time_unit, unit)
        batch = Batch.of(values, clock, self.dt, unit, self.missing)
        return batch, Sampling.of(batch, window, None, False, None)

    def _stream(self, values: Floats, clock: Clock, start: Start) -> Floats:
        batch, sampling = self._batch(values, clock)
        computation = Computation.of(batch, self._options, start, self.log, every=True)
        return computation.sampled(sampling, self.robust).run()

    def _state(self, values: Floats, clock: Clock) -> Floats:
        """All that a stream remembers at the last row: for a list of words, all their prefixes."""
        options = self._options
        if options.words is not None:
            options = options._replace(words=prefixes(options.words))
        return Computation.of(
            self._batch(values, clock)[0], options, self.start, log=False, every=False
        ).run()


class SignatureRegressor(RegressorMixin, _OnSeries):  # type: ignore[misc]
    """`efmsig.fit` on the rows of one time series, in order.

    A row's prediction depends on that row and on earlier ones, never on later ones. NaN in `X`
    holds the last value, and NaN in `y` is a row without a target.

    Parameters
    ----------
    time, history
        As in `SignatureFeatures`: `predict` goes on from the training rows that are earlier.
    dt, time_unit, columns, burn_in, seed, effort, threads
        As in `efmsig.fit`.
    holdout
        As in `efmsig.fit`, but 0 by default, since scikit-learn keeps its own test rows.

    Attributes
    ----------
    model_
        The `efmsig.Model`, with its `report`.
    """

    # A pickle from before these options has neither.
    seed: int = 0
    effort: float = 1.0

    def __init__(
        self,
        *,
        time: str | int | None = None,
        history: Literal["train", "none"] = "train",
        dt: Duration | str | None = None,
        time_unit: TimeUnit | None = None,
        columns: Sequence[str | int] | None = None,
        holdout: float = 0.0,
        burn_in: Duration | str | None = None,
        seed: int = 0,
        effort: float = 1.0,
        threads: int | None = None,
    ) -> None:
        self.time = time
        self.history = history
        self.dt = dt
        self.time_unit = time_unit
        self.columns = columns
        self.holdout = holdout
        self.burn_in = burn_in
        self.seed = seed
        self.effort = effort
        self.threads = threads

    def fit(self, X: Any, y: Any) -> "SignatureRegressor":
        """Finds the model, and remembers the rows of `X` if `history` says so."""
        self._check_history()
        if y is None:
            raise ValueError("SignatureRegressor requires y to be passed, but the target y is None")
        values, clock = self._series(X, reset=True)
        self.model_ = fit(
            self._table(values, clock),
            y if getattr(y, "ndim", None) == 1 else column_or_1d(y, warn=True),
            times=None if clock is None else self._times(clock),
            dt=1.0 if clock is None and self.dt is None else self.dt,
            time_unit=self.time_unit,
            columns=self.columns,
            holdout=self.holdout,
            burn_in=self.burn_in,
            seed=self.seed,
            effort=self.effort,
            threads=self.threads,
        )
        self._remember(values, clock)
        return self

    def predict(self, X: Any) -> Floats:
        """A prediction a row. It changes nothing in the regressor."""
        check_is_fitted(self)
        values, clock = self._series(X, reset=False)
        before = self._rows_before(values, clock)
        values, clock = self._with_past(values, clock, before)
        table = self._table(values, clock)
        predictions, outside, notes = self.model_._run(table, clock, None, None, None)
        warn_of(outside[before:], notes)
        return predictions[0, before:]

    def score(self, X: Any, y: Any, sample_weight: Any = None) -> float:
        """R² on the rows that have a target. The others still pass on their values."""
        predictions = self.predict(X)
        check_consistent_length(predictions, y, sample_weight)
        targets = as_floats("y", as_values(y) if getattr(y, "ndim", None) == 1 else column_or_1d(y))
        known = ~np.isnan(targets)
        weights = (
            None if sample_weight is None else as_floats("sample_weight", sample_weight)[known]
        )
        return float(r2_score(targets[known], predictions[known], sample_weight=weights))

    def _names(self) -> list[str]:
        return list(getattr(self, "feature_names_in_", positional(self.n_features_in_)))

    def _table(self, values: Floats, clock: Clock) -> dict[str, Any]:
        """The columns as they were given, so that `model_` takes the same `X`."""
        columns: list[Any] = list(values.T)
        if self._time_column is not None:
            columns.insert(self._time_column, clock)
        return dict(zip(self._names(), columns, strict=True))

    def _times(self, clock: Clock) -> Any:
        return clock if self._time_column is None else self._names()[self._time_column]
