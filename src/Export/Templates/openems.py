#!/usr/bin/python3
"""Simulate this coupler in openEMS and print its band figures beside ratrace's.

Writes NAME-openems.s4p beside this file. The laminate and its ground are unbounded.

A folded board has too many nearly coincident edges to give each a grid line, so the grid is
square and even, and each copper edge is placed between lines by scaling the permittivity and
permeability of the cells along it. The scales are solved so that, on this very grid, every
strip has Hammerstad and Jensen's static L and C. Bends, junctions, ends, coupling, dispersion
and radiation are left to openEMS. Loss is applied afterwards, from closed forms for smooth copper.
Nothing is fitted to ratrace's figures.
"""
from __future__ import annotations

import os
import sys

# Where file names ignore case, "import openEMS" could otherwise find this script.
HERE = os.path.dirname(os.path.realpath(__file__))
sys.path = [p for p in sys.path if os.path.realpath(p) != HERE]

import argparse
import contextlib
import functools
import json
import math
import tempfile
import time
from typing import Any, Iterator, NamedTuple

try:
    import numpy as np
    from numpy.typing import NDArray

    # openEMS 0.0.35 uses aliases that NumPy 1.24 removed.
    vars(np).update(int=int, float=float, complex=complex)
    from CSXCAD import ContinuousStructure
    from openEMS import openEMS
except ImportError as error:
    sys.exit(f"This script needs openEMS and its Python interface ({error}).\n"
             "On Debian or Ubuntu: apt-get install openems python3-openems, then use /usr/bin/python3.")

BOARD_JSON = "@DATA@"

Array = NDArray[Any]
BOARD: dict[str, Any] = json.loads(BOARD_JSON)
LOG = os.path.join(HERE, "openems.log")

# Lengths are in millimetres, and frequencies in hertz.
ER = float(BOARD["er"])
H = float(BOARD["height_mm"])
COPPER = float(BOARD["copper_mm"])
Z0 = float(BOARD["z0_ohm"])
PORTS = sorted(BOARD["ports"], key=lambda port: int(port["number"]))
MIRROR_X = (PORTS[0]["x_mm"] + PORTS[3]["x_mm"]) / 2
BANDS = [float(band["f_hz"]) for band in BOARD["bands"]]
SPAN = BOARD["stop_hz"] - BOARD["start_hz"]

LIGHT = 299_792_458e3
ETA = 376.730313  # the impedance of free space
COPPER_SIEMENS = 5.8e7

# Beyond these scales of ε and 1/μ, the time step collapses.
MIN_SCALE = 0.35
MAX_SCALE = 10.0

WIDE = 8 * H  # edges further apart than this do not feel each other
