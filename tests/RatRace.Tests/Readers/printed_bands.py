"""Prints the tables of an em folder's model for the response in a Touchstone file. Nothing is simulated."""
import importlib
import sys

import numpy as np
import skrf

sys.path.insert(0, sys.argv[1])
command, report = (importlib.import_module(f"ratrace_openems.{name}") for name in ("command", "report"))
network = skrf.Network(sys.argv[2])


def response(f):
    return np.apply_along_axis(lambda entry: np.interp(f, network.f, entry), 0, network.s)


board = command.read_board()
report.print_bands(board, board.scenes["board"], response)
