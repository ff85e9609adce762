"""How every script starts: the imports of all its parts, and the constants that they share."""
from __future__ import annotations

import os
import sys

# Where file names ignore case, "import openEMS" could otherwise find em/openems.py.
HERE = os.path.dirname(os.path.realpath(__file__))
sys.path = [p for p in sys.path if os.path.realpath(p) != HERE]

import argparse
import contextlib
import functools
import json
import math
import tempfile
import time
from typing import Any, Callable, Iterator, NamedTuple

try:
    import numpy as np
    from numpy.typing import NDArray

    # openEMS 0.0.35 uses aliases that NumPy 1.24 removed.
    vars(np).update(int=int, float=float, complex=complex)
    from CSXCAD import ContinuousStructure
    from openEMS import openEMS
except ImportError as error:
    sys.exit(f"This script needs openEMS and its Python interface ({error}).\n"
             "On Debian 12: apt-get install openems python3-openems, then use /usr/bin/python3.\n"
             "Debian 13 does not package it. There and elsewhere, see https://docs.openems.de/install.html")

Array = NDArray[Any]

# Lengths are in millimetres, and frequencies in hertz.
LIGHT = 299_792_458e3
ETA = 376.730313  # the impedance of free space

X, Y, Z = range(3)
