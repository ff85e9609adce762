"""Prints how the copper of a crossover's em/openems.py is joined on its grid at a fineness. Nothing is simulated."""
import json
import runpy
import sys

import numpy as np
from scipy import ndimage


def pieces_at_vias(script, grid, sheet):
    """For each via from the bottom up, its piece of a sheet that is cut down to the fingers' rows."""
    vias = sorted(script["VIAS"], key=lambda via: via.middle(1))
    sections = [script["copper_section"](grid, script[name]) for name in ("SIGNAL", "GROUND")]
    on_both_layers = (sections[0] & sections[1])[::2, ::2]
    bundles = [script["via_nodes"](grid, via, on_both_layers) for via in vias]

    section = script["copper_section"](grid, sheet)
    rows = np.flatnonzero(np.any(bundles, axis=(0, 1)))
    section[:, :2 * rows[0]] = False
    section[:, 2 * rows[-1] + 1:] = False
    pieces = ndimage.label(section)[0][::2, ::2]
    return [np.unique(pieces[bundle]).tolist() for bundle in bundles]


def main(path, fineness):
    script = runpy.run_path(path)
    grid = script["Grid"](float(fineness))
    signal = script["copper_section"](grid, script["SIGNAL"])
    print(json.dumps({
        "signal_pieces": ndimage.label(signal)[1],
        "top": pieces_at_vias(script, grid, script["SIGNAL"]),
        "bottom": pieces_at_vias(script, grid, script["GROUND"]),
    }))


main(*sys.argv[1:])
