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
from board import BOARD, H


PORTS = sorted(BOARD["ports"], key=lambda port: int(port["number"]))
MIRROR_X = (PORTS[0]["x_mm"] + PORTS[3]["x_mm"]) / 2

# Beyond these scales of ε and 1/μ, the time step collapses.
MIN_SCALE = 0.35
MAX_SCALE = 10.0

WIDE = 8 * H  # edges further apart than this do not feel each other
