"""`efmsig.torch`, against the NumPy calls and by gradcheck."""

import copy
import datetime
import io
import pickle

import numpy as np
import pytest
import torch
from torch.autograd import forward_ad

import efmsig.torch
from cases import (
    CASES,
    GAPS,
    RAGGED,
    RATES,
    WORDS,
    X,
    arguments,
    assert_alike,
    each,
    frame_with_gaps,
    in_numpy,
    manual,
    paired,
    states,
)
from efmsig.torch import Signature, signature, stream
from support import assert_close, assert_same, run_examples, uneven, walk
from torch_support import leaf, values

DATES = np.datetime64("2024-02-28T00", "ns") + np.array([0, 5, 7, 20, 21], "m8[h]")


def check_case(function, call, case):
    arrays, options = arguments(case)
    expected, cotangent, gradients = in_numpy(call, case)
    tensors = {name: each(leaf, array) for name, array in arrays.items()}
    result = function(**tensors, **options)
    assert_alike(values(result), expected)
    paired(result, each(torch.tensor, cotangent)).backward()
    for name, gradient in gradients.items():
        assert_alike(each(lambda tensor: tensor.grad.numpy(), tensors[name]), gradient)


@pytest.fixture
def compiler():
    torch.compiler.reset()
    return lambda function, **options: torch.compile(
        function, **{"backend": "aot_eager", "fullgraph": True, **options}
    )


@pytest.mark.parametrize("case", [*CASES, *GAPS])
@pytest.mark.parametrize("call", ["signature", "stream"])
def test_values_and_gradients_are_those_of_numpy(call, case):
    check_case(getattr(efmsig.torch, call), call, case)


def test_a_step_has_a_gradient_across_gaps(compiler):
    def run(dt):
        return stream(torch.tensor(GAPS["skipped"]["x"]), 2, 0.5, dt=dt, missing="skip")

    assert torch.autograd.gradcheck(run, [leaf(0.3)])
    check_case(compiler(stream), "stream", "skipped")


def test_a_frame_is_a_path():
    frame, options = frame_with_gaps()
    expected = efmsig.stream(frame, 2, half_life="9h", **options)
    assert_close(values(stream(frame, 2, half_life="9h", **options)), expected)
    layer = Signature(2, 2, half_life="9h", stream=True, missing="hold")
    assert_close(values(layer(frame, "when")), expected)
    with pytest.raises(ValueError, match="NaT"):
        signature(frame, 2, 1.0, times="when")


@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize("call", [signature, stream])
def test_gradcheck(call, log):
    def timed(x, rates, times, start):
        return call(x, 2, rates, times=times, start=start, log=log)

    def even(first, second, half_life, dt):
        result = call([first, second], 2, half_life=[half_life, 1.0, half_life], dt=dt, log=log)
        return tuple(result)

    assert torch.autograd.gradcheck(timed, [*map(leaf, [X[0, :2], RATES, uneven(5), states(12)])])
    for second in (X[0, 1], X[0, 1, :3]):
        assert torch.autograd.gradcheck(even, [*map(leaf, [X[0, 0], second, 2.0, 0.3])])


def test_only_the_gradients_that_are_needed_are_asked_for(monkeypatch):
    asked, pull_back = [], efmsig._custom_op.pull_back
    monkeypatch.setattr(
        efmsig._custom_op, "pull_back", lambda *a: asked.append(a[3]) or pull_back(*a)
    )
    signature(torch.tensor(X), 2, leaf(RATES), times=torch.tensor(uneven(5))).sum().backward()
    assert asked == [["rates"]]


@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize("call", ["signature", "stream"])
def test_float32_is_computed_in_float64(call, log):
    x, half_life = leaf(walk(300, 2), torch.float32), leaf(RATES, torch.float32)
    result = getattr(efmsig.torch, call)(x, 2, half_life=half_life, dt=0.01, log=log)
    result.sum().backward()
    options = {"depth": 2, "half_life": values(half_life), "dt": 0.01, "log": log}
    expected = getattr(efmsig, call)(values(x), **options)
    found = getattr(efmsig, f"{call}_vjp")(values(x), np.ones_like(expected), **options)
    assert_same(values(result), expected.astype(np.float32))
    assert_same(x.grad.numpy(), found.x.astype(np.float32))
    assert_same(half_life.grad.numpy(), found.half_life.astype(np.float32))


