#!/usr/bin/python3
"""Simulate one connector's launch in openEMS and print its return loss beside ratrace's.

Writes NAME-launch-openems.s2p beside this file. Port 1 is the coaxial line at the flange's face.
Port 2 is the feed, taken back to the board's edge as if it ran there plain.

The bodies are those that ratrace's own 3-D solver is given: lossless, with the copper as sheets
that are widened for its thickness. The grid, the ports and the coaxial line's filling are this
script's own, and nothing is fitted to ratrace's figures. The feed runs along x from the board's
edge at x = 0, the top copper is at z = 0, and y = 0 is a mirror plane, so half is simulated.
"""
from __future__ import annotations

import os
import sys

# Where file names ignore case, "import openEMS" could otherwise find the script beside this one.
HERE = os.path.dirname(os.path.realpath(__file__))
sys.path = [p for p in sys.path if os.path.realpath(p) != HERE]

import argparse
import contextlib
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

LAUNCH_JSON = "@DATA@"

Array = NDArray[Any]
LAUNCH: dict[str, Any] = json.loads(LAUNCH_JSON)
LOG = os.path.join(HERE, "openems_launch.log")

# Lengths are in millimetres, and frequencies in hertz.
Z0 = float(LAUNCH["z0_ohm"])
STOP = float(LAUNCH["stop_hz"])

LIGHT = 299_792_458e3
ETA = 376.730313  # the impedance of free space

X, Y, Z = range(3)
COAX, FEED = range(2)

FAR = 100.0  # what reaches further than this from the origin is endless
TOUCHING = 1e-5
