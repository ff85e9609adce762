"""The launch's bodies, and the dimensions that its grid and ports need."""
from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from launch import Array, FAR, TOUCHING, X, Y, Z


class Solid(NamedTuple):
    """A block, a round rod, or a block with a bore. box is [axis, end], and its section is the same all along axis."""

    box: Array
    axis: int = X
    is_round: bool = False
    bore: Solid | None = None

    @staticmethod
    def read(entry: dict[str, Any]) -> Solid:
        box = np.array(entry["box_mm"], dtype=float)
        if "round_about" in entry:
            return Solid(box, "xyz".index(entry["round_about"]), is_round=True)
        if "bore" in entry:
            bore = Solid.read(entry["bore"])
            return Solid(box, bore.axis, bore=bore)
        return Solid(box)

    def size(self, axis: int) -> float:
        return float(self.box[axis, 1] - self.box[axis, 0])

    def middle(self, axis: int) -> float:
        return float(self.box[axis].mean())

    def spans(self, point: list[float]) -> bool:
        return bool(np.all((self.box[:, 0] <= point) & (self.box[:, 1] >= point)))


class Sheet:
    """A layer of copper. Each edge is [end, axis], and has the copper on its left."""

    def __init__(self, entry: dict[str, Any]) -> None:
        self.z = float(entry["z_mm"])
        self.contours = [np.array(contour, dtype=float) for contour in entry["contours_mm"]]
        self.edges = np.vstack([np.stack([each, np.roll(each, -1, axis=0)], axis=1) for each in self.contours])

    def stretches(self, x: float) -> Array:
        """The copper on a line across the feed, as [stretch, end] in y."""
        crossing = self.edges[(self.edges[:, 0, X] > x) != (self.edges[:, 1, X] > x)]
        start, stop = crossing[:, 0], crossing[:, 1]
        share = (x - start[:, X]) / (stop[:, X] - start[:, X])
        return np.sort(start[:, Y] + share * (stop[:, Y] - start[:, Y])).reshape(-1, 2)

    def straight_edges(self, normal: int) -> list[tuple[float, float]]:
        """Those that face along an axis, longest first: where each is, and the sign of the way out of the copper."""
        runs = self.edges[:, 1] - self.edges[:, 0]
        outwards = runs[:, Y] if normal == X else -runs[:, X]
        longest_first = np.argsort(-abs(outwards), kind="stable")
        straight = [edge for edge in longest_first if abs(runs[edge, normal]) < TOUCHING]
        return [(self.edges[edge, 0, normal], np.sign(outwards[edge])) for edge in straight]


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
        self.feed_edge = float(self.sheets[0].stretches(FAR).max())
        self.signal_edges = (float(abs(signal[:, Y]).min()), float(signal[:, Y].max()))

    def on_axis(self, x: float) -> Solid:
        point = [x, 0, self.bore.middle(Z)]
        return next(metal for metal in self.metals if metal.spans(point) and not metal.bore)

    def extent(self, axis: int) -> tuple[float, float]:
        """Of the connector and the vias."""
        return min(metal.box[axis, 0] for metal in self.metals), max(metal.box[axis, 1] for metal in self.metals)
