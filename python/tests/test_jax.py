"""`efmsig.jax`, against the NumPy calls, with and without 64 bits."""

import jax
import jax.numpy as jnp
import numpy as np
import pytest
from jax.test_util import check_grads

import efmsig.jax
from cases import (
    CASES,
    GAPS,
    RATES,
    X,
    arguments,
    assert_alike,
    assert_overflowed_alike,
    frame_with_gaps,
    in_numpy,
    manual,
    overflowed,
    paired,
    states,
)
from efmsig.jax import signature, stream
from support import as_is, assert_close, assert_same, run_examples, uneven, walk


@pytest.fixture
def x64():
    jax.config.update("jax_enable_x64", True)
    yield
    jax.config.update("jax_enable_x64", False)


@pytest.fixture(params=[32, 64])
def tolerance(request):
    if request.param == 64:
        request.getfixturevalue("x64")
    return 1e-12 if request.param == 64 else 1e-5


@pytest.fixture(scope="module")
def events():
    """The names of all that JAX has timed, which includes each compilation."""
    names = []
    jax.monitoring.register_event_duration_secs_listener(lambda name, *_, **__: names.append(name))
    return names


def test_a_frame_is_a_path(x64):
    frame, options = frame_with_gaps()
    slope = jax.jit(jax.grad(lambda rate: signature(frame, 2, rate, **options).sum()))(0.5)
    assert_close(slope, efmsig.signature_vjp(frame, np.ones(12), 2, 0.5, **options).rates)


@pytest.mark.parametrize("case", [*CASES, *GAPS])
@pytest.mark.parametrize(("call", "wrap"), [("signature", as_is), ("stream", jax.jit)])
def test_values_and_gradients_are_those_of_numpy(call, wrap, case, tolerance):
    arrays, options = arguments(case)
    expected, cotangent, gradients = in_numpy(call, case)

    def loss(given):
        result = getattr(efmsig.jax, call)(**given, **options)
        return paired(result, cotangent), result

    found, result = wrap(jax.grad(loss, has_aux=True))(jax.tree.map(jnp.asarray, arrays))
    assert {leaf.dtype for leaf in jax.tree.leaves([found, result])} == {jnp.zeros(()).dtype}
    assert_alike(result, expected, tolerance)
    for name, gradient in gradients.items():
        assert_alike(found[name], gradient, tolerance)


def test_jax_checks_the_gradient_in_dt_and_in_listed_half_lives(x64):
    def call(x, half_life, dt):
        return signature(x, 2, half_life=[half_life, 1.0, half_life], dt=dt)

    given = jax.tree.map(jnp.asarray, (X[0], 2.0, 0.3))
    check_grads(jax.jit(call), given, order=1, modes=["rev"])


@pytest.mark.parametrize("wrap", [as_is, jax.jit])
@pytest.mark.parametrize("axes", [(0, None, None), (None, 0, None), (0, 0, 0), (1, None, 0)])
@pytest.mark.parametrize("wrt", [0, 1])
def test_vmap_of_values_and_of_gradients(wrap, axes, wrt, tolerance):
    def loss(x, rates, times):
        return jnp.sin(stream(x, 2, rates, times=times)).sum()

    items = [(X[0, k], RATES * (k + 1), uneven(5, seed=k)) for k in range(3)]
    items = [[item[j] if axes[j] is not None else items[0][j] for j in range(3)] for item in items]
    given = [
        jnp.asarray(column[0] if axis is None else np.stack(column, axis))
        for column, axis in zip(zip(*items, strict=True), axes, strict=True)
    ]
    values, gradients = wrap(jax.vmap(jax.value_and_grad(loss, wrt), axes))(*given)
    for (x, rates, times), value, gradient in zip(items, values, gradients, strict=True):
        rows = efmsig.stream(x, 2, rates, times=times)
        expected = efmsig.stream_vjp(x, np.cos(rows), 2, rates, times=times)
        assert_close(value, np.sin(rows).sum(), tolerance)
        assert_close(gradient, [expected.x, expected.rates][wrt], tolerance)


def test_nested_maps_and_the_gradient_of_a_map(x64):
    over_paths = jax.vmap(jax.vmap(lambda x, rate: signature(x, 2, rate), (0, None)), (0, None))
    found = jax.vmap(over_paths, (None, 0))(jnp.asarray(X), jnp.asarray(RATES))
    assert_close(found, [efmsig.signature(X, 2, rate) for rate in RATES])
    expected = efmsig.signature_vjp(X, np.ones((2, 3, 12)), 2, 0.5)
    for wrt, gradient in enumerate([expected.x, expected.rates]):
        found = jax.grad(lambda x, rate: over_paths(x, rate).sum(), wrt)(jnp.asarray(X), 0.5)
        assert_close(found, gradient)
    flat = jax.vmap(lambda x: signature(x, 2, 0.5))(jnp.asarray(X[0, ..., 0]))
    assert_close(flat, efmsig.signature(X[0, ..., :1], 2, 0.5))


