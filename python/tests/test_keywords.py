"""Functions that take a shared group of keywords behave as if they had spelled it out."""

import inspect
import pickle
import pydoc
import typing
import warnings

import pandas as pd
import pytest

import efmsig
import efmsig.dask
from efmsig import exact, simulate

CALLABLES = [
    value
    for module in (efmsig, efmsig.dask, exact, simulate)
    for value in map(vars(module).get, module.__all__)
    if inspect.isfunction(value)
] + [efmsig.Intervals]


def defaults(function):
    return {p.name: p.default for p in inspect.signature(function).parameters.values()}


@pytest.mark.parametrize("function", CALLABLES, ids=lambda f: f"{f.__module__}.{f.__name__}")
def test_keywords_are_listed_and_a_misspelt_one_is_named(function):
    kinds = {parameter.kind for parameter in inspect.signature(function).parameters.values()}
    assert inspect.Parameter.VAR_KEYWORD not in kinds
    assert pickle.loads(pickle.dumps(function)) is function
    with pytest.raises(TypeError, match=rf"{function.__name__}.*\(\) got an unexpected .* 'dept'"):
        function(dept=2)


def test_signature_spells_out_the_keywords_of_stream():
    own = {"out": None, "dtype": None, "at": None, "hold": False}
    assert defaults(efmsig.signature) | own == defaults(efmsig.stream)


def test_help_and_type_hints_show_the_keywords():
    assert "tolerance: float = 1e-08" in pydoc.plain(pydoc.render_doc(efmsig.mmd))
    assert typing.get_type_hints(efmsig.stream).keys() == {*defaults(efmsig.stream), "return"}
    assert defaults(efmsig.dask.stream)["threads"] == 1


@pytest.mark.parametrize(
    ("function", "keyword"),
    [
        (efmsig.signature_vjp, "window"),
        (efmsig.gram, "log"),
        (efmsig.time_average, "start"),
        (efmsig.dask.signature, "words"),
        (exact.linear, "drift"),
        (exact.moment, "words"),
        (simulate.ou, "drift"),
    ],
)
def test_a_keyword_of_another_call_is_refused(function, keyword):
    with pytest.raises(TypeError, match=f"unexpected keyword argument '{keyword}'"):
        function(**{keyword: None})


@pytest.mark.parametrize("function", [efmsig.signature, efmsig.stream, efmsig.Intervals])
def test_a_warning_points_at_the_caller(function):
    dates = pd.to_datetime(["2020-01-01", "2020-01-02", "2020-01-05"])
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        function(pd.Series([0.0, 1.0, 3.0], dates), 2, 1.0)
    assert [warning.filename for warning in caught] == [__file__]
