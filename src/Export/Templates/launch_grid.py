"""The grid for half of a launch, and where on it the ports are."""
import math

import numpy as np

from launch import STOP
from launch_shapes import Shapes
from startup import Array, LIGHT, X, Y, Z
from volume_axis import Axis, cell_around, edge_reach
from volume_ports import PortLines


class Grid:
    """openEMS has no edges within a cell, so the lines go where the bodies need them."""

    CELLS_IN_A_HEIGHT = 5
    CELLS_IN_A_PIN = 6
    CELLS_IN_A_GAP = 3  # between the flange and the copper
    CELLS_IN_A_BORE = 16
    CELLS_IN_A_VIA = 1.6
    CELLS_IN_A_WAVELENGTH = 24
    CELLS_IN_A_WAVELENGTH_OF_AIR = 15
    SMALLEST_CELL = 0.045

    # A landing's slanting edges become stairs, so the cells across it are smaller still.
    CELLS_IN_A_FEED = 20

    # In laminate heights: from the feed to the walls, and from the launch or the source to the feed's probes.
    HEIGHTS_TO_A_WALL = 12
    HEIGHTS_TO_SETTLE = 5
    CLEAR_OF_FLANGE = 5.0

    def __init__(self, shapes: Shapes, fineness: float) -> None:
        self.shapes = shapes
        self.fineness = fineness
        self.growth = 1 + 0.45 / fineness
        self.in_air = self.cell(LIGHT / STOP, self.CELLS_IN_A_WAVELENGTH_OF_AIR)
        self.in_laminate = self.cell(shapes.height, self.CELLS_IN_A_HEIGHT)
        self.in_bore = self.cell(shapes.bore.size(Y), self.CELLS_IN_A_BORE)
        self.at_pin = self.cell(min(shapes.pin.size(Y), shapes.core.size(Y)), self.CELLS_IN_A_PIN)
        self.on_feed = self.cell(LIGHT / STOP / math.sqrt(shapes.er), self.CELLS_IN_A_WAVELENGTH)

        bore = shapes.bore.size(Y)
        settled = self.HEIGHTS_TO_SETTLE * shapes.height
        self.ports = (
            PortLines.starting(shapes.face - bore / 2, -min(self.on_feed, bore / 4), bore, bore / 2),
            PortLines.starting(shapes.depth + max(settled, 2 * self.on_feed), self.on_feed, settled, settled),
        )
        self.z = self.upwards()
        self.lines = (self.along(), self.across(), self.z)

    def cell(self, length: float, cells: float) -> float:
        return max(self.SMALLEST_CELL, length / cells) / self.fineness

    def upwards(self) -> Array:
        shapes = self.shapes
        axis = Axis(self.in_air, self.growth)
        axis.refine(0, 0, min(self.at_pin, self.in_laminate))
        axis.refine(-shapes.height, 0, self.in_laminate)
        axis.refine(shapes.core.box[Z, 0], shapes.core.box[Z, 1], self.at_pin)
        axis.refine(shapes.bore.box[Z, 0], shapes.bore.box[Z, 1], self.in_bore)

        bottom, top = shapes.extent(Z)
        ceiling = max(top + self.CLEAR_OF_FLANGE, self.HEIGHTS_TO_A_WALL * shapes.height)
        axis.fix(bottom - self.CLEAR_OF_FLANGE, ceiling, *(sheet.z for sheet in shapes.sheets))
        axis.prefer(*self.faces(Z))
        return axis.lines()

    def across(self) -> Array:
        shapes = self.shapes
        narrowest, widest = shapes.signal_edges
        on_landing = min(self.cell(2 * shapes.feed_edge, self.CELLS_IN_A_FEED), self.in_laminate)
        axis = Axis(self.in_air, self.growth)
        axis.refine(0, shapes.core.box[Y, 1], self.at_pin)
        axis.refine(narrowest, widest + on_landing, on_landing)
        axis.refine(0, shapes.bore.box[Y, 1], self.in_bore)
        self.refine_vias(axis, Y)

        # openEMS puts a magnetic wall halfway between the first two lines.
        first = float(axis.cell_at(0)) / 2
        wall = max(shapes.extent(Y)[1] + self.CLEAR_OF_FLANGE, widest + self.HEIGHTS_TO_A_WALL * shapes.height)
        axis.fix(first, wall)
        axis.prefer(*self.copper_lines(axis, Y), *self.faces(Y), *(via.middle(Y) for via in shapes.vias))
        return np.asarray(np.append(-first, axis.lines()))

    def along(self) -> Array:
        shapes = self.shapes
        in_gap = min(self.cell(shapes.setback - shapes.face, self.CELLS_IN_A_GAP), self.at_pin)
        axis = Axis(self.on_feed, self.growth)
        axis.refine(shapes.face, shapes.setback, in_gap)
        axis.refine(shapes.face, shapes.pin.box[X, 1], 2 * self.at_pin)
        axis.refine(shapes.face, shapes.depth, self.on_feed / 2)
        self.refine_vias(axis, X)

        coax, feed = (port.positions for port in self.ports)
        axis.fix(coax[0], shapes.face, feed[0])
        axis.prefer(*self.copper_lines(axis, X), *self.faces(X), *(via.middle(X) for via in shapes.vias))
        return np.concatenate([coax[:0:-1], axis.lines(), feed[1:]])

    def refine_vias(self, axis: Axis, direction: int) -> None:
        for via in self.shapes.vias:
            axis.refine(via.box[direction, 0], via.box[direction, 1], self.cell(via.size(X), self.CELLS_IN_A_VIA))

    def faces(self, axis: int) -> list[float]:
        """The flat faces of the connector, with those of its smallest parts first."""
        flat = [metal for metal in self.shapes.metals if not metal.is_round or metal.axis == axis]
        flat.sort(key=lambda metal: metal.size(Y) + metal.size(Z))
        return [float(face) for metal in flat for face in metal.box[axis]]

    def copper_lines(self, axis: Axis, normal: int) -> list[float]:
        """For each straight edge, the last line on copper that makes the grid see it where it is drawn."""
        return [
            float(edge.position - edge.outwards * edge_reach(axis.cell_at(edge.position), cell_around(self.z, sheet.z)))
            for sheet in self.shapes.sheets
            for edge in sheet.straight_edges(normal)
        ]