@pytest.mark.parametrize("wrap", [as_is, jax.jit])
@pytest.mark.parametrize("wrt", ["x", "rates", "times", "start"])
@pytest.mark.parametrize("call", ["signature", "stream"])
def test_the_gradient_of_a_map_over_numpy_arrays(call, wrt, wrap, tolerance):
    arrays = {"x": X, "rates": RATES, "times": uneven(2, 3, 5), "start": states(2, 3, 12)}
    axes = [{"x": 0, "rates": None, "times": 0, "start": 0}]
    mapped = jax.vmap(jax.vmap(lambda a: getattr(efmsig.jax, call)(depth=2, **a), axes), axes)
    found = wrap(jax.grad(lambda value: jnp.sin(mapped(arrays | {wrt: value})).sum()))(arrays[wrt])
    cotangent = np.cos(getattr(efmsig, call)(depth=2, **arrays))
    expected = getattr(efmsig, f"{call}_vjp")(cotangent=cotangent, depth=2, **arrays)
    assert_close(found, getattr(expected, wrt), tolerance)


def test_maps_over_numpy_paths_rates_and_cotangents_under_jit(tolerance):
    over_paths = jax.jit(lambda: jax.vmap(lambda x: signature(x, 2, RATES))(X))
    assert_close(over_paths(), efmsig.signature(X, 2, RATES), tolerance)
    over_rates = jax.jit(lambda: jax.vmap(lambda rate: signature(X, 2, rate))(RATES))
    assert_close(over_rates(), [efmsig.signature(X, 2, rate) for rate in RATES], tolerance)

    @jax.jit
    def jacobian(x):
        return jax.vmap(jax.vjp(lambda x: signature(x, 2, RATES), x)[1])(np.eye(12))[0]

    expected = [efmsig.signature_vjp(X[0, 0], row, 2, RATES).x for row in np.eye(12)]
    assert_close(jacobian(X[0, 0]), expected, tolerance)


@pytest.mark.parametrize(
    "transform",
    [
        jax.vmap,
        lambda loss: jax.vmap(jax.vmap(loss)),
        lambda loss: jax.vmap(jax.grad(loss)),
        lambda loss: jax.grad(lambda x: jax.vmap(loss)(x).sum()),
        lambda loss: jax.jacrev(jax.vmap(loss)),
        lambda loss: jax.grad(jax.checkpoint(loss)),
        jax.grad,
    ],
)
@pytest.mark.parametrize("call", [signature, stream])
def test_calls_outside_jit_compile_once_whatever_their_constants(call, transform, events):
    def compilations(k):
        def loss(x):
            return call(x, 2, 0.5 + k, times=uneven(5, seed=k), start=k * states(12)).sum()

        events.clear()
        transform(loss)(jnp.asarray(X + k)).block_until_ready()
        return events.count("/jax/core/compile/backend_compile_duration")

    jax.clear_caches()
    assert [compilations(k) > 0 for k in range(3)] == [True, False, False]


def test_a_compiled_call_does_not_keep_the_constants_of_an_earlier_one():
    for seed in range(3):
        times = 1_700_000_000_000_000_000 + np.cumsum(np.arange(1, 6) + seed)
        found = jax.vmap(lambda x, times=times: stream(x, 2, 0.1, times=times))(X)
        assert_close(found, efmsig.stream(X, 2, 0.1, times=times), 1e-6)


@pytest.mark.parametrize("wrap", [as_is, jax.jit])
@pytest.mark.parametrize("value", [np.inf, np.nan])
@pytest.mark.parametrize(("call", "case"), [("signature", "log"), ("stream", "ragged times")])
def test_a_cotangent_that_is_not_finite_gives_nan(call, case, value, wrap, x64):
    arrays, options = arguments(case)
    cotangent, gradients = overflowed(call, case, value)
    loss = jax.grad(lambda given: paired(getattr(efmsig.jax, call)(**given, **options), cotangent))
    found = wrap(loss)(jax.tree.map(jnp.asarray, arrays))
    for name, gradient in gradients.items():
        assert_overflowed_alike(found[name], gradient)


