"""Programs from `torch.export`, against the NumPy calls."""

import io

import numpy as np
import pytest
import torch
from torch.autograd import forward_ad

import efmsig.torch
from cases import RAGGED, RATES, X, assert_alike, each, states
from efmsig.torch import Signature
from support import assert_close, uneven, walk
from torch_support import leaf, values

pytestmark = pytest.mark.filterwarnings("ignore::FutureWarning")


def reloaded(program):
    file = io.BytesIO()
    torch.export.save(program, file)
    return torch.export.load(io.BytesIO(file.getvalue()))


ROUTES = {
    "traced": lambda *given: torch.export.export(*given, strict=False),
    "strict": lambda *given: torch.export.export(*given, strict=True),
    "saved": lambda *given: reloaded(torch.export.export(*given)),
    "decomposed": lambda *given: torch.export.export(*given).run_decompositions(),
}


@pytest.fixture(params=ROUTES)
def export(request):
    torch.compiler.reset()
    return lambda *given: ROUTES[request.param](*given).module()


@pytest.mark.parametrize("call", ["signature", "stream"])
def test_an_exported_layer_has_all_gradients(export, call):
    layer, x, times = Signature(2, 2, RATES, stream=call == "stream"), leaf(X), leaf(uneven(5))
    # The example has no gradients, so the program cannot depend on which are wanted.
    module = export(layer, (torch.zeros_like(x), times.detach() * 2))
    result = module(x, times)
    cotangent = states(*result.shape)
    result.backward(torch.tensor(cotangent))
    expected = getattr(efmsig, f"{call}_vjp")(X, cotangent, 2, RATES, times=uneven(5))
    assert_close(values(result), getattr(efmsig, call)(X, 2, RATES, times=uneven(5)))
    assert_close(values(x.grad), expected.x)
    assert_close(values(times.grad), expected.times)
    assert_close(values(module.log_rates.grad), expected.rates * RATES)


def test_an_exported_layer_under_other_transforms(export):
    module = export(Signature(2, 2, RATES), (torch.tensor(X[0]),))
    expected = efmsig.signature_vjp(X, np.ones((2, 3, 12)), 2, RATES).x
    gradient = torch.func.grad(lambda x: module(x).sum())
    assert_close(values(torch.func.vmap(gradient)(torch.tensor(X))), expected)
    x = leaf(X[0])
    torch.compile(module, backend="aot_eager")(x).sum().backward()
    assert_close(values(x.grad), expected[0])


def test_an_exported_layer_refuses_other_derivatives(export):
    x = torch.tensor(X[0, 0])
    module = export(Signature(2, 2, RATES).requires_grad_(False), (x,))
    for derive in (
        lambda: torch.func.jvp(module, (x,), (x,)),
        lambda: torch.func.jacfwd(module)(x),
        lambda: torch.autograd.functional.hessian(lambda x: module(x).sum(), x),
    ):
        with pytest.raises(NotImplementedError, match="first derivatives in reverse mode only"):
            derive()
    with forward_ad.dual_level(), pytest.raises(NotImplementedError, match="forward-mode"):
        module(forward_ad.make_dual(x, x))


def test_ragged_paths_and_a_state(export):
    layer, x, state = Signature(2, 2, RATES), each(leaf, RAGGED), leaf(states(3, 12))
    export(layer, (x,), {"state": state})(x, state=state).sum().backward()
    expected = efmsig.signature_vjp(RAGGED, np.ones((3, 12)), 2, RATES, start=states(3, 12))
    assert_alike(values([path.grad for path in x]), expected.x)
    assert_close(values(state.grad), expected.start)


def test_a_saved_program_takes_any_batch_and_length():
    layer = Signature(2, 2, half_life="6h", dt=0.1, time_unit="d", stream=True, log=True)
    shapes = [{0: torch.export.Dim("batch"), 1: torch.export.Dim("length")}]
    program = reloaded(torch.export.export(layer, (torch.tensor(X[0]),), dynamic_shapes=shapes))
    x = leaf(walk(4, 9, 2))
    result = program.module()(x)
    result.sum().backward()
    options = {"depth": 2, "half_life": 0.25, "dt": 0.1, "log": True}
    assert_close(values(result), efmsig.stream(values(x), **options))
    assert_close(values(x.grad), efmsig.stream_vjp(values(x), np.ones(result.shape), **options).x)


def test_the_operator_takes_what_programs_from_the_first_release_hold():
    operation = "(False, 2, False, True, None, False, None, False, False)"
    found = torch.ops.efmsig.forward(operation, [], leaf(X), leaf(RATES), None, leaf(0.3), None)
    assert_close(values(found), efmsig.signature(X, 2, RATES, dt=0.3))