def test_the_type_follows_the_path():
    x = torch.tensor(X)
    for given, expected in [(x.bfloat16(), torch.float32), (x.long(), torch.float64)]:
        assert signature(given, 2, leaf(RATES)).dtype == expected
    assert signature(X.astype(np.float32), 2, leaf(RATES)).dtype == torch.float32
    assert stream(x, 2, 1.0, dtype=torch.float32).dtype == torch.float32
    with pytest.raises(ArithmeticError, match="overflows float32"):
        signature(x.float() * 1e30, 2, 1.0)


@pytest.mark.parametrize(
    "options",
    [
        {"x": X[0], "half_life": datetime.timedelta(hours=6), "times": DATES},
        {"x": X[0], "half_life": "6h", "dt": 0.5, "time_unit": "hour"},
        {"x": X[0], "rates": 0.1, "dt": np.timedelta64(3, "h")},
        {"x": X[0], "rates": 1e-13, "times": DATES.astype(np.int64) + np.arange(5)},
        {"x": X[0, 0], "rates": 0.1, "times": DATES[:, None]},
        {"x": RAGGED[:2], "rates": 0.1, "times": [DATES[:4], DATES[:1]], "time_unit": "h"},
    ],
)
def test_constants_are_read_as_numpy_reads_them(options):
    expected = efmsig.signature(depth=2, **options)
    assert_same(values(signature(depth=2, **options)), expected)
    assert_same(values(signature(depth=2, **options | {"x": each(leaf, options["x"])})), expected)


def test_views_and_changes_in_place():
    x = leaf(X[0].T)
    assert_same(values(signature(x.permute(2, 1, 0), 2, 1.0)), efmsig.signature(X[0], 2, 1.0))
    moved = x * 1
    result = signature(moved, 2, 1.0).relu_()
    moved += 1
    with pytest.raises(RuntimeError, match="modified by an inplace operation"):
        result.sum().backward()


@pytest.mark.parametrize("name", ["x", "rates", "times", "start"])
def test_another_device_is_refused(name):
    call = {"x": X, "rates": RATES, "times": uneven(5), "start": states(12)}
    with pytest.raises(ValueError, match=f"{name} is on the device meta"):
        signature(depth=2, **call | {name: torch.tensor(call[name], device="meta")})


@pytest.mark.filterwarnings("ignore::FutureWarning")
def test_other_derivatives_are_refused(compiler):
    def loss(x):
        return signature(x, 2, 1.0).sum() + (x**3).sum()

    x, ones = leaf(X[0, 0]), torch.ones(5, 2, dtype=torch.float64)
    (gradient,) = torch.autograd.grad(loss(x), x, create_graph=True)
    for derive in (
        lambda: gradient.sum().backward(),
        lambda: torch.autograd.functional.hessian(loss, x),
        lambda: torch.autograd.functional.jvp(loss, x, ones),
        lambda: torch.func.jvp(loss, (x.detach(),), (ones,)),
        lambda: torch.func.jvp(torch.func.vmap(loss), (x.detach(),), (ones,)),
        lambda: torch.func.hessian(loss)(x.detach()),
        lambda: torch.func.grad(lambda x: torch.func.grad(loss)(x).sum())(x),
    ):
        with pytest.raises(NotImplementedError, match="first derivatives in reverse mode only"):
            derive()
    with forward_ad.dual_level(), pytest.raises(NotImplementedError, match="forward-mode"):
        loss(forward_ad.make_dual(x.detach(), ones))
    # The compiler wraps the error in its own.
    for derive in (
        lambda: compiler(torch.func.grad(lambda x: torch.func.grad(loss)(x).sum()))(x.detach()),
        lambda: compiler(lambda x: torch.func.jvp(loss, (x,), (ones,)))(x.detach()),
        lambda: torch.autograd.functional.hessian(compiler(loss, backend="eager"), x),
    ):
        with pytest.raises(RuntimeError, match="first derivatives in reverse mode only"):
            derive()


def test_the_transforms_of_torch_func():
    found = torch.func.vmap(torch.func.grad(lambda r, x: signature(x, 2, r).sum()), (None, 0))(
        torch.tensor(RATES), torch.tensor(X[0])
    )
    expected = [efmsig.signature_vjp(x, np.ones(12), 2, RATES).rates for x in X[0]]
    assert_close(values(found), expected)