def test_nan_in_a_cotangent_stays_at_its_index_of_a_map(x64):
    gradient = jax.grad(lambda x, weight: weight * signature(x, 2, RATES).sum())
    found = jax.vmap(gradient)(X[0], np.array([1, np.nan, 1]))
    assert np.isnan(found[1]).all()
    assert_close(found[::2], efmsig.signature_vjp(X[0, ::2], np.ones((2, 12)), 2, RATES).x)


def test_a_scan_carries_the_state(x64):
    x = walk(9, 2)
    chunks = jnp.stack([x[:5], x[4:]])

    def last(rates):
        def step(state, chunk):
            return signature(chunk, 2, rates, start=state), None

        return jax.lax.scan(jax.checkpoint(step), jnp.zeros(12), chunks)[0]

    expected = [efmsig.signature_vjp(x, row, 2, RATES).rates for row in np.eye(12)]
    assert_close(jax.jacrev(last)(jnp.asarray(RATES)), expected)


@pytest.mark.parametrize("wrap", [as_is, jax.jit])
def test_float32_is_computed_in_float64_and_constants_keep_their_digits(wrap, tolerance):
    x = walk(300, 2).astype(np.float32)
    dates = np.datetime64("2024-01-01T00:00:00") + np.arange(300)
    for options in (
        {"rates": 0.1, "dt": 0.1},
        {"half_life": RATES, "times": 1.7e9 + np.arange(300) / 7},
        {"half_life": "1min", "times": dates, "log": True},
    ):
        found = wrap(lambda x, options=options: stream(x, 2, **options))(jnp.asarray(x))
        assert_same(np.asarray(found), efmsig.stream(x, 2, **options).astype(np.float32))


def test_64_bits_may_be_on_for_one_block_only():
    # The product is enough work for JAX to move the call to a thread of its own.
    x = walk(500, 500)
    # Python 3.10 gets a JAX in which the block is experimental.
    with (jax if hasattr(jax, "enable_x64") else jax.experimental).enable_x64():
        call = jax.jit(lambda x: stream((x @ x).reshape(-1, 2), 1, 0.5))
        for _ in range(3):
            assert_close(call(jnp.asarray(x)), efmsig.stream((x @ x).reshape(-1, 2), 1, 0.5))


def test_only_the_gradients_that_are_needed_are_asked_for(monkeypatch):
    asked, pull_back = [], efmsig._custom_op.pull_back
    monkeypatch.setattr(
        efmsig._custom_op, "pull_back", lambda *a: asked.append(a[3]) or pull_back(*a)
    )
    gradient = jax.jit(jax.grad(lambda r, x, t: signature(x, 2, r, times=t).sum()))
    gradient(RATES, X, np.arange(5)).block_until_ready()
    assert asked == [["rates"]]


@pytest.mark.parametrize("wrap", [as_is, jax.jit])
def test_other_derivatives_are_refused(wrap):
    loss, x = wrap(lambda x: signature(x, 2, 1.0).sum()), jnp.asarray(X[0, 0])
    for derive in (jax.hessian(loss), jax.grad(lambda x: jax.grad(loss)(x).sum())):
        with pytest.raises(NotImplementedError, match="first derivatives in reverse mode only"):
            derive(x)
    with pytest.raises(TypeError, match="forward-mode"):
        jax.jvp(loss, (x,), (x,))


def test_nan_names_its_sample():
    x = jnp.asarray(X[0]).at[1, 3, 0].set(jnp.nan)

    def call(x):
        return signature(x, 2, 1.0).sum()

    for plain in (call, jax.grad(call)):
        with pytest.raises(ValueError, match="path 1: sample 3 is NaN"):
            plain(x)
    wrapped = (ValueError, jax.errors.JaxRuntimeError)
    with pytest.raises(wrapped, match="path 1: sample 3 is NaN"):
        jax.jit(call)(x).block_until_ready()
    with pytest.raises(wrapped, match=r"index \[1\] of vmap: sample 3 is NaN"):
        jax.vmap(call)(x).block_until_ready()


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"rates": [1, 2]}, "got 2"),
        ({"times": np.arange(4)}, "times has the shape"),
        ({"start": states(11)}, "11 values, expected 12"),
        ({"dtype": np.float64}, "jax_enable_x64"),
        ({"dtype": jnp.float16}, "expected float32 or float64"),
    ],
)
def test_bad_options_raise_while_tracing(change, message):
    with pytest.raises(ValueError, match=message):
        jax.eval_shape(lambda x: stream(x, **{"depth": 2, "rates": 1.0, **change}), X)


def test_the_examples_in_the_manual_run():
    assert run_examples(manual("JAX"), "gradients.md", {}) > 3
