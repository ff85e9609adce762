"""Meshes, runs and judges the scenes of ../board.json in openEMS. Lengths are millimetres, and frequencies hertz.

The bodies are those that ratrace's own 3-D solver is given. The grid and the ports are this package's own, and
nothing is fitted to ratrace's figures.
"""
import os
import sys

FOLDER = os.path.dirname(os.path.dirname(os.path.realpath(__file__)))

# Where file names ignore case, "import openEMS" could otherwise find em/openems.py.
sys.path[:] = [path for path in sys.path if os.path.realpath(path) != FOLDER]

try:
    import numpy

    # openEMS 0.0.35 uses aliases that NumPy 1.24 removed.
    vars(numpy).update(int=int, float=float, complex=complex)
    import openEMS  # noqa: F401
except ImportError as error:
    sys.exit(f"This script needs openEMS and its Python interface ({error}).\n"
             "On Debian 12: apt-get install openems python3-openems, then use /usr/bin/python3.\n"
             "Debian 13 does not package it. There and elsewhere, see https://docs.openems.de/install.html")
