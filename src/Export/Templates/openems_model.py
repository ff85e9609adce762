"""The grid as an openEMS model, and one run of it.

A wall is what stands at the model's left: MUR, which absorbs, for the whole board, or else the mirror line as a
magnetic (PMC) or an electric (PEC) wall.
"""
from typing import Any

import numpy as np
from CSXCAD import ContinuousStructure
from openEMS import openEMS

from board import BANDS, BOARD, ER, H, LOG, SPAN, Z0
from common import Record, quiet_folder, rectangles
from openems import PORTS
from openems_grid import Grid
from startup import Array


class Model:
    """The whole board or its right half, with one port driven."""

    def __init__(self, grid: Grid, wall: str, driven: int) -> None:
        self.grid = grid
        self.first = 0 if wall == "MUR" else len(grid.x) // 2 - 1
        self.x = grid.x[self.first:].copy()
        if wall == "PEC":  # openEMS puts an electric wall on the first line, a magnetic one half a cell in
            self.x[0] = 0

        self.csx: Any = ContinuousStructure()
        self.csx.GetGrid().SetDeltaUnit(1e-3)
        for name, lines in zip("xyz", (self.x, grid.y, grid.z)):
            self.csx.GetGrid().SetLines(name, lines)
        laminate = self.csx.AddMaterial("laminate", epsilon=ER)
        laminate.AddBox([self.x[0] - H, grid.y[0] - H, -H], [self.x[-1] + H, grid.y[-1] + H, H])

        self.add_edge_materials()
        self.add_copper()
        self.ports = 4 if wall == "MUR" else 2
        for port in range(self.ports):
            self.add_port(port, is_driven=port == driven)

    def at(self, i: float, j: float, height: float) -> list[float]:
        """The point at fractional indices of the grid's lines."""
        x = np.interp(i, range(len(self.x)), self.x)
        y = np.interp(j, range(len(self.grid.y)), self.grid.y)
        return [float(x), float(y), height]

    def add_edge_materials(self) -> None:
        """openEMS samples a cell a quarter of the way in from each link, so a cell's far links get a second box."""
        eps_x = self.grid.eps_x[self.first:]
        eps_y = self.grid.eps_y[self.first:]
        mu_z = self.grid.mu_z[self.first:]
        near = np.dstack([eps_x[:, :-1], eps_y[:-1], mu_z])
        far = np.dstack([eps_x[:, 1:], eps_y[1:], mu_z])
        self.add_boxes(near, (near != 1).any(axis=2), inset=0.1, priority=1)
        self.add_boxes(far, (far != near).any(axis=2), inset=0.4, priority=2)

    def add_boxes(self, scales: Array, wanted: Array, inset: float, priority: int) -> None:
        depth = 0.3 * self.grid.z[1]  # too thin to reach any link off the surface
        for i, j, i_end, j_end in rectangles(scales, wanted):
            eps_x, eps_y, mu_z = scales[i, j]
            material = self.csx.AddMaterial(f"edge_{priority}_{i}_{j}")
            material.SetIsotropy(False)
            material.SetMaterialProperty(epsilon=[eps_x * (ER + 1) / 2, eps_y * (ER + 1) / 2, ER], mue=[1, 1, mu_z])
            start = self.at(i + inset, j + inset, H - depth)
            stop = self.at(i_end - 0.1, j_end - 0.1, H + depth)
            material.AddBox(start, stop, priority=priority)

    def add_copper(self) -> None:
        """Shorts each link between two nodes on copper, and no other."""
        metal = self.csx.AddMetal("copper")
        on = self.grid.copper[self.first:]
        along_x = on[:-1] & on[1:]
        for i, j, i_end, j_end in rectangles(along_x, along_x):
            metal.AddBox(self.at(i - 0.1, j - 0.1, H), self.at(i_end + 0.1, j_end - 0.9, H), priority=10)
        along_y = on[:, :-1] & on[:, 1:]
        for i, j, i_end, j_end in rectangles(along_y, along_y):
            metal.AddBox(self.at(i - 0.1, j - 0.1, H), self.at(i_end - 0.9, j_end + 0.1, H), priority=10)

    def add_port(self, index: int, is_driven: bool) -> None:
        """It has three probes: a voltage, and a current to either side of it."""
        is_on_right = index < 2
        probe = self.grid.probe - self.first if is_on_right else len(self.x) - 1 - self.grid.probe
        source = self.grid.source - self.first if is_on_right else len(self.x) - 1 - self.grid.source
        rows = np.flatnonzero(abs(self.grid.y - PORTS[index]["y_mm"]) <= PORTS[index]["width_mm"] / 2)
        middle = rows[len(rows) // 2]

        ground = self.at(source, rows[0], 0)
        strip = self.at(source, rows[-1], H)
        self.csx.AddLumpedElement(f"load{index}", ny=2, caps=False, R=Z0).AddBox(ground, strip, priority=5)
        if is_driven:
            self.csx.AddExcitation("source", exc_type=0, exc_val=[0, 0, -1]).AddBox(ground, strip, priority=5)

        voltage = self.csx.AddProbe(f"v{index}", p_type=0, weight=-1)
        voltage.AddBox(self.at(probe, middle, 0), self.at(probe, middle, H))
        half_layer = self.grid.z[1] / 2
        for name, shift in (("a", -0.5), ("b", 0.5)):
            current = self.csx.AddProbe(f"i{index}{name}", p_type=1, weight=-1 if is_on_right else 1, norm_dir=0)
            start = self.at(probe + shift, rows[0] - 1.5, H - half_layer)
            stop = self.at(probe + shift, rows[-1] + 1.5, H + half_layer)
            current.AddBox(start, stop)


def simulate(grid: Grid, wall: str, driven: int, periods: float, threads: int, time_step: float = 0) -> Record:
    """Run openEMS once, for the pulse and so many periods of the lowest band. It picks the time step if that is 0."""
    pulse = 3.6 / SPAN
    fdtd = openEMS(NrTS=10**8, EndCriteria=1e-30, MaxTime=periods / BANDS[0] + pulse, OverSampling=2)
    fdtd.SetGaussExcite((BOARD["start_hz"] + BOARD["stop_hz"]) / 2, 0.8 * SPAN)
    fdtd.SetBoundaryCond([wall, "MUR", "MUR", "MUR", "PEC", "MUR"])
    if time_step:
        fdtd.SetTimeStep(time_step)
    model = Model(grid, wall, driven)
    fdtd.SetCSX(model.csx)
    probes = [name for port in range(model.ports) for name in (f"v{port}", f"i{port}a", f"i{port}b")]

    with quiet_folder(LOG) as folder:
        fdtd.Run(folder, numThreads=threads)
        del fdtd  # which closes the probes' files
        return Record.read(folder, probes)
