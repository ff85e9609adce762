"""A hybrid's figures at each frequency, under their keys in report.json and as that file defines them."""
import numpy as np

from .bodies import Array

SUM, OUTPUT_2, DIFFERENCE, OUTPUT_4 = range(4)


def decibels(waves: Array) -> Array:
    return np.asarray(20 * np.log10(abs(waves) + 1e-15))


def return_loss(s: Array) -> Array:
    return np.asarray(-decibels(s.diagonal(axis1=1, axis2=2)).max(axis=1))


def hybrid_figures(s: Array, split_db: float) -> dict[str, Array]:
    to_2, to_4 = s[:, OUTPUT_2], s[:, OUTPUT_4]

    # For each input. In a perfect hybrid each is the split, and is real.
    ratios = np.array([to_2[:, SUM] / to_4[:, SUM], -to_4[:, DIFFERENCE] / to_2[:, DIFFERENCE]])
    delivered = np.hypot(abs(to_2), abs(to_4))[:, [SUM, DIFFERENCE]]
    return {
        "return_loss_db": return_loss(s),
        "isolation_db": -np.maximum(decibels(s[:, DIFFERENCE, SUM]), decibels(s[:, OUTPUT_4, OUTPUT_2])),
        "imbalance_db": abs(decibels(ratios) - split_db).max(axis=0),
        "phase_deg": abs(np.angle(ratios, deg=True)).max(axis=0),
        "loss_db": -decibels(delivered.min(axis=1)),
    }


def stray_power(s: Array) -> Array:
    """What comes back to the sum port or leaks from it. A band's centre is where that is least."""
    return np.asarray(abs(s[:, SUM, SUM]) ** 2 + abs(s[:, DIFFERENCE, SUM]) ** 2)


def radiated_share(lossless: Array) -> float:
    """At its most, from either input."""
    return float(1 - (abs(lossless[:, :, [SUM, DIFFERENCE]]) ** 2).sum(axis=1).min())
