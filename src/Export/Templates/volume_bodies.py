"""The bodies of a 3-D model, as ratrace writes them."""
from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from startup import Array, X, Y


TOUCHING = 1e-5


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


class Edge(NamedTuple):
    """A sheet's edge that faces along an axis. outwards is the sign of the way out of the copper."""

    position: float
    outwards: float
    start: float
    stop: float


class Sheet:
    """A layer of copper. Each edge is [end, axis], and has the copper on its left."""

    def __init__(self, entry: dict[str, Any]) -> None:
        self.z = float(entry["z_mm"])
        self.contours = [np.array(contour, dtype=float) for contour in entry["contours_mm"]]
        self.edges = np.vstack([np.stack([each, np.roll(each, -1, axis=0)], axis=1) for each in self.contours])

    def crossings(self, along: int, at: float) -> tuple[Array, Array]:
        """The copper [stretch, end] on a line along one axis, at a place on the other, and whether each end slants."""
        other = Y if along == X else X
        crossing = self.edges[(self.edges[:, 0, other] > at) != (self.edges[:, 1, other] > at)]
        start, stop = crossing[:, 0], crossing[:, 1]
        share = (at - start[:, other]) / (stop[:, other] - start[:, other])
        runs = stop[:, along] - start[:, along]
        ends = start[:, along] + share * runs
        order = np.argsort(ends).reshape(-1, 2)
        return ends[order], abs(runs[order]) >= TOUCHING

    def stretches(self, along: int, at: float) -> Array:
        return self.crossings(along, at)[0]

    def straight_edges(self, normal: int) -> list[Edge]:
        """Those that face along an axis, longest first."""
        along = Y if normal == X else X
        runs = self.edges[:, 1] - self.edges[:, 0]
        outwards = runs[:, Y] if normal == X else -runs[:, X]
        longest_first = np.argsort(-abs(outwards), kind="stable")
        straight = [edge for edge in longest_first if abs(runs[edge, normal]) < TOUCHING]
        ends = np.sort(self.edges[:, :, along])
        return [Edge(self.edges[edge, 0, normal], np.sign(outwards[edge]), *ends[edge]) for edge in straight]

    def slanting_edges(self) -> Array:
        runs = self.edges[:, 1] - self.edges[:, 0]
        return np.asarray(self.edges[abs(runs).min(axis=1) >= TOUCHING])
