"""A port's source and its row of probes.

They read a voltage on each line, and between those the current into the scene, times the reference impedance so that
all are of one size.
"""
from typing import Any

import numpy as np

from .bodies import Array, Z
from .grid import CELLS_BEHIND_A_SOURCE, Grid, PROBED_CELLS
from .scene import Port


def box_at(grid: Grid, port: Port, cells_out: float, across: Array, upwards: Array) -> Array:
    """Two corners in a plane across a port's line, some cells past its station. The rest is in the grid's indices."""
    box = np.zeros((3, 2))
    box[port.axis] = grid.line_at(port.axis, port.station[port.axis]) + port.outwards * cells_out
    box[port.across] = across
    box[Z] = upwards
    return grid.position(box).T


def lines_at(grid: Grid, port: Port, axis: int, start: float, stop: float) -> Array:
    """The lines that are nearest to two offsets from a port's station. The first is beyond any magnetic wall."""
    least = 0 if axis == Z else 1
    return np.array([max(least, grid.line_at(axis, port.station[axis] + offset)) for offset in (start, stop)])


def add_source(csx: Any, grid: Grid, port: Port) -> None:
    """A sheet of upright field, between the signal and the ground below it.

    It keeps well within the signal's width. Beside that it would leave a charge, and the wall a direct current.
    """
    across = lines_at(grid, port, port.across, -port.width / 4, port.width / 4)
    upwards = lines_at(grid, port, Z, -port.to_ground, -port.width / 2 if port.is_coaxial else 0)
    source = csx.AddExcitation("source", exc_type=0, exc_val=[0, 0, -1])
    station = grid.line_at(port.axis, port.station[port.axis])
    to_wall = station if port.outwards < 0 else len(grid.lines[port.axis]) - 1 - station
    source.AddBox(*box_at(grid, port, to_wall - CELLS_BEHIND_A_SOURCE, across, upwards))


def add_probes(csx: Any, grid: Grid, port: Port, is_halved: bool) -> list[str]:
    """Returns their names, from the station outwards. A magnetic wall may halve the line, and so its current."""
    radius = port.width / 2
    half_height = radius if port.is_coaxial else 0
    outside = np.array([-0.5, 0.5])
    loop = (lines_at(grid, port, port.across, -radius, radius) + outside,
            lines_at(grid, port, Z, -half_height, half_height) + outside)

    # A coaxial line's path is level, where the TE11 wave that the board stirs up has no field. It ends inside the
    # outer conductor. openEMS sums a voltage up its axis, and a current too.
    if port.is_coaxial:
        path = lines_at(grid, port, port.across, 0, port.to_ground) + [0, 1], lines_at(grid, port, Z, 0, 0)
    else:
        path = lines_at(grid, port, port.across, 0, 0), lines_at(grid, port, Z, -port.to_ground, 0)
    voltage_weight = 1 if port.is_coaxial else -1
    current_weight = -port.outwards * port.reference_ohm * (2 if is_halved else 1)

    names = [f"port_{port.number}_{place}" for place in range(2 * PROBED_CELLS + 1)]
    for cell, name in enumerate(names[0::2]):
        csx.AddProbe(name, p_type=0, weight=voltage_weight).AddBox(*box_at(grid, port, cell, *path))
    for cell, name in enumerate(names[1::2]):
        probe = csx.AddProbe(name, p_type=1, weight=current_weight, norm_dir=port.axis)
        probe.AddBox(*box_at(grid, port, cell + 0.5, *loop))
    return names
