"""Runs the model of a board with a crossover."""
import functools
import time

from board import LOG
from board_command import read_arguments, report
from cut import DIFFERENCE, PORT_COUNT, STANDOFF, SUM
from cut_grid import Grid
from cut_model import simulate
from cut_report import print_difference, print_radiation
from cut_response import lossless_scattering, scattering


def main() -> None:
    args = read_arguments(periods=4, with_all_ports=4, least_periods=2)
    began = time.monotonic()
    grid = Grid(args.fineness)
    with open(LOG, "w", encoding="ascii") as log:
        log.write("Warnings of unused metal (boxes overlap) and of the end criterion are expected.\n")
    floor = "" if STANDOFF is None else f", over a floor {STANDOFF:g} mm below the board"
    print(f"Grid of {' x '.join(str(len(lines)) for lines in grid.lines)} lines{floor}; see openems.log")

    records = []
    for driven in range(PORT_COUNT) if args.all_ports else (SUM, DIFFERENCE):
        print(f"{time.monotonic() - began:5.0f} s  whole board, port {driven + 1}", flush=True)
        records.append(simulate(grid, driven, args.periods, args.threads))

    report(functools.partial(scattering, grid), records)
    print_radiation(functools.partial(lossless_scattering, grid, records))
    print_difference(functools.partial(scattering, grid, records))
    print(f"Run time {time.monotonic() - began:.0f} s")


if __name__ == "__main__":
    main()