def test_jacobians_and_nested_maps():
    def call(x, rates):
        return signature(x, 2, rates)

    x, rates = torch.tensor(X), torch.tensor(RATES)
    found = torch.func.vmap(torch.func.vmap(call, (1, None)), (None, 0))(x, rates)
    assert_close(values(found), [efmsig.signature(X.swapaxes(0, 1), 2, rate) for rate in RATES])
    expected = [efmsig.signature_vjp(X[0, 0], row, 2, RATES).rates for row in np.eye(12)]
    assert_close(values(torch.func.jacrev(call, 1)(x[0, 0], rates)), expected)
    found = torch.autograd.functional.jacobian(call, (x[0, 0], rates), vectorize=True)
    assert_close(values(found[1]), expected)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"x": torch.tensor([[0.0], [1.0], [torch.nan]])}, "sample 2 is NaN"),
        ({"x": torch.ones(0, 2)}, "x is empty"),
        ({"x": torch.ones(5, 2) * 1j}, "x must hold real numbers"),
        ({"x": [torch.ones(5, 2), torch.ones(4, 3)]}, "path 1: its shape is"),
        ({"x": RAGGED, "times": [torch.arange(4)]}, "times must be a list of as many"),
        ({"x": RAGGED[:2], "times": [torch.arange(3), torch.arange(2)]}, "path 0: times has"),
        ({"times": torch.arange(4)}, "times has the shape"),
        ({"times": torch.arange(5), "dt": leaf(1.0)}, "both times and dt"),
        ({"times": torch.arange(5), "time_unit": "day"}, "time_unit is for dates"),
        ({"dt": leaf([1.0, 2.0])}, "dt must be one number"),
        ({"rates": leaf([1.0, -1.0, 1.0])}, "rate l1 is -1"),
        ({"rates": None, "half_life": leaf(0.0)}, "half_life must be a length of time above 0"),
        ({"start": "level"}, "start is 'level'"),
        ({"dtype": torch.float16}, "expected torch.float32 or torch.float64"),
    ],
)
def test_bad_input_names_its_cause(change, message):
    with pytest.raises(ValueError, match=message):
        stream(**{"x": leaf(X[0]), "depth": 2, "rates": 1.0, **change})


def test_one_number_starts_a_rate_a_letter_unless_they_are_shared():
    for shared, shape in [(False, (3,)), (True, ())]:
        layer = Signature(2, 2, half_life=7, shared=shared)
        assert [parameter.shape for parameter in layer.parameters()] == [shape]
        assert_close(values(layer.half_life), np.full(shape, 7))
        assert_close(values(layer(torch.tensor(X))), efmsig.signature(X, 2, half_life=7))
        assert layer(torch.tensor(X).float()).dtype == torch.float32


def test_rates_stay_positive_after_any_step():
    layer = Signature(2, 2, RATES).float()
    layer.log_rates.data += torch.tensor([-1e6, 1e6, 0])
    layer(torch.tensor(X)).sum().backward()
    assert (layer.rates > 0).all() and layer.log_rates.grad.isfinite().all()


@pytest.mark.parametrize("every", [False, True])
@pytest.mark.parametrize("options", [{}, {"log": True}, {"words": WORDS, "start": "flat"}])
def test_chunks_give_the_values_and_gradients_of_the_whole(options, every):
    layer = Signature(2, 3, RATES, stream=every, **options)
    x, times = leaf(X[0]), torch.tensor(uneven(5))
    whole = layer(x, times)[:, 2:] if every else layer(x, times)
    _, state = layer(x[:, :3], times[:3], return_state=True)
    live = efmsig.Stream(2, 3, RATES, **{k: v for k, v in options.items() if k != "log"})
    for k in range(2):
        live.push(float(times[k + 1] - times[k]), X[0, 0, k + 1] - X[0, 0, k])
    assert_close(values(state[0]), live.state)
    rest = layer(x[:, 2:], times[2:], state=state)
    assert rest.shape[-1] == layer.out_features
    assert_close(values(rest), values(whole))
    gradients = [torch.autograd.grad(part.sum(), [x, layer.log_rates]) for part in (rest, whole)]
    for found, expected in zip(*gradients, strict=True):
        assert_close(values(found), values(expected))
    layer(x[:, 2:], times[2:], state=state.detach()).sum().backward()
    assert not x.grad[:, :2].any()


def test_ragged_paths_have_a_state_each():
    _, state = Signature(2, 2, RATES, stream=True)(each(leaf, RAGGED), return_state=True)
    assert_close(values(state), efmsig.signature(RAGGED, 2, RATES))


