"""The values: against iisignature, against the definition, and against Chen's identity."""

import iisignature
import numpy as np
import pytest
import sympy

import efmsig
from support import assert_close, assert_same, uneven, walk

RATES = [0.5, 2.0, 1.25]


@pytest.mark.parametrize(("dim", "depth"), [(1, 1), (1, 4), (2, 2), (2, 6), (3, 4), (6, 3)])
@pytest.mark.parametrize("length", [2, 10, 300])
def test_zero_rates_give_the_classical_signature(dim, depth, length):
    x = walk(5, length, dim)
    assert_close(efmsig.signature(x, depth, 0, time_letter=False), iisignature.sig(x, depth))
    assert_close(efmsig.signature(x[0], depth, 0, time_letter=False), iisignature.sig(x[0], depth))
    rows = efmsig.stream(x, depth, 0, time_letter=False)
    assert not rows[:, 0].any()
    assert_close(rows[:, 1:], iisignature.sig(x, depth, 2))


def test_time_is_the_first_letter():
    x, times = walk(3, 20, 2), uneven(3, 20)
    with_time = np.concatenate([times[..., None], x], axis=-1)
    assert_close(efmsig.signature(x, 3, 0, times=times), iisignature.sig(with_time, 3))


@pytest.mark.parametrize(("dim", "depth"), [(2, 5), (3, 4)])
def test_log_signature_is_that_of_iisignature(dim, depth):
    x, basis = walk(4, 12, dim), iisignature.prepare(dim, depth, "s")
    options = {"time_letter": False, "log": True}
    assert_close(efmsig.signature(x, depth, 0, **options), iisignature.logsig(x, basis))
    assert_close(efmsig.stream(x, depth, 0, **options)[:, 5], iisignature.logsig(x[:, :6], basis))
    assert efmsig.size(dim, depth, **options) == iisignature.logsiglength(dim, depth)
    letters = [tuple(int(c) for c in name if c.isdigit()) for name in iisignature.basis(basis)]
    assert efmsig.words(dim, depth, **options) == letters


def by_integration(word, times, values, rates):
    """The definition: the integral over u1 < … < un < T of each exp(−rate (T − u)) dX(u)."""
    u, end = sympy.Symbol("u"), times[-1]
    inner = [sympy.Integer(1)] * (len(times) - 1)
    for letter in word:
        channel, total, outer = times if letter == 0 else values, 0, []
        for k, integrand in enumerate(inner):
            slope = (channel[k + 1] - channel[k]) / (times[k + 1] - times[k])
            faded = sympy.expand(integrand * slope * sympy.exp(-rates[letter] * (end - u)))
            primitive = sympy.integrate(faded, u)
            outer.append(total + primitive - primitive.subs(u, times[k]))
            total = outer[-1].subs(u, times[k + 1])
        inner = outer
    return float(total.evalf(30))


@pytest.mark.parametrize("rates", ["1/2, 2", "1, 1"])
def test_sympy_integrates_the_definition_to_the_same(rates):
    times, values, rates = map(sympy.sympify, ["0, 1/4, 1", "1, -1/2, 2", rates])
    words = [*efmsig.words(1, 2), (1, 0, 1), (0, 1, 1)]
    expected = [by_integration(word, times, values, rates) for word in words]
    x, t, r = (np.array(row, dtype=float) for row in (values, times, rates))
    assert_close(efmsig.signature(x, 3, r, times=t, words=words), expected, 1e-14)
    columns = [efmsig.words(1, 3).index(word) for word in words]
    assert_close(efmsig.signature(x, 3, r, times=t)[columns], expected, 1e-14)


def test_one_sample_is_the_start():
    assert_same(efmsig.signature([[1.0, 2.0]], 2, 1.0), np.zeros(12))
    assert_same(efmsig.stream([3.0], 2, 2.0, start="flat"), [[0.5, 0, 0.125, 0, 0, 0]])


def test_batch_axes_are_kept_and_times_broadcast():
    x, times = walk(2, 3, 9, 2), uneven(2, 1, 9)
    rows = efmsig.stream(x, 3, RATES, times=times)
    assert rows.shape == (2, 3, 9, 39)
    assert_close(efmsig.signature(x, 3, RATES, times=times), rows[:, :, -1])
    for i, j in np.ndindex(2, 3):
        assert_close(rows[i, j, 4], efmsig.signature(x[i, j, :5], 3, RATES, times=times[i, 0, :5]))


