"""Graded grid lines along one axis."""
import math

import numpy as np

from startup import Array


class Axis:
    """Ask for the cells first, and then for lines in the order of their importance."""

    # A line nearer to another than this share of a cell would shorten the time step, so it is left out.
    CROWDED = 0.7

    # A stretch may take cells this much larger than those asked for, to save one.
    LEEWAY = 0.15

    SAMPLES = 2000

    def __init__(self, largest: float, growth: float) -> None:
        self.largest = largest
        self.slope = math.log(growth)
        self.zones: list[tuple[float, float, float]] = []
        self.fixed: list[float] = []

    def refine(self, start: float, stop: float, cell: float) -> None:
        self.zones.append((start, stop, cell))

    def cell_at(self, position: Array | float) -> Array:
        cell = np.full(np.shape(position), self.largest)
        for start, stop, fine in self.zones:
            distance = abs(position - np.clip(position, start, stop))
            cell = np.minimum(cell, fine + self.slope * distance)
        return cell

    def fix(self, *positions: float) -> None:
        """The outermost of these are the axis's ends."""
        self.fixed.extend(positions)

    def prefer(self, *positions: float, crowded: float = CROWDED) -> None:
        for position in positions:
            is_inside = min(self.fixed) < position < max(self.fixed)
            room = min(abs(position - line) for line in self.fixed)
            if is_inside and room >= crowded * self.cell_at(position):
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


def edge_reach(cell: Array | float, cell_height: float) -> Array:
    """The field at a sheet's edge is singular, and a grid sees that edge this far beyond its last node on copper."""
    return np.asarray(np.hypot(cell, cell_height) / 4)


def cell_around(lines: Array, position: float) -> float:
    """The mean of the two cells beside the nearest line."""
    line = nearest(lines, position)
    return float(lines[line + 1] - lines[line - 1]) / 2
