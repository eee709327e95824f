"""Print sklearn_values.txt: scikit-learn's solutions for the table in regression.rs.

Each line is alpha, l1_ratio, the intercept and the coefficients, in the features' own units.
"""

import numpy as np
from sklearn.linear_model import ElasticNet, Ridge
from sklearn.preprocessing import StandardScaler

PENALTIES = [(0.5, 0.0), (1e-6, 0.0), (0.3, 0.5), (0.01, 0.9), (1e-3, 0.1), (50.0, 0.5)]


def main() -> None:
    k = np.arange(200.0)
    a, b, c = np.sin(0.37 * k), np.cos(1.3 * k), np.sin(0.01 * k * k)
    features = np.column_stack(
        [a, 1e3 * b + 1e5, 7 + 0 * k, a + 0.1 * c, 1e-4 * a * b, -2 * a, c**3]
    )
    target = 2 * a - b + 0.5 * a * b + c + 0.3 * np.sin(2.9 * k) + 10
    scaler = StandardScaler().fit(features)
    for alpha, l1_ratio in PENALTIES:
        model = (
            ElasticNet(alpha=alpha, l1_ratio=l1_ratio, tol=1e-14, max_iter=10**7)
            if l1_ratio
            else Ridge(alpha=alpha * len(k), solver="svd")
        ).fit(scaler.transform(features), target)
        coefficients = model.coef_ / scaler.scale_
        print(alpha, l1_ratio, model.intercept_ - coefficients @ scaler.mean_, *coefficients)


if __name__ == "__main__":
    main()
