"""A coupler's command line, and what follows its runs: the file, the tables, and how far the result has settled."""
import argparse
import functools
import os
import sys
from typing import Callable

import numpy as np

from board import BANDS, BOARD
from board_report import print_bands, write_touchstone
from common import Record
from startup import Array, HERE


def read_arguments(periods: int, with_all_ports: int, least_periods: int) -> argparse.Namespace:
    usual = f"{periods}" if periods == with_all_ports else f"{periods}, or {with_all_ports} with --all-ports"
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--all-ports", action="store_true", help="drive all four ports of the whole board")
    parser.add_argument("--fineness", type=float, default=1, help="mesh density, 0.5 to 4; time goes as its 4th power")
    parser.add_argument("--periods", type=float, help=f"periods of f1 after the pulse: {usual}")
    parser.add_argument("--threads", type=int, default=0, help="default: all cores")
    args = parser.parse_args()
    if args.periods is None:
        args.periods = with_all_ports if args.all_ports else periods
    if not (0.5 <= args.fineness <= 4 and least_periods <= args.periods <= 1000 and args.threads >= 0):
        parser.error(f"--fineness must be 0.5 to 4, --periods {least_periods} to 1000, and --threads not negative")
    return args


def print_settling(f: Array, drift: Array) -> None:
    in_bands = drift[np.isin(f, BANDS)].max()
    advice = ": raise --periods." if drift.max() > 0.02 else "."
    print(f"\nWithout the last fifth of each run, S moves by {in_bands:.4f} in the bands and "
          f"{drift.max():.4f} at most{advice}")


def report(scattering_of: Callable[[list[Record], Array], Array], records: list[Record]) -> None:
    sweep = np.linspace(BOARD["start_hz"], BOARD["stop_hz"], 801).round()
    is_distinct = abs(sweep[:, None] - BANDS).min(axis=1) > 1
    f = np.union1d(sweep[is_distinct], BANDS)
    s = scattering_of(records, f)
    if not np.all(abs(s) < 1.2):
        sys.exit("The result is not passive, so the run failed. Try more --periods or another --fineness.")

    write_touchstone(os.path.join(HERE, BOARD["name"] + "-openems.s4p"), f, s)
    print_bands(functools.partial(scattering_of, records))
    shortened = [record.without_last(5) for record in records]
    print_settling(f, abs(s - scattering_of(shortened, f)))
