"""Prints how a crossover's copper is joined on its openEMS grid at a fineness. Nothing is simulated."""
import importlib
import json
import sys

import numpy as np
from scipy import ndimage


def pieces_at_vias(grid, vias, copper):
    """For each via from the bottom up, the piece at its node of a sheet that is cut down to the fingers' rows."""
    places = [tuple(2 * grid.line_at(axis, via.box[axis].mean()) for axis in (0, 1)) for via in vias]
    places.sort(key=lambda place: place[1])
    lattice = copper.lattice()
    lattice[:, :places[0][1]] = False
    lattice[:, places[-1][1] + 1:] = False
    pieces = ndimage.label(lattice)[0]
    return [int(pieces[place]) for place in places]


def main(em_folder, fineness):
    sys.path.insert(0, em_folder)
    command, run = (importlib.import_module(f"ratrace_openems.{name}") for name in ("command", "run"))
    scene = command.read_board().scenes["board"]
    model = run.Model(scene, float(fineness))
    top, bottom = model.coppers
    print(json.dumps({
        "signal_pieces": int(np.max(ndimage.label(top.lattice())[0])),
        "top": pieces_at_vias(model.grid, scene.metals, top),
        "bottom": pieces_at_vias(model.grid, scene.metals, bottom),
    }))


main(*sys.argv[1:])
