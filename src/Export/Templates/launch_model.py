"""The launch as an openEMS model, and one run of it. Both lines run on into absorbing walls."""
import math
from typing import Any

import numpy as np
from CSXCAD import ContinuousStructure
from openEMS import openEMS

from common import Record, quiet_folder
from launch import COAX, FEED, LOG, STOP
from launch_coax import coax_filling
from launch_grid import Grid
from launch_metal import copper_across, metal_boxes
from startup import Array, LIGHT, X, Y, Z
from volume_axis import nearest
from volume_metal import round_nodes
from volume_ports import add_line_probes


class Model:
    """Half of the launch, with one port driven."""

    def __init__(self, grid: Grid, driven: int) -> None:
        self.grid = grid
        self.csx: Any = ContinuousStructure()
        self.csx.GetGrid().SetDeltaUnit(1e-3)
        for name, lines in zip("xyz", grid.lines):
            self.csx.GetGrid().SetLines(name, lines)

        self.add_dielectrics()
        metal = self.csx.AddMetal("metal")
        for start, stop in metal_boxes(grid):
            metal.AddBox(start, stop, priority=10)
        self.probes = [self.add_coax(driven == COAX), self.add_feed(driven == FEED)]

    def add_dielectrics(self) -> None:
        shapes = self.grid.shapes
        self.csx.AddMaterial("filling", epsilon=coax_filling(self.grid)).AddBox(*shapes.barrel.box.T)
        self.csx.AddMaterial("laminate", epsilon=shapes.er).AddBox(*shapes.laminate.box.T)

        # The air gap at the flange is thinner than a cell, so the cell at the board's edge gets a mean permittivity.
        x = self.grid.lines[X]
        edge = shapes.laminate.box[X, 0]
        after = np.searchsorted(x, edge, side="right")
        cell = shapes.laminate.box.copy()
        cell[X] = x[after - 1], x[after]
        share = float((x[after] - edge) / (x[after] - x[after - 1]))
        self.csx.AddMaterial("edge", epsilon=1 + share * (shapes.er - 1)).AddBox(*cell.T, priority=1)

    def add_coax(self, is_driven: bool) -> list[str]:
        shapes = self.grid.shapes
        axis = shapes.bore.middle(Z)
        if is_driven:
            source = self.csx.AddExcitation("source", exc_type=0, exc_val=[0, 1, 1])
            above = f"(z-{axis:.6f})"
            source.SetWeightFunction(["0", f"y/(y*y+{above}^2)", f"{above}/(y*y+{above}^2)"])
            plane = shapes.bore.box.copy()
            plane[X] = self.grid.ports[COAX].source
            plane[Y, 0] = self.grid.lines[Y][1] / 2
            source.AddBox(*plane.T)

        # The board stirs up a TE11 wave that is slow to die away. It has no field along this level path.
        core = round_nodes(self.grid.lines, shapes.core, outwards=1)
        return self.add_probes(COAX, core, signal_z=axis, ground=(shapes.barrel.box[Y, 1], axis))

    def add_feed(self, is_driven: bool) -> list[str]:
        shapes = self.grid.shapes
        y, z = self.grid.lines[Y], self.grid.lines[Z]
        x = self.grid.ports[FEED].source
        strip = np.zeros((len(y), len(z)), dtype=bool)
        strip[:, nearest(z, 0)] = copper_across(self.grid, shapes.sheets[0], x)[::2]
        if is_driven:
            source = self.csx.AddExcitation("source", exc_type=0, exc_val=[0, 0, -1])
            source.AddBox([x, 0, -shapes.height], [x, y[strip.any(axis=1)].max(), 0])
        return self.add_probes(FEED, strip, signal_z=0, ground=(y[1], -shapes.height))

    def add_probes(self, port: int, signal: Array, signal_z: float, ground: tuple[float, float]) -> list[str]:
        """The current is that in the nodes [y, z] of the signal."""
        y, z = self.grid.lines[Y], self.grid.lines[Z]
        rows, levels = np.nonzero(signal)
        side = y[rows.max():][:2].mean()
        below = z[levels.min() - 1:][:2].mean()
        above = z[levels.max():][:2].mean()

        path = [(y[1], signal_z), ground]
        loop = [(0, below), (side, above)]

        # The whole line carries twice the current of this half.
        return add_line_probes(self.csx, port, self.grid.ports[port].probes, path, loop, current_weight=2)


def simulate(grid: Grid, driven: int, crossings: float, threads: int) -> list[Record]:
    """Run openEMS for the pulse, and then while a wave crosses the grid so many times. Returns a record for each port.

    The pulse leaves some charge behind, so the energy never falls, and cannot end the run.
    """
    least_bandwidth = 16e9  # a launch is small, so a narrower pulse would only take longer
    bandwidth = max(least_bandwidth, 1.2 * STOP)
    pulse = 9 / (math.pi * bandwidth)  # as openEMS makes it
    crossing = np.ptp(grid.lines[X]) * math.sqrt(grid.shapes.er) / LIGHT
    fdtd = openEMS(NrTS=10**8, EndCriteria=1e-30, MaxTime=pulse + crossings * crossing, OverSampling=4)
    fdtd.SetGaussExcite(0, bandwidth)
    fdtd.SetBoundaryCond(["MUR", "MUR", "PMC", "MUR", "MUR", "MUR"])
    model = Model(grid, driven)
    fdtd.SetCSX(model.csx)

    with quiet_folder(LOG) as folder:
        fdtd.Run(folder, numThreads=threads)
        del fdtd  # which closes the probes' files
        return [Record.read(folder, names) for names in model.probes]
