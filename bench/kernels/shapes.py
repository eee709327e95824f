"""The shapes that are timed, as (letters, depth), and their rates."""

import random

import numpy as np

Shape = tuple[int, int]

# The lesser comparisons run on these only.
FEW = [(2, 4), (2, 6), (3, 4), (4, 4), (2, 10), (5, 5), (8, 4)]
FIXED = sorted(
    [
        *FEW,
        (2, 8),
        (3, 5),
        (3, 6),
        (4, 5),
        (5, 3),
        (5, 4),
        (6, 3),
        (6, 4),
        (10, 3),
        (16, 3),
        (20, 2),
    ]
)
# Paths last 1, so rate x duration is at most 5.
EQUAL = [5.0]


def per_letter(letters: int) -> list[float]:
    return [float(rate) for rate in np.linspace(5.0, 1.0, letters)]


def words(letters: int, depth: int) -> int:
    return sum(letters**length for length in range(1, depth + 1))


def drawn(count: int, seed: int) -> list[Shape]:
    """Other shapes of 30 to 10,000 words. Each depth that has any is as likely as the next."""
    chance = random.Random(seed)
    left = [
        (letters, depth)
        for letters in range(2, 41)
        for depth in range(2, 13)
        if 30 <= words(letters, depth) <= 10_000 and (letters, depth) not in FIXED
    ]
    shapes = []
    for _ in range(min(count, len(left))):
        depth = chance.choice(sorted({depth for _, depth in left}))
        shapes.append(chance.choice([shape for shape in left if shape[1] == depth]))
        left.remove(shapes[-1])
    return sorted(shapes)