def test_a_plain_path_is_not_confused_with_the_one_before():
    x = walk(10, 2)
    for _ in range(2):
        for depth in (1, 2):
            for rates in (0.5, 1, RATES, tuple(RATES[::-1]), np.array(RATES) * 2):
                for dt in (1, 0.25):
                    expected = efmsig.signature(x, depth, rates, times=np.arange(10) * dt)
                    assert_close(efmsig.signature(x, depth, rates, dt=dt), expected)
    assert efmsig.signature(x, 2, 1, time_letter=False).shape == (6,)
    assert efmsig.signature(x, 2, 1).shape == (12,)


@pytest.mark.parametrize("timed", [False, True])
def test_views_of_different_lengths_resume_from_their_own_starts(timed):
    x, times = walk(40, 400, 2), uneven(400) if timed else None
    whole = efmsig.stream(x, 3, RATES, times=times)
    ends = [11 + 9 * k for k in range(40)]
    paths = [path[10:end] for path, end in zip(x, ends, strict=True)]
    options = {"start": whole[:, 10], "times": [times[10:end] for end in ends] if timed else None}
    last, every = (call(paths, 3, RATES, **options) for call in (efmsig.signature, efmsig.stream))
    for k, end in enumerate(ends):
        assert_close(last[k], whole[k, end - 1])
        assert_close(every[k], whole[k, 10:end])
    options["start"][7, 3] = np.nan
    with pytest.raises(ValueError, match="path 7: the start state holds NaN"):
        efmsig.signature(paths, 3, RATES, **options)


def test_a_start_state_resumes():
    x = walk(4, 30, 2)
    whole = efmsig.stream(x, 3, RATES, dt=0.1, start="flat")
    assert_close(efmsig.stream(x[:, 10:], 3, RATES, dt=0.1, start=whole[:, 10]), whole[:, 10:])
    assert_close(efmsig.signature(x[2, 10:], 3, RATES, dt=0.1, start=whole[2, 10]), whole[2, -1])


def test_combine_joins_paths_and_broadcasts():
    x, times = walk(4, 30, 2), uneven(4, 30)
    first = efmsig.signature(x[:, :11], 4, RATES, times=times[:, :11])
    second = efmsig.signature(x[:, 10:], 4, RATES, times=times[:, 10:])
    durations = times[:, -1] - times[:, 10]
    whole = efmsig.signature(x, 4, RATES, times=times)
    assert_close(efmsig.combine(first, second, durations, 4, RATES), whole)
    assert_close(efmsig.combine(first, second[1], durations[1], 4, RATES)[1], whole[1])


@pytest.mark.parametrize(("dim", "depth"), [(1, 1), (1, 5), (2, 2), (5, 1), (5, 3), (10, 3)])
def test_combine_is_that_of_iisignature(dim, depth):
    first, second = iisignature.sig(walk(2, 5, dim), depth)
    joined = efmsig.combine(first, second, 1.0, depth, 0, time_letter=False)
    # sigcombine works in float32.
    assert_close(joined, iisignature.sigcombine(first, second, dim, depth), 1e-6)


def test_words_and_labels_name_the_columns():
    x = walk(8, 2)
    words, signature = efmsig.words(2, 3), efmsig.signature(x, 3, RATES)
    assert len(words) == efmsig.size(2, 3) == iisignature.siglength(3, 3)
    assert efmsig.labels(2, 3)[words.index((1, 0, 2))] == "s_1_0_2"
    assert_close(efmsig.signature(x, 3, RATES, words=words[::-5]), signature[::-5])


@pytest.mark.parametrize("length", [2, 10, 32, 33, 200])
def test_one_path_is_a_batch_of_one_even_after_an_error(length):
    x = walk(length, 2)
    for rates in (0.5, RATES):
        with pytest.raises(ValueError, match=f"sample {length} is inf"):
            efmsig.signature(np.r_[x, [[0, np.inf]]], 2, rates)
        assert_close(efmsig.signature(x, 2, rates), efmsig.signature(x[None], 2, rates)[0])
