"""Prints how a crossover's copper is joined on its openEMS grid at a fineness. Nothing is simulated."""
import importlib
import json
import sys
from typing import Any

import numpy as np
from scipy import ndimage

Place = tuple[int, ...]  # in a sheet's lattice


def place_of(grid: Any, via: Any) -> Place:
    return tuple(2 * grid.line_at(axis, via.box[axis].mean()) for axis in (0, 1))


def pieces_at(places: list[Place], copper: Any) -> list[int]:
    """For each via from the bottom up, the piece at its node of a sheet that is cut down to the fingers' rows."""
    places = sorted(places, key=lambda place: place[1])
    lattice = copper.lattice()
    lattice[:, :places[0][1]] = False
    lattice[:, places[-1][1] + 1:] = False
    pieces = ndimage.label(lattice)[0]
    return [int(pieces[place]) for place in places]


def joins_both_sheets(model: Any, csx: Any, place: Place) -> bool:
    """Whether both have copper at a node, and openEMS is given metal on each link between them."""
    x, y, z = model.grid.lines
    top, bottom = model.coppers
    heights = z[bottom.level:top.level + 1]
    middles = [[x[place[0] // 2], y[place[1] // 2], height] for height in (heights[1:] + heights[:-1]) / 2]
    metal = [(box.GetStart(), box.GetStop()) for box in csx.GetPropertiesByName("metal")[0].GetAllPrimitives()]
    is_plated = all(any(np.all((start <= at) & (at <= stop)) for start, stop in metal) for at in middles)
    return bool(is_plated and top.lattice()[place] and bottom.lattice()[place])


def main(em_folder: str, fineness: str) -> None:
    sys.path.insert(0, em_folder)
    names = ("command", "run", "structure")
    command, run, structure = (importlib.import_module(f"ratrace_openems.{name}") for name in names)
    scene = command.read_board().scenes["board"]
    model = run.Model(scene, float(fineness))
    csx = structure.Structure(scene, model.grid, model.coppers).csx
    top, bottom = model.coppers

    # A stub's via is on the mirror line, and no finger's is.
    in_fingers = [place_of(model.grid, via) for via in scene.metals if not np.isclose(via.box[0].mean(), 0)]
    print(json.dumps({
        "signal_pieces": int(np.max(ndimage.label(top.lattice())[0])),
        "top": pieces_at(in_fingers, top),
        "bottom": pieces_at(in_fingers, bottom),
        "joining_vias": sum(joins_both_sheets(model, csx, place_of(model.grid, via)) for via in scene.metals),
    }))


main(*sys.argv[1:])
