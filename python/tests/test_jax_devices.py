"""`efmsig.jax` on several devices, against the NumPy calls."""

import jax
import jax.numpy as jnp
import numpy as np
import pytest
from jax.sharding import AxisType, Mesh, NamedSharding
from jax.sharding import PartitionSpec as P

import efmsig.jax
from cases import RATES, states
from efmsig.jax import signature
from support import as_is, assert_close, uneven, walk

jax.config.update("jax_num_cpu_devices", 4)

MESH = Mesh(np.reshape(jax.devices(), (2, 2)), ("data", "model"))
ARRAYS = {"x": walk(4, 5, 2), "rates": RATES, "times": uneven(5), "start": states(4, 12)}
SPECS = {"x": P("data"), "rates": P(), "times": P(), "start": P("data")}
TOLERANCE = 1e-5

calls = pytest.mark.parametrize("call", ["signature", "stream"])
wraps = pytest.mark.parametrize("wrap", [as_is, jax.jit])


def in_numpy(call, arrays):
    """The result, and the gradients of the sum of its sines."""
    result = getattr(efmsig, call)(depth=2, **arrays)
    found = getattr(efmsig, f"{call}_vjp")(cotangent=np.cos(result), depth=2, **arrays)
    return result, {name: getattr(found, name) for name in arrays}


def in_jax(call):
    return lambda arrays: getattr(efmsig.jax, call)(depth=2, **arrays)


def with_gradients(function):
    def loss(arrays):
        result = function(arrays)
        return jnp.sin(result).sum(), result

    return lambda arrays: jax.grad(loss, has_aux=True)(arrays)[::-1]


def assert_all_close(found, expected):
    jax.tree.map(lambda a, b: assert_close(np.asarray(a), b, TOLERANCE), found, expected)


def on_devices(function, specs, out, **options):
    return jax.shard_map(function, mesh=MESH, in_specs=specs, out_specs=out, **options)


@wraps
@calls
@pytest.mark.parametrize("check_vma", [True, False])
def test_shared_operands_get_the_gradients_of_all_shards(call, check_vma, wrap):
    sharded = on_devices(in_jax(call), (SPECS,), P("data"), check_vma=check_vma)
    assert_all_close(wrap(with_gradients(sharded))(ARRAYS), in_numpy(call, ARRAYS))


@wraps
@pytest.mark.parametrize("inner", [as_is, jax.vmap, jax.checkpoint, jax.jit])
def test_a_shared_weight_after_the_signature(inner, wrap):
    def loss(weight, x):
        features = inner(lambda path: signature(path, 2, RATES))(x)
        return jax.lax.psum((features @ weight).sum(), "data")

    gradient = wrap(jax.grad(on_devices(loss, (P(), P("data")), P())))
    expected = efmsig.signature(ARRAYS["x"], 2, RATES).sum(axis=0)
    assert_close(gradient(jnp.ones(12), ARRAYS["x"]), expected, TOLERANCE)


@wraps
@calls
@pytest.mark.parametrize("check_vma", [True, False])
def test_rates_and_paths_on_different_axes(call, check_vma, wrap):
    def shard(arrays):
        return in_jax(call)(arrays | {"rates": arrays["rates"][0]})[None]

    specs, rates = SPECS | {"rates": P("model")}, np.stack([RATES, 3 * RATES])
    sharded = on_devices(shard, (specs,), P("model", "data"), check_vma=check_vma)
    found = wrap(with_gradients(sharded))(ARRAYS | {"rates": rates})
    results, (first, second) = zip(
        *(in_numpy(call, ARRAYS | {"rates": r}) for r in rates), strict=True
    )
    gradients = {name: first[name] + second[name] for name in ARRAYS}
    gradients["rates"] = np.stack([first["rates"], second["rates"]])
    assert_all_close(found, (np.stack(results), gradients))


@wraps
@calls
def test_a_gradient_within_the_shards(call, wrap):
    sharded = on_devices(with_gradients(in_jax(call)), (SPECS,), (P("data"), SPECS))
    assert_all_close(wrap(sharded)(ARRAYS), in_numpy(call, ARRAYS))


def test_a_scan_within_the_shards_carries_the_state():
    def shard(arrays):
        def step(state, first):
            x, times = (
                jax.lax.dynamic_slice_in_dim(arrays[name], first, 3, axis)
                for name, axis in [("x", 1), ("times", 0)]
            )
            return signature(x, 2, arrays["rates"], times=times, start=state), None

        return jax.lax.scan(step, arrays["start"], jnp.array([0, 2]))[0]

    found = jax.jit(with_gradients(on_devices(shard, (SPECS,), P("data"))))(ARRAYS)
    assert_all_close(found, in_numpy("signature", ARRAYS))


def test_a_result_that_differs_between_shards_cannot_pass_for_one():
    with pytest.raises(ValueError, match="replicat"):
        jax.jit(on_devices(in_jax("signature"), (SPECS,), P()))(ARRAYS)


@calls
def test_pmap(call):
    axes = {"x": 0, "rates": None, "times": None, "start": 0}
    expected = in_numpy(call, ARRAYS)
    assert_all_close(with_gradients(jax.pmap(in_jax(call), in_axes=(axes,)))(ARRAYS), expected)
    result, gradients = jax.pmap(with_gradients(in_jax(call)), in_axes=(axes,))(ARRAYS)
    for name in ("rates", "times"):
        gradients[name] = np.sum(np.asarray(gradients[name]), axis=0)
    assert_all_close((result, gradients), expected)


@wraps
@calls
@pytest.mark.parametrize("mapped", [False, True])
@pytest.mark.parametrize("kind", [AxisType.Auto, AxisType.Explicit])
def test_sharded_arrays(kind, mapped, call, wrap):
    mesh = jax.make_mesh((4,), ("data",), axis_types=(kind,))
    given = {k: jax.device_put(v, NamedSharding(mesh, SPECS[k])) for k, v in ARRAYS.items()}
    axes = {"x": 0, "rates": None, "times": None, "start": 0}
    function = jax.vmap(in_jax(call), (axes,)) if mapped else in_jax(call)
    # Python 3.10 gets a JAX in which the block has another name.
    with (jax.set_mesh if hasattr(jax, "set_mesh") else jax.sharding.use_mesh)(mesh):
        assert_all_close(wrap(with_gradients(function))(given), in_numpy(call, ARRAYS))
    assert_all_close(jax.jit(with_gradients(function))(given), in_numpy(call, ARRAYS))
