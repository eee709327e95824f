"""`efmsig.torch` in half precision, under autocast and with loss scaling."""

import numpy as np
import pytest
import torch

import efmsig.torch
from cases import (
    RAGGED,
    RATES,
    SHARING,
    X,
    arguments,
    assert_overflowed_alike,
    each,
    overflowed,
    paired,
    parts,
)
from efmsig.torch import Signature, signature
from support import assert_close, assert_same, walk
from torch_support import leaf, values

halves = pytest.mark.parametrize("dtype", [torch.float16, torch.bfloat16])


def widened(result):
    return values(each(lambda tensor: tensor.double(), result))


@pytest.mark.parametrize("value", [np.inf, -np.inf, np.nan])
@pytest.mark.parametrize("case", SHARING)
@pytest.mark.parametrize("call", ["signature", "stream"])
def test_a_cotangent_that_is_not_finite_gives_nan_for_its_own_path(call, case, value):
    arrays, options = arguments(case)
    cotangent, gradients = overflowed(call, case, value)
    tensors = {name: each(leaf, array) for name, array in arrays.items()}
    result = getattr(efmsig.torch, call)(**tensors, **options)
    paired(result, each(torch.tensor, cotangent)).backward()
    for name, gradient in gradients.items():
        assert_overflowed_alike(each(lambda tensor: tensor.grad, tensors[name]), gradient)


def test_nan_reaches_dt_and_a_half_life():
    half_life, dt = leaf(2.0), leaf(0.3)
    signature(X, 2, half_life=half_life, dt=dt).sum().mul(torch.nan).backward()
    assert half_life.grad.isnan() and dt.grad.isnan()


def test_a_gradient_past_its_type_is_infinite():
    x = leaf([0.0, 100.0], torch.float32)
    signature(x, 2, 0.0, time_letter=False).backward(torch.tensor([0.0, 1e38]))
    assert x.grad.tolist() == [-np.inf, np.inf]


@halves
@pytest.mark.parametrize("every", [False, True])
def test_a_scaler_skips_the_steps_that_overflow_and_then_trains(every, dtype):
    torch.manual_seed(0)
    layer = Signature(2, 2, RATES, stream=every)
    model = torch.nn.Sequential(
        torch.nn.Linear(2, 2), layer, torch.nn.Linear(12, 4), torch.nn.Linear(4, 1)
    )
    x, before = torch.tensor(X[0]).float(), layer.log_rates.detach().clone()
    (expected,) = torch.autograd.grad(100 * model(x).sum(), layer.log_rates)
    optimizer = torch.optim.SGD(model.parameters(), lr=1.0)
    scaler = torch.amp.GradScaler("cpu", init_scale=2.0**126, backoff_factor=2.0**-4)
    for _ in range(40):
        optimizer.zero_grad()
        with torch.autocast("cpu", dtype=dtype):
            loss = 100 * model(x).float().sum()
        scaler.scale(loss).backward()
        scaler.step(optimizer)
        scaler.update()
        if not torch.equal(layer.log_rates, before):
            break
    assert scaler.get_scale() < 2.0**126
    assert_close(values(before - layer.log_rates), values(expected), 0.05)


@halves
@pytest.mark.parametrize("paths", [X, RAGGED])
@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize("call", ["signature", "stream"])
def test_a_layer_in_half_precision_rounds_only_its_result(call, log, paths, dtype):
    layer = Signature(2, 2, RATES, stream=call == "stream", log=log).to(dtype)
    x = each(lambda path: leaf(path, dtype), paths)
    result = layer(x)
    sum(part.sum() for part in parts(result)).backward()
    options = {"x": widened(x), "depth": 2, "rates": values(layer.rates), "log": log}
    expected = getattr(efmsig, call)(**options)
    slopes = getattr(efmsig, f"{call}_vjp")(cotangent=each(np.ones_like, expected), **options)
    found = [*parts(result), *(path.grad for path in parts(x)), layer.log_rates.grad]
    wanted = [*parts(expected), *parts(slopes.x), slopes.rates * options["rates"]]
    for tensor, array in zip(found, wanted, strict=True):
        torch.testing.assert_close(tensor, torch.tensor(array).to(dtype))


@halves
def test_half_precision_needs_both_the_layer_and_the_path(dtype):
    x, layer = torch.tensor(X[0]), Signature(2, 2, RATES)
    assert layer(x.to(dtype)).dtype == torch.float32
    layer.to(dtype)
    assert [layer(x).dtype, layer(x.float()).dtype] == [torch.float64, torch.float32]
    assert layer([x[0].to(dtype), x[1]]).dtype == torch.float64


@halves
@pytest.mark.parametrize("every", [False, True])
def test_the_state_keeps_a_decay_that_half_precision_would_lose(every, dtype):
    layer, state = Signature(2, 2, half_life=1e4, stream=every).to(dtype), None
    x = torch.tensor(walk(50, 2)).to(dtype)
    for k in range(49):
        result, state = layer(x[k : k + 2], state=state, return_state=True)
    assert (result.dtype, state.dtype) == (dtype, torch.float32)
    assert_close(values(state), efmsig.signature(widened(x), 2, values(layer.rates)), 1e-5)


@pytest.mark.parametrize("sign", [1, -1])
def test_a_value_past_float16_is_refused(sign):
    layer, x = Signature(1, 3, 1e-9, time_letter=False), torch.tensor([0.0, sign * 100.0])
    with pytest.raises(ArithmeticError, match="overflows float16"):
        layer.half()(x.half())
    assert layer.bfloat16()(x.bfloat16()).isfinite().all()


@halves
def test_a_layer_in_half_precision_compiles(dtype):
    torch.compiler.reset()
    layer, x = Signature(2, 2, RATES).to(dtype), leaf(X, dtype)
    found = torch.compile(layer, backend="aot_eager", fullgraph=True)(x)
    assert found.dtype == dtype
    assert_same(widened(found), widened(layer(x)))
    found.sum().mul(torch.inf).backward()
    assert x.grad.isnan().all()
