"""A board with a crossover as an openEMS model, and one run of it."""
import math
from typing import Any

import numpy as np
from CSXCAD import ContinuousStructure
from openEMS import openEMS

from board import BANDS, BOARD, ER, LOG
from common import Record, quiet_folder
from cut import GROUND, LAMINATES, PORT_COUNT, SIGNAL, STANDOFF, VIAS
from cut_copper import copper_section
from cut_edges import moving_scales
from cut_grid import Grid
from cut_vias import via_nodes
from startup import Array, Z
from volume_axis import nearest
from volume_metal import node_boxes, prism_boxes
from volume_ports import add_line_probes


# The ring settles so soon that a pulse no wider than the sweep would take much of the run.
PULSE_BANDWIDTH = 2 * BOARD["stop_hz"]
PULSE_LENGTH = 9 / (math.pi * PULSE_BANDWIDTH)  # as openEMS makes it


class Model:
    """The whole board, with one port driven."""

    def __init__(self, grid: Grid, driven: int) -> None:
        self.grid = grid
        self.csx: Any = ContinuousStructure()
        self.csx.GetGrid().SetDeltaUnit(1e-3)
        for name, lines in zip("xyz", grid.lines):
            self.csx.GetGrid().SetLines(name, lines)

        laminate = self.csx.AddMaterial("laminate", epsilon=ER)
        for block in LAMINATES:
            laminate.AddBox(*block.box.T)

        self.signal = copper_section(grid, SIGNAL)
        self.add_metal()
        self.add_edge_materials()
        self.probes = [name for port in range(PORT_COUNT) for name in self.add_port(port, is_driven=port == driven)]

    def add_metal(self) -> None:
        lines = self.grid.lines
        ground = copper_section(self.grid, GROUND)
        on_both_layers = (self.signal & ground)[::2, ::2]
        boxes: list[Array] = []
        boxes += prism_boxes(lines, self.signal, Z, [SIGNAL.z, SIGNAL.z])
        boxes += prism_boxes(lines, ground, Z, [GROUND.z, GROUND.z])
        for via in VIAS:
            boxes += node_boxes(lines, via_nodes(self.grid, via, on_both_layers), via)
        metal = self.csx.AddMetal("metal")
        for start, stop in boxes:
            metal.AddBox(start, stop, priority=10)

    def add_edge_materials(self) -> None:
        top = nearest(self.grid.z, SIGNAL.z)
        in_laminate, in_air = np.diff(self.grid.z[top - 1:top + 2])
        surface_er = float((ER * in_laminate + in_air) / (in_laminate + in_air))
        links, cells = moving_scales(self.grid, self.signal[::2, ::2])
        for place, scale in links.items():
            self.add_material((*place, top), epsilon=scale * surface_er)
        for place, scale in cells.items():
            self.add_material((*place, top), mue=1 / scale)

    def add_material(self, place: tuple[float, float, float], **properties: float) -> None:
        """For the one field whose place this is, in grid indices.

        openEMS samples a field's material halfway between lines where the field is, and else a quarter of a cell to
        each side. No two fields share a sample.
        """
        half_size = np.where(np.mod(place, 1) == 0, 0.3, 0.1)
        indices = np.stack([place - half_size, place + half_size], axis=1)
        box = np.array([np.interp(at, range(len(lines)), lines) for at, lines in zip(indices, self.grid.lines)])
        name = "edge_" + "_".join(map(str, place))
        self.csx.AddMaterial(name, **properties).AddBox(*box.T, priority=1)

    def add_port(self, port: int, is_driven: bool) -> list[str]:
        x, y, z = self.grid.lines
        is_on_right = port < PORT_COUNT // 2
        side = 1 if is_on_right else -1
        source = side * self.grid.port.source
        feed = min(port, PORT_COUNT - 1 - port)

        nodes = self.signal[2 * nearest(x, source), ::2]
        before, last = np.flatnonzero(np.diff(nodes)).reshape(-1, 2)[feed]
        first = before + 1
        if is_driven:
            excitation = self.csx.AddExcitation("source", exc_type=0, exc_val=[0, 0, -1])
            excitation.AddBox([source, y[first], GROUND.z], [source, y[last], SIGNAL.z])

        top = nearest(z, SIGNAL.z)
        middle = y[nearest(y, (y[first] + y[last]) / 2)]
        path = [(middle, SIGNAL.z), (middle, GROUND.z)]
        below = (y[before:first + 1].mean(), z[top - 1:top + 1].mean())
        above = (y[last:last + 2].mean(), z[top:top + 2].mean())
        return add_line_probes(self.csx, port, side * self.grid.port.probes, path, loop=[below, above])


def simulate(grid: Grid, driven: int, periods: float, threads: int) -> Record:
    """Run openEMS for the pulse and so many periods of the lowest band. The record has each port's probes in turn."""
    fdtd = openEMS(NrTS=10**8, EndCriteria=1e-30, MaxTime=PULSE_LENGTH + periods / BANDS[0], OverSampling=4)
    fdtd.SetGaussExcite(0, PULSE_BANDWIDTH)
    underside = "MUR" if STANDOFF is None else "PEC"
    fdtd.SetBoundaryCond(["MUR", "MUR", "MUR", "MUR", underside, "MUR"])
    model = Model(grid, driven)
    fdtd.SetCSX(model.csx)

    with quiet_folder(LOG) as folder:
        fdtd.Run(folder, numThreads=threads)
        del fdtd  # which closes the probes' files
        return Record.read(folder, model.probes)
