"""Simulated systems, and a quick fit, for the tests of predictions and of forecasts."""

import warnings

import numpy as np
import pandas as pd

import efmsig


def faded(values, half_life):
    """A first-order response that starts at 0."""
    kept, state, states = 0.5 ** (1 / half_life), 0.0, []
    for value in values:
        state = kept * state + (1 - kept) * value
        states.append(state)
    return np.array(states)


def reservoir(rows=500, seed=0, half_life=6, noise=0.25):
    """Daily rows whose `level` follows the `inflow`."""
    random = np.random.default_rng(seed)
    inflow = random.standard_normal(rows)
    level = 12 + 9 * faded(inflow, half_life) + noise * random.standard_normal(rows)
    dates = pd.date_range("2021-03-01", periods=rows)
    return pd.DataFrame({"date": dates, "inflow": inflow, "level": level})


def fit(frame, **options):
    """A model of the `level`. Its notes are in its report."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", efmsig.TableWarning)
        return efmsig.fit(frame, "level", **{"effort": 0.25, **options})


def rmse(predictions, targets):
    return np.sqrt(np.mean((np.asarray(predictions) - np.asarray(targets)) ** 2))


def share_within(interval, targets):
    _, lower, upper = interval
    return np.mean((lower <= np.asarray(targets)) & (np.asarray(targets) <= upper))
