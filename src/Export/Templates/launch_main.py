"""The command line: runs the model, writes the result, and says how far it has settled."""
import argparse
import os
import sys
import time

import numpy as np

from common import Record
from launch import COAX, FEED, LAUNCH, LOG, STOP
from launch_grid import Grid
from launch_model import simulate
from launch_report import print_bands, write_touchstone
from launch_response import scattering
from launch_shapes import Shapes
from startup import Array, HERE


def read_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--no-seam", action="store_true", help="leave the flange unsoldered to the bottom plane")
    parser.add_argument("--fineness", type=float, default=1, help="mesh density, 0.5 to 3; time goes as its 4th power")
    parser.add_argument("--crossings", type=float, default=2, help="run time after the pulse, in a wave's crossings: 2")
    parser.add_argument("--threads", type=int, default=0, help="default: all cores")
    args = parser.parse_args()
    if not (0.5 <= args.fineness <= 3 and 1.5 <= args.crossings <= 100 and args.threads >= 0):
        parser.error("--fineness must be 0.5 to 3, --crossings 1.5 to 100, and --threads not negative")
    if args.no_seam and LAUNCH["without_seam"] is None:
        parser.error("this launch has no soldered seam to leave out")
    return args


def print_settling(grid: Grid, runs: list[list[Record]], f: Array, s: Array) -> None:
    shortened = [[record.without_last(10) for record in run] for run in runs]
    drift = abs(s - scattering(grid, shortened, f)).max()
    advice = "." if drift < 0.01 else ": raise --crossings."
    print(f"\nWithout the last tenth of each run, S moves by {drift:.4f} at most{advice}")


def main() -> None:
    args = read_arguments()
    began = time.monotonic()
    mounting = "without_seam" if args.no_seam else "mounted"
    grid = Grid(Shapes(LAUNCH[mounting]), args.fineness)
    with open(LOG, "w", encoding="ascii") as log:
        log.write("Warnings of unused metal (boxes overlap) and of the end criterion are expected.\n")

    # A connector's name may be the user's, and must print on any console.
    print(f"Launch of {LAUNCH['connector']!a}{', without its seam' if args.no_seam else ''}")
    print(f"Grid of {' x '.join(str(len(lines)) for lines in grid.lines)} lines; see {os.path.basename(LOG)}")
    runs = []
    for driven, label in ((COAX, "coaxial line"), (FEED, "feed")):
        print(f"{time.monotonic() - began:5.0f} s  driving the {label}", flush=True)
        runs.append(simulate(grid, driven, args.crossings, args.threads))

    points = 160
    f = (np.arange(1, points + 1) * STOP / points).round()
    s = scattering(grid, runs, f)
    if not np.all(abs(s) < 1.1):
        sys.exit("The result is not passive, so the run failed. Try more --crossings or another --fineness.")

    suffix = "-launch-no-seam-openems.s2p" if args.no_seam else "-launch-openems.s2p"
    write_touchstone(os.path.join(HERE, LAUNCH["name"] + suffix), f, s)
    print_bands(grid, runs, mounting)
    print_settling(grid, runs, f, s)
    print(f"Run time {time.monotonic() - began:.0f} s")


if __name__ == "__main__":
    main()
