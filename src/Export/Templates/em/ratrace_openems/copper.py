"""A sheet of copper on the grid, with its edges where they are drawn, though they fall between lines.

A node is where two grid lines cross, and a link joins two neighbouring nodes. The copper is drawn in by as far as the
grid sees it beyond its last nodes. A link that it still covers is metal. One that it partly covers gets a larger ε,
which moves the edge that charge sees, and such a cell gets a smaller μ, which moves the edge that current sees.
"""
import numpy as np

from .axis import edge_reach
from .bodies import Array, Sheet, X, Y, Z, edges_of
from .grid import Grid

COVERED = 0.97  # a link that has this share of copper is metal
NEGLIGIBLE = 0.005

# A cell with a small μ would ring too fast for the time step. So its bare link, which lies along the copper and has
# hardly a field, takes the cell's gain over the first of these. Then that gain, times the sum of 1/gain over the cell's
# open links, is held to the second.
SLOWING = 3
MOST_STIFFNESS = 8


def drawn_in(sheet: Sheet, grid: Grid, cell_height: float, less: float) -> Array:
    """Edges [edge, end, axis] that wind once or more round what is left of the copper."""
    def moved(corners: Array) -> Array:
        following = np.roll(corners, -1, axis=0)
        runs = following - corners
        inwards = runs[:, ::-1] * [-1, 1] / np.hypot(*runs.T)[:, None]
        middles = (corners + following) / 2
        cells = [np.diff(lines)[np.searchsorted(lines[1:-1], at)] for lines, at in zip(grid.lines, middles.T)]

        # A stair at 45° has steps of 0.71 of a cell, but gets the gains of whole cells. This norm's 0.84 makes up for
        # that: it gives a mitred bend the static L and C that a far finer grid does.
        steps = np.linalg.norm(inwards.T * cells, ord=4, axis=0)
        shifts = inwards * (edge_reach(steps, cell_height) - less)[:, None]

        # A path back through each corner makes the overlap of two moved edges wind the other way.
        return np.hstack([corners, corners + shifts, following + shifts]).reshape(-1, 2)

    return edges_of([moved(contour) for contour in sheet.contours])


def cover_along(edges: Array, along: int, at: float, lines: Array) -> Array:
    """The share of copper in each link of a line, which runs along one axis at a place on the other."""
    other = Y if along == X else X
    crossed = edges[(edges[:, 0, other] > at) != (edges[:, 1, other] > at)]
    if len(crossed) == 0:
        return np.zeros(len(lines) - 1)
    runs = crossed[:, 1] - crossed[:, 0]
    places = crossed[:, 0, along] + (at - crossed[:, 0, other]) * runs[:, along] / runs[:, other]
    entering = np.sign(-runs[:, Y] if along == X else runs[:, X])

    order = np.argsort(places)
    is_copper = entering[order].cumsum()[:-1] > 0
    copper_so_far = np.append(0, np.cumsum(np.diff(places[order]) * is_copper))
    return np.asarray(np.diff(np.interp(lines, places[order], copper_so_far)) / np.diff(lines))


def cell_covers(edges: Array, x: Array, y: Array) -> Array:
    """The share of copper in each cell, summed over slices within which no edge ends."""
    slices_in_a_cell = 4
    even = np.interp(np.arange(0, len(y), 1 / slices_in_a_cell), range(len(y)), y)
    borders = np.union1d(even, np.clip(edges[:, 0, Y], y[0], y[-1]))
    slices = [cover_along(edges, X, (low + high) / 2, x) * (high - low) for low, high in zip(borders, borders[1:])]
    return np.asarray(np.add.reduceat(slices, np.searchsorted(borders, y[:-1])).T / np.diff(y))


def gain(cover: Array, aspect: Array) -> Array:
    """Of ε or 1/μ. A link must outweigh all its outer node's paths to the sheet, whose sum is in closed form."""
    share = np.where((cover > NEGLIGIBLE) & (cover < 1 - NEGLIGIBLE), np.minimum(cover, COVERED), 0)
    return np.asarray(1 + share / (1 - share) * (aspect + np.hypot(1, aspect)))


