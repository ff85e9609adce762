"""The launch's bodies, and the dimensions that its grid and ports need."""
from typing import Any

import numpy as np

from launch import FAR
from startup import X, Y, Z
from volume_bodies import Sheet, Solid, TOUCHING


class Shapes:
    """One mounting of the launch."""

    def __init__(self, model: dict[str, Any]) -> None:
        self.metals = [Solid.read(entry) for entry in model["metals"]]
        self.sheets = sorted((Sheet(entry) for entry in model["sheets"]), key=lambda sheet: -sheet.z)
        self.height = -self.sheets[1].z

        # The other dielectric is the coaxial line's, whose permittivity is this script's to set.
        barrel, laminate = sorted(model["dielectrics"], key=lambda entry: float(entry["box_mm"][X][1]))
        self.barrel = Solid.read(barrel)
        self.laminate = Solid.read(laminate)
        self.er = float(laminate["er"])

        self.face = float(self.barrel.box[X, 1])
        self.bore = next(metal.bore for metal in self.metals if metal.bore)
        self.core = self.on_axis(self.face - TOUCHING)
        self.pin = self.on_axis(self.face + TOUCHING)
        self.vias = [metal for metal in self.metals if metal.is_round and metal.axis == Z]

        corners = np.vstack([sheet.edges[:, 0] for sheet in self.sheets])
        ends = np.concatenate([corners[:, X], [metal.box[X, 1] for metal in self.metals]])
        self.setback = float(corners[:, X].min())
        self.depth = float(ends[ends < FAR].max())

        signal = max(self.sheets[0].contours, key=lambda contour: float(contour[:, X].max()))
        self.feed_edge = float(self.sheets[0].stretches(Y, FAR).max())
        self.signal_edges = (float(abs(signal[:, Y]).min()), float(signal[:, Y].max()))

    def on_axis(self, x: float) -> Solid:
        point = [x, 0, self.bore.middle(Z)]
        return next(metal for metal in self.metals if metal.spans(point) and not metal.bore)

    def extent(self, axis: int) -> tuple[float, float]:
        """Of the connector and the vias."""
        return min(metal.box[axis, 0] for metal in self.metals), max(metal.box[axis, 1] for metal in self.metals)
