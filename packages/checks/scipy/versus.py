"""Computes the figures of `versus DIR A B` from DIR/runs.csv, with SciPy and exact fractions."""

import csv
import json
import sys
from collections import defaultdict
from fractions import Fraction
from statistics import mean

import numpy as np
from scipy import stats


def compute_p_value(differences):
    nonzero = np.array([d for d in differences if d != 0])
    if len(nonzero) == 0:
        return 1.0
    if len(nonzero) > 50:
        return stats.wilcoxon(nonzero, method="approx", correction=False).pvalue
    if len(set(abs(nonzero))) == len(nonzero):
        return stats.wilcoxon(nonzero, method="exact").pvalue
    # SciPy's exact method does not allow for ties. Each group of equal ranks adds a binomial
    # multiple of its rank to the statistic, so the distribution is the convolution of those.
    ranks = (2 * stats.rankdata(abs(nonzero))).astype(int)
    probabilities = np.ones(1)
    for rank, count in zip(*np.unique(ranks, return_counts=True)):
        term = np.zeros(rank * count + 1)
        term[::rank] = stats.binom.pmf(range(count + 1), count, 0.5)
        probabilities = np.convolve(probabilities, term)
    observed = ranks[nonzero > 0].sum()
    p = min(1, 2 * min(probabilities[observed:].sum(), probabilities[: observed + 1].sum()))
    if len(nonzero) <= 10:
        signed_sum = lambda signed: signed[signed > 0].sum()
        by_signs = stats.permutation_test(
            (ranks * np.sign(nonzero),), signed_sum, permutation_type="samples", vectorized=False
        )
        assert abs(by_signs.pvalue - p) < 1e-9
    return p


def compute_entry(pairs):
    differences = [float(difference) for difference, _ in pairs]
    error = stats.sem(differences)
    margin = stats.t.ppf(0.975, len(pairs) - 1) * error
    return {
        "wins": sum(d < 0 for d in differences),
        "ties": sum(d == 0 for d in differences),
        "losses": sum(d > 0 for d in differences),
        "meanDifference": mean(differences),
        "interval": [mean(differences) - margin, mean(differences) + margin],
        "p": compute_p_value(differences),
        "timeRatio": stats.gmean([ratio for _, ratio in pairs]),
    }


directory, a, b = sys.argv[1:]
runs = defaultdict(lambda: defaultdict(list))
with open(f"{directory}/runs.csv", newline="") as file:
    for row in csv.DictReader(file):
        if row["status"] == "ok":
            runs[row["family"], row["instance"]][row["solver"]].append(row)

ratio = lambda rows: mean(Fraction(int(row["cost"]), int(row["optimum"])) for row in rows)
time = lambda rows: mean(float(row["seconds"]) for row in rows)
pairs = defaultdict(list)
for (family, _), by in runs.items():
    if by[a] and by[b]:
        pairs[family].append((ratio(by[a]) - ratio(by[b]), time(by[a]) / time(by[b])))

families = [compute_entry(family_pairs) for family_pairs in pairs.values()]
ascending = sorted(family["p"] for family in families)
for family in families:
    steps = [(len(ascending) - i) * p for i, p in enumerate(ascending) if p <= family["p"]]
    family["pAdjusted"] = min(1, max(steps))
print(json.dumps({"families": families, "overall": compute_entry(sum(pairs.values(), []))}))
