"""The grid for a whole board with a crossover. It is symmetric in x, though the fingers are not."""
import math
from typing import NamedTuple

import numpy as np

from board import ER, H
from cut import CUT, GROUND, HIGHEST, LOWEST, OUTLINE, SIGNAL, STANDOFF, VIAS
from startup import Array, LIGHT, X, Y
from volume_axis import Axis, cell_around, edge_reach
from volume_bodies import Edge, Sheet, TOUCHING
from volume_ports import PortLines


class Wish(NamedTuple):
    """A copper edge, the width of the narrower of the copper and the gap there, and the cell that it needs."""

    sheet: Sheet
    edge: Edge
    room: float
    cell: float


def room_at(edge: Edge, edges: list[Edge]) -> tuple[float, float]:
    """The width of the copper behind an edge and of the gap before it, where straight edges bound them."""
    def faces(other: Edge) -> bool:
        overlap = min(edge.stop, other.stop) - max(edge.start, other.start)
        return other.outwards != edge.outwards and overlap > TOUCHING

    distances = [(other.position - edge.position) * edge.outwards for other in edges if faces(other)]
    copper = min((-distance for distance in distances if distance < 0), default=math.inf)
    gap = min((distance for distance in distances if distance > 0), default=math.inf)
    return copper, gap


class Grid:
    """The lines go where the copper's edges need them, the narrowest parts first."""

    CELLS_IN_A_HEIGHT = 4
    CELLS_IN_A_WAVELENGTH = 32
    CELLS_IN_A_WAVELENGTH_OF_AIR = 12

    # The last lines on copper lie a little way in, so this puts one line inside a gap, and three on a neck.
    CELLS_IN_A_GAP = 1.25
    CELLS_IN_A_STRIP = 2.5

    # At an edge that is far from any other. A plane's edge carries less of the field than a line's.
    HEIGHTS_IN_A_CELL_AT_A_LINE = 0.4
    HEIGHTS_IN_A_CELL_AT_THE_GROUND = 1.0

    # A via is little wider than a cell, so its lines may come nearer to others than usual: this share of a cell.
    CROWDED_BY_A_VIA = 0.45

    WAVELENGTHS_TO_A_WALL = 0.33  # at the middle of the bands
    HEIGHTS_TO_SETTLE = 8  # from a source to its probes

    def __init__(self, fineness: float) -> None:
        self.fineness = fineness
        self.growth = 1 + 0.45 / fineness
        self.in_air = LIGHT / HIGHEST / self.CELLS_IN_A_WAVELENGTH_OF_AIR / fineness
        self.on_board = LIGHT / HIGHEST / math.sqrt(ER) / self.CELLS_IN_A_WAVELENGTH / fineness
        self.at_line = min(self.HEIGHTS_IN_A_CELL_AT_A_LINE * H / fineness, self.on_board)
        self.at_ground = min(self.HEIGHTS_IN_A_CELL_AT_THE_GROUND * H / fineness, self.on_board)
        self.finest = CUT["narrowest_mm"] / self.CELLS_IN_A_GAP / fineness
        self.to_wall = self.WAVELENGTHS_TO_A_WALL * LIGHT / ((LOWEST + HIGHEST) / 2)

        settled = max(self.HEIGHTS_TO_SETTLE * H, self.HEIGHTS_TO_SETTLE * self.on_board * fineness)
        self.port = PortLines.starting(OUTLINE[X, 1], self.on_board, 4 * self.on_board * fineness, settled)
        self.z = self.upwards()
        self.lines = (self.along(), self.across(), self.z)

    def upwards(self) -> Array:
        in_laminate = H / max(2, self.CELLS_IN_A_HEIGHT * self.fineness)
        axis = Axis(self.in_air, 1 + 0.6 / self.fineness)
        axis.refine(-H, 0, min(in_laminate, self.on_board))
        axis.refine(0, 0, self.finest)
        if STANDOFF is not None:
            axis.refine(-H - STANDOFF, -H, STANDOFF / self.CELLS_IN_A_HEIGHT / self.fineness)
        axis.fix(GROUND.z - (STANDOFF or self.to_wall), GROUND.z, SIGNAL.z)

        # The cells on each side of the top copper share its edges' field. A taller one of air would make lines fast.
        first_in_air = -axis.lines()[-2]
        axis.fix(first_in_air, self.to_wall)
        return axis.lines()

    def along(self) -> Array:
        axis = Axis(self.on_board, self.growth)
        axis.fix(0, self.port.positions[0])
        right = np.concatenate([self.through_copper(axis, X), self.port.positions[1:]])
        return np.concatenate([-right[:0:-1], right])

    def across(self) -> Array:
        bottom, top = OUTLINE[Y]
        axis = Axis(self.in_air, self.growth)
        axis.refine(bottom, top, self.on_board)
        axis.fix(bottom - self.to_wall, top + self.to_wall)
        return self.through_copper(axis, Y)

    def through_copper(self, axis: Axis, normal: int) -> Array:
        wishes = self.wishes(SIGNAL, normal, self.at_line) + self.wishes(GROUND, normal, self.at_ground)
        for wish in wishes:
            axis.refine(wish.edge.position, wish.edge.position, wish.cell)
        for ends in np.sort(SIGNAL.slanting_edges()[:, :, normal]):
            axis.refine(ends[0], ends[1], self.at_line)

        # Four nodes on a via's circle act as a rod of its own diameter, to about 2%.
        on_vias = [via.middle(normal) + side * via.size(X) / math.sqrt(8) for via in VIAS for side in (-1, 1)]
        for via in VIAS:
            axis.refine(via.box[normal, 0], via.box[normal, 1], via.size(X) / math.sqrt(2) / self.fineness)

        narrow = sorted((wish for wish in wishes if self.is_narrow(wish)), key=lambda wish: wish.room)
        axis.prefer(*(self.last_line(axis, wish) for wish in narrow))
        axis.prefer(*on_vias, crowded=self.CROWDED_BY_A_VIA)
        axis.prefer(*(self.last_line(axis, wish) for wish in wishes if not self.is_narrow(wish)))
        return axis.lines()

    def wishes(self, sheet: Sheet, normal: int, usual: float) -> list[Wish]:
        """For each straight edge, longest first."""
        def wish_of(edge: Edge) -> Wish:
            copper, gap = room_at(edge, edges)
            resolving = min(copper / self.CELLS_IN_A_STRIP, gap / self.CELLS_IN_A_GAP) / self.fineness

            # A sliver that a junction happens to leave must not set the time step.
            cell = min(usual, max(resolving, self.finest))
            return Wish(sheet, edge, min(copper, gap), cell)

        edges = sheet.straight_edges(normal)
        return [wish_of(edge) for edge in edges]

    @staticmethod
    def is_narrow(wish: Wish) -> bool:
        """As the fingers, the slot, and the neck and its notch are."""
        return wish.room < max(H, 2 * VIAS[0].size(X))

    def last_line(self, axis: Axis, wish: Wish) -> float:
        """The line on copper that makes the grid see an edge where it is drawn."""
        reach = edge_reach(axis.cell_at(wish.edge.position), cell_around(self.z, wish.sheet.z))
        return float(wish.edge.position - wish.edge.outwards * reach)