class Copper:
    """Arrays are indexed [x, y], by the node at the low end of a link or at the low corner of a cell."""

    def __init__(self, sheet: Sheet, grid: Grid, further_for_current: float) -> None:
        self.sheet = sheet
        x, y, z = grid.lines
        self.level = grid.line_at(Z, sheet.z)
        cell_height = float(np.gradient(z)[self.level])
        dx, dy = np.meshgrid(np.diff(x), np.diff(y), indexing="ij")

        for_charge = drawn_in(sheet, grid, cell_height, less=0)
        along_x = np.transpose([cover_along(for_charge, X, at, x) for at in y])
        along_y = np.array([cover_along(for_charge, Y, at, y) for at in x])
        self.metal_x = along_x >= COVERED
        self.metal_y = along_y >= COVERED
        self.metal_cells = self.metal_x[:, :-1] & self.metal_x[:, 1:] & self.metal_y[:-1] & self.metal_y[1:]

        # An edge crosses a cell along whichever axis its cover changes most.
        is_across_x = abs(np.diff(along_y, axis=0)) > abs(np.diff(along_x, axis=1))
        covers = cell_covers(drawn_in(sheet, grid, cell_height, further_for_current), x, y)
        covers = np.where(self.metal_cells, 0, np.minimum(covers, COVERED))
        inverse_mu = gain(covers, np.where(is_across_x, dx, dy) / cell_height)

        slowing = np.pad(inverse_mu / SLOWING, 1)
        slowing_x = np.maximum(slowing[1:-1, 1:], slowing[1:-1, :-1]).clip(min=1)
        slowing_y = np.maximum(slowing[1:, 1:-1], slowing[:-1, 1:-1]).clip(min=1)
        eps_x = np.where(along_x > 0, gain(along_x * ~self.metal_x, dx[:, :1] / cell_height), slowing_x)
        eps_y = np.where(along_y > 0, gain(along_y * ~self.metal_y, dy[:1] / cell_height), slowing_y)

        free_x, free_y = ~self.metal_x / eps_x, ~self.metal_y / eps_y
        elastance = free_x[:, :-1] + free_x[:, 1:] + free_y[:-1] + free_y[1:]
        inverse_mu = np.minimum(inverse_mu, MOST_STIFFNESS / elastance.clip(min=1e-6))
        self.gains: Array = np.dstack([eps_x[:, :-1], eps_y[:-1], inverse_mu]).round(3)  # so that like cells merge

    def lattice(self) -> Array:
        """Whether each place is metal, in a lattice that has one for each node, each link and each cell."""
        places = np.zeros((2 * len(self.metal_y) - 1, 2 * self.metal_x.shape[1] - 1), dtype=bool)
        places[1::2, ::2] = self.metal_x
        places[::2, 1::2] = self.metal_y
        places[1::2, 1::2] = self.metal_cells
        for end in (slice(None, -2, 2), slice(2, None, 2)):
            places[end, ::2] |= self.metal_x
            places[::2, end] |= self.metal_y
        return places

    def is_whole(self, grid: Grid) -> bool:
        """Whether the grid keeps its pieces less its holes, which is Euler's nodes - links + cells. A cut adds one."""
        def sense(corners: Array) -> int:
            is_meshed = np.all(corners.max(axis=0) > [lines[0] for lines in grid.lines[:2]])
            following = np.roll(corners, -1, axis=0)
            return int(is_meshed * np.sign(np.sum(corners[:, X] * following[:, Y] - corners[:, Y] * following[:, X])))

        nodes = self.lattice()[::2, ::2]
        found = nodes.sum() - self.metal_x.sum() - self.metal_y.sum() + self.metal_cells.sum()
        return bool(found == sum(map(sense, self.sheet.contours)))
