#!/usr/bin/python3
"""Simulate this coupler and its crossover in openEMS, and print its band figures beside ratrace's.

Writes NAME-openems.s4p beside this file. The bodies are those that ratrace's own 3-D solver is
given: the finite board, both copper layers with the slot and the windows, the fingers and their
vias, and a metal floor if the design has one. Each feed runs on into an absorbing wall, on a
tongue of laminate and ground. The copper is sheets, widened for its thickness.

The grid and the ports are this script's own. Loss is applied afterwards, from closed forms for
smooth copper. Nothing is fitted to ratrace's figures. The ring's mirror line is x = 0, and the
top copper is at z = 0.
"""
import numpy as np

from board import BOARD
from volume_bodies import Sheet, Solid


CUT = BOARD["cut_ground"]

LAMINATES = [Solid.read(entry) for entry in CUT["bodies"]["dielectrics"]]
SIGNAL, GROUND = (Sheet(entry) for entry in CUT["bodies"]["sheets"])
VIAS = [Solid.read(entry) for entry in CUT["bodies"]["metals"]]

OUTLINE = LAMINATES[0].box  # the others are the tongues
STANDOFF: float | None = CUT["standoff_mm"]

# Ports are counted from 0. The first two are on the right, and the others are their images in reverse.
PORT_COUNT = 4
SUM, DIFFERENCE = 0, 2

LOWEST = float(BOARD["bands"][0]["low_hz"])
HIGHEST = float(BOARD["bands"][-1]["high_hz"])
WIDTHS, LENGTHS = np.array(CUT["lines_mm"]).T