def test_a_layer_takes_a_half_life_with_a_unit():
    expected = efmsig.signature(X, 2, half_life=0.25, times=DATES)
    assert_close(values(Signature(2, 2, half_life="6h")(leaf(X), DATES)), expected)
    days = torch.tensor((DATES - DATES[0]) / np.timedelta64(1, "D"))
    assert_close(values(Signature(2, 2, half_life="6h", time_unit="d")(leaf(X), days)), expected)
    with pytest.raises(ValueError, match="half_life has a unit"):
        Signature(2, 2, half_life="6h")(leaf(X), days)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"half_life": [np.inf, 1, 1]}, "stays positive"),
        ({"rates": -1}, "must be finite and not negative"),
        ({"rates": [1, 2]}, "got 2"),
        ({"rates": RATES, "shared": True}, "shared=True learns one rate"),
        ({"rates": 1, "start": states(12)}, "pass a state to the call"),
        ({"rates": 1, "words": [(1,)], "log": True}, "cannot go with words"),
        ({"rates": 1, "dim": 3, "shared": True}, "x has 2 channels, expected 3"),
    ],
)
def test_a_layer_refuses_bad_options(options, message):
    with pytest.raises(ValueError, match=message):
        Signature(**{"dim": 2, "depth": 2, **options})(leaf(X))


def test_a_layer_is_saved_and_copied():
    layer, other = Signature(2, 3, RATES, words=WORDS), Signature(2, 3, 1.0, words=WORDS)
    file = io.BytesIO()
    torch.save(layer.state_dict(), file)
    other.load_state_dict(torch.load(io.BytesIO(file.getvalue())))
    assert list(layer.state_dict()) == ["log_rates"]
    for clone in (other, copy.deepcopy(layer), pickle.loads(pickle.dumps(layer))):
        assert_same(values(clone(leaf(X))), values(layer(leaf(X))))


@pytest.mark.parametrize("case", ["one channel", "one half-life", "words", "ragged times"])
@pytest.mark.parametrize("call", ["signature", "stream"])
def test_a_call_compiles_to_one_graph(compiler, call, case):
    check_case(compiler(getattr(efmsig.torch, call)), call, case)


@pytest.mark.parametrize("backend", ["aot_eager", "inductor"])
def test_a_model_compiles_for_any_length(compiler, backend):
    layer = Signature(2, 2, half_life="6h", dt=0.1, time_unit="d", stream=True, log=True)

    def loss(x):
        _, state = layer(x[:, :3], return_state=True)
        return layer(x[:, 2:], state=state).sin().sum()

    compiled = compiler(loss, backend=backend, dynamic=True)
    for shape in [(3, 6, 2), (4, 9, 2)]:
        x = leaf(walk(*shape))
        gradients = [torch.autograd.grad(f(x), [x, layer.log_rates]) for f in (compiled, loss)]
        for found, expected in zip(*gradients, strict=True):
            assert_close(values(found), values(expected))


def test_compiled_constants_keep_their_digits(compiler):
    times = uneven(5)
    for options in ({"rates": [0.1, 0.2, 0.3], "dt": 0.1}, {"half_life": RATES, "times": times}):
        found = compiler(signature)(leaf(X), 2, **options)
        assert_same(values(found), efmsig.signature(X, 2, **options))
    found = compiler(signature, fullgraph=False)(leaf(X), 2, half_life="6h", times=DATES)
    assert_same(values(found), efmsig.signature(X, 2, half_life="6h", times=DATES))


class Features(torch.utils.data.Dataset):
    """Paths that are long enough for threads."""

    def __init__(self):
        self.layer = Signature(2, 3, 0.01, threads=2).requires_grad_(False)

    def __len__(self):
        return 2

    def __getitem__(self, seed):
        return self.layer(torch.tensor(walk(8, 5000, 2, seed=seed)))


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_the_workers_of_a_data_loader(method):
    data = Features()
    expected = torch.stack([data[0], data[1]])
    loader = torch.utils.data.DataLoader(
        data, num_workers=1, multiprocessing_context=method, timeout=300
    )
    assert_same(values(torch.cat(list(loader))), values(expected))


def test_the_examples_in_the_manual_run():
    torch.manual_seed(0)
    assert run_examples(manual("PyTorch"), "gradients.md", {}) > 5


def test_the_model_in_the_manual_recovers_both_half_lives():
    names = {}
    exec(manual("Learning half-lives", "python"), names)
    np.testing.assert_allclose(values(names["layer"].half_life), [5, 50], rtol=0.05)
