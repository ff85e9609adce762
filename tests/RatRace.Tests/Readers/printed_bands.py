"""Prints the tables of an em/openems.py for the response in a Touchstone file. Nothing is simulated."""
import runpy
import sys

import numpy as np
import skrf

print_bands = runpy.run_path(sys.argv[1])["print_bands"]
network = skrf.Network(sys.argv[2])


def response(f):
    return np.apply_along_axis(lambda entry: np.interp(f, network.f, entry), 0, network.s)


print_bands(response)
