"""Each band's return loss, printed beside ratrace's, and the Touchstone file."""
import math

import numpy as np

from common import Record
from launch import LAUNCH, Z0
from launch_grid import Grid
from launch_response import scattering
from startup import Array


def print_bands(grid: Grid, runs: list[list[Record]], mounting: str) -> None:
    points_in_a_band = 21
    print(f"\n{'Least return loss, dB':<28}{'openEMS':>10}{'ratrace':>10}")
    for band in LAUNCH["bands"]:
        low, high = band["low_hz"], band["high_hz"]
        s = scattering(grid, runs, np.linspace(low, high, points_in_a_band))
        theirs = -20 * math.log10(abs(s.diagonal(axis1=1, axis2=2)).max())
        label = f"{low / 1e9:g}-{high / 1e9:g} GHz" if high > low else f"{low / 1e9:g} GHz"
        print(f" {label:<27}{theirs:10.1f}{band['return_loss_db'][mounting]:10.1f}")

    remarks = {
        "field": "Beyond 30 dB, a difference of only 0.01 in reflection is several dB.",
        "estimate": "This is a draft. openEMS has its launch as drawn, untuned; ratrace's figure is an estimate of the "
                    "tuned launch.",
        "undesigned": "This board was saved before launches were designed, so ratrace's figure is an estimate.",
    }
    print(remarks[LAUNCH["model"]])


def write_touchstone(path: str, f: Array, s: Array) -> None:
    with open(path, "w", encoding="ascii", newline="\n") as file:
        file.write("! openEMS; port 1 is the coaxial line at the flange's face, port 2 the feed at the board's edge\n")
        file.write(f"# Hz S RI R {Z0:.12g}\n")
        for frequency, matrix in zip(f, s):
            # A two-port's values go by columns.
            values = " ".join(f"{value.real: .6e} {value.imag: .6e}" for value in matrix.T.flat)
            file.write(f"{frequency:.15g} {values}\n")
