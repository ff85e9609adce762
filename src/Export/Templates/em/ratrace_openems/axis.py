"""Graded grid lines along one axis."""
from __future__ import annotations

import math

import numpy as np

from .bodies import Array


class Axis:
    """Ask for the cells first, and then for lines in the order of their importance."""

    # A line nearer to another than this share of a cell would shorten the time step, so it is left out.
    CROWDED = 0.7

    # A stretch may take this share of a cell more than was asked for, to save one.
    LEEWAY = 0.15

    SAMPLES = 2000

    # Cells grow by a share of their distance from a fine part. Fast growth in a line's field would make the line fast.
    NEAR_SLOPE = 0.22
    FAR_SLOPE = 0.55

    def __init__(self, start: float, stop: float, largest: float, near: float, fineness: float) -> None:
        self.fixed = [start, stop]
        self.largest = largest
        self.near = near
        self.fineness = fineness
        self.zones: set[tuple[float, float, float]] = set()

    def refine(self, start: float, stop: float, cell: float) -> None:
        self.zones.add((start, stop, cell))

    def cell_at(self, position: Array | float) -> Array:
        starts, stops, cells = np.array(list(self.zones)).T
        at = np.asarray(position)[..., None]
        distances = abs(at - np.clip(at, starts, stops))
        growth = self.NEAR_SLOPE * distances + (self.FAR_SLOPE - self.NEAR_SLOPE) * (distances - self.near).clip(min=0)
        return np.asarray(np.minimum((cells + growth / self.fineness).min(axis=-1), self.largest))

    def prefer(self, *positions: float, crowded: float = CROWDED) -> None:
        for position in positions:
            is_inside = min(self.fixed) < position < max(self.fixed)
            room = min(abs(position - line) for line in self.fixed)
            if is_inside and room > crowded * self.cell_at(position):
                self.fixed.append(position)

    def lines(self) -> Array:
        fixed = np.unique(self.fixed)
        lines = [fixed[:1]]
        for start, stop in zip(fixed, fixed[1:]):
            marks = np.linspace(start, stop, self.SAMPLES)
            shares = np.diff(marks) / self.cell_at((marks[1:] + marks[:-1]) / 2)
            cells = np.append(0, shares.cumsum())
            count = max(1, math.ceil(cells[-1] - self.LEEWAY))
            lines.append(np.interp(np.linspace(0, cells[-1], count + 1)[1:], cells, marks))
        return np.concatenate(lines)


def nearest(lines: Array, position: float) -> int:
    return int(abs(lines - position).argmin())


def edge_reach(cell: Array, cell_height: float) -> Array:
    """The field at a sheet's edge is singular, and a grid sees that edge this far beyond its last node on copper."""
    return np.asarray(np.hypot(cell, cell_height) / 4)
