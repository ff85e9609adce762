#!/usr/bin/python3
"""Simulate one connector's launch in openEMS and print its return loss beside ratrace's.

Writes NAME-launch-openems.s2p beside this file. Port 1 is the coaxial line at the flange's face.
Port 2 is the feed, taken back to the board's edge as if it ran there plain.

The bodies are those that ratrace's own 3-D solver is given: lossless, with the copper as sheets
that are widened for its thickness. The grid, the ports and the coaxial line's filling are this
script's own, and nothing is fitted to ratrace's figures. The feed runs along x from the board's
edge at x = 0, the top copper is at z = 0, and y = 0 is a mirror plane, so half is simulated.
"""
import json
import os
from typing import Any

from startup import HERE


LAUNCH_JSON = "@DATA@"

LAUNCH: dict[str, Any] = json.loads(LAUNCH_JSON)
LOG = os.path.join(HERE, "openems_launch.log")

Z0 = float(LAUNCH["z0_ohm"])
STOP = float(LAUNCH["stop_hz"])

COAX, FEED = range(2)

FAR = 100.0  # what reaches further than this from the origin is endless
