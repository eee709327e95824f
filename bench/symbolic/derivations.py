"""The benchmark's derivations over any field of rational functions, by efmsig's recursion."""

from __future__ import annotations

import functools
import itertools
from collections import Counter, defaultdict
from collections.abc import Callable
from typing import Any, NamedTuple

Word = tuple[int, ...]
#: A sum of rates, as the number of times that each letter's rate is in it.
Rate = tuple[int, ...]
#: A product of signature coefficients, as its non-empty words in order.
Product = tuple[Word, ...]
#: The coefficient of exp(-rate * h) for each rate.
Formula = dict[Rate, Any]


class Field(NamedTuple):
    """What the derivations need of a library. Fractions can be scaled by polynomials."""

    zero: Any
    one: Any
    #: The polynomial that is an integer.
    integer: Callable[[int], Any]
    #: The fraction of two polynomials that are known to be coprime.
    coprime: Callable[[Any, Any], Any]
    #: The polynomials l0, l1, ..., and x0, x1, ... if there are slopes.
    rates: tuple[Any, ...]
    slopes: tuple[Any, ...]


def all_words(dim: int, depth: int) -> list[Word]:
    return [w for n in range(1, depth + 1) for w in itertools.product(range(dim + 1), repeat=n)]


def rate_of(letters: Word, field: Field) -> Rate:
    return tuple(map(letters.count, range(len(field.rates))))


def differences(field: Field) -> Callable[[Rate, Rate], Any]:
    """One rate minus another as a polynomial, remembered."""

    @functools.cache
    def difference(rate: Rate, pole: Rate) -> Any:
        return sum((a - b) * symbol for a, b, symbol in zip(rate, pole, field.rates, strict=True))

    return difference


def balanced_sum(terms: list[Any]) -> Any:
    """A sum in halves, which keeps the operands small. There is at least one term."""
    half = len(terms) // 2
    return balanced_sum(terms[:half]) + balanced_sum(terms[half:]) if half else terms[0]


def covariance(field: Field, dim: int, depth: int) -> list[Formula]:
    """The lower triangle of the stationary covariance matrix of all words."""
    two, difference, no_rate = field.integer(2), differences(field), rate_of((), field)

    def mean(u: Word, v: Word) -> Any:
        return sorted_mean(min(u, v), max(u, v))

    @functools.cache
    def sorted_mean(u: Word, v: Word) -> Any:
        """E[S^u S^v], by Ito's formula."""
        if not v:
            return field.one
        terms = []
        for a, b in ((u, v), (v, u)):
            if a[-1:] == (0,):
                terms.append(mean(a[:-1], b))
            elif len(a) > 1 and a[-1] == a[-2] and (inner := mean(a[:-2], b)):
                terms.append(inner / two)
        if u[-1:] == v[-1:] != (0,):
            terms.append(mean(u[:-1], v[:-1]))
        terms = [term for term in terms if term]
        if not terms:
            return field.zero
        return sum(terms[1:], terms[0]) / difference(rate_of(u + v, field), no_rate)

    words = all_words(dim, depth)
    means = [mean(word, ()) for word in words]
    entries = []
    for index, (u, left) in enumerate(zip(words, means, strict=True)):
        for v, right in zip(words[: index + 1], means, strict=False):
            entries.append({no_rate: mean(u, v) - left * right if left and right else mean(u, v)})
    return entries


def ito_sources(product: Product) -> Counter[Product]:
    """Twice the weight of each shorter product in the drift of `product`."""
    sources: Counter[Product] = Counter()

    def add(weight: int, words: list[Word]) -> None:
        sources[tuple(sorted(filter(None, words)))] += weight

    counts = Counter(product)
    for word, count in counts.items():
        rest = list(product)
        rest.remove(word)
        if word[-1] == 0:
            add(2 * count, [*rest, word[:-1]])
            continue
        if word[-2:] == (word[-1], word[-1]):
            add(count, [*rest, word[:-2]])
        for other, other_count in counts.items():
            pairs = count * (count - 1) if other == word else 2 * count * other_count
            if pairs and other <= word and other[-1] == word[-1]:
                others = rest.copy()
                others.remove(other)
                add(pairs, [*others, word[:-1], other[:-1]])
    return sources


def moment(field: Field, words: list[Word], order: int) -> list[Formula]:
    """A moment of the sum of `words`, a time h after the empty state."""
    difference, integer = differences(field), functools.cache(field.integer)

    def weighted(term: Any, twice: int) -> Any:
        if twice % 2 == 0:
            return term if twice == 2 else term * integer(twice // 2)
        return (term if twice == 1 else term * integer(twice)) / integer(2)

    @functools.cache
    def equation(product: Product) -> tuple[Rate, list[tuple[Product, int]]]:
        sources = [(source, n) for source, n in ito_sources(product).items() if mean(source)]
        return rate_of(sum(product, ()), field), sources

    def combination(terms: list[tuple[Any, int]]) -> Any:
        scaled = [weighted(term, twice) for term, twice in terms if term]
        return balanced_sum(scaled) if scaled else field.zero

    def by_pole(sources: list[tuple[Product, int]]) -> Formula:
        terms = defaultdict(list)
        for source, twice in sources:
            for pole, coefficient in mean(source).items():
                terms[pole].append((coefficient, twice))
        return {pole: total for pole, like in terms.items() if (total := combination(like))}

    def forcing_transform(product: Product, pole: Rate) -> Any:
        return combination([(transform(source, pole), n) for source, n in equation(product)[1]])

    @functools.cache
    def transform(product: Product, pole: Rate) -> Any:
        """The Laplace transform of the mean at s = -pole."""
        forcing = forcing_transform(product, pole) if product else field.one
        return forcing / difference(equation(product)[0], pole)

    @functools.cache
    def mean(product: Product) -> Formula:
        rate, sources = equation(product)
        if not sources:
            return {} if product else {rate: field.one}
        result = {pole: c / difference(rate, pole) for pole, c in by_pole(sources).items()}
        # The last term makes the mean start at 0. As in efmsig, each way serves where it is faster.
        if sum(map(bool, rate)) >= 3:
            result[rate] = forcing_transform(product, rate)
        else:
            result[rate] = -balanced_sum(list(result.values()))
        return result

    expansion: Counter[Product] = Counter({(): 2})
    for _ in range(order):
        previous, expansion = expansion, Counter()
        for (product, twice), word in itertools.product(previous.items(), words):
            expansion[tuple(sorted((*product, word)))] += twice
    return [by_pole(list(expansion.items()))]


def linear(field: Field, dim: int, depth: int) -> list[Formula]:
    """The signature of a linear path over a time h.

    A coefficient is a divided difference of exp(-rate * h) at the rates of the word's prefixes,
    times the slopes. Nothing can cancel, so this takes no GCD.
    """
    difference, one = differences(field), field.integer(1)

    @functools.cache
    def rate(word: Word) -> Rate:
        return rate_of(word, field)

    @functools.cache
    def slopes(word: Word) -> Any:
        return slopes(word[:-1]) * field.slopes[word[-1]] if word else one

    @functools.cache
    def below(word: Word, pole: Rate) -> Any:
        """The product of the prefixes' rates minus `pole`, leaving out the one that is zero."""
        product = below(word[:-1], pole) if word else one
        return product if rate(word) == pole else product * difference(rate(word), pole)

    signature = []
    for word in all_words(dim, depth):
        top, poles = slopes(word), [rate(word[:n]) for n in range(len(word) + 1)]
        signature.append({pole: field.coprime(top, below(word, pole)) for pole in poles})
    return signature
