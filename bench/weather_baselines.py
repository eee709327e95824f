"""What linear regressions with no memory score on the weather example of docs/fitting.md.

They use the rows of `efmsig fit data/seattle-weather.csv --target temp_min`, and need only NumPy.
"""

from itertools import combinations_with_replacement
from pathlib import Path

import numpy as np

FILE = Path(__file__).resolve().parents[1] / "data" / "seattle-weather.csv"
TRAINING = slice(44, 1177)
HELD_OUT = slice(1177, None)

rain, highest, lowest, wind = np.loadtxt(FILE, delimiter=",", skiprows=1, usecols=range(1, 5)).T
angle = 2 * np.pi * np.arange(len(lowest)) / 365.2425
drivers = [rain, highest, wind]
seasonal = [*drivers, np.cos(angle), np.sin(angle)]
products = [*seasonal, *(a * b for a, b in combinations_with_replacement(seasonal, 2))]

for name, inputs in [("drivers", drivers), ("and season", seasonal), ("and products", products)]:
    design = np.column_stack([np.ones(len(lowest)), *inputs])
    weights = np.linalg.lstsq(design[TRAINING], lowest[TRAINING], rcond=None)[0]
    error = np.mean((design[HELD_OUT] @ weights - lowest[HELD_OUT]) ** 2)
    print(f"{name:<13} R² {1 - error / lowest[HELD_OUT].var():.3f}  RMSE {error**0.5:.3f}")
