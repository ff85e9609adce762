"""Runs the models of a board on a solid ground."""
import argparse
import functools
import time

from board import LOG
from board_command import read_arguments, report
from common import Record
from openems_grid import Grid
from openems_model import simulate
from openems_response import scattering


def borrowed_time_step(even_half: Record) -> float:
    """The electric wall's half cell makes openEMS far too cautious, so the odd half takes the even half's step."""
    current_lag = abs(even_half.times[1, 0] - even_half.times[0, 0])  # half a step behind the voltage
    return float(0.9 * 2 * current_lag)


def run_all(grid: Grid, args: argparse.Namespace, began: float) -> list[Record]:
    """Four runs: one for each port of the whole board, or for both ports of each half."""
    models = {"MUR": "whole board"} if args.all_ports else {"PMC": "even half", "PEC": "odd half"}
    records: list[Record] = []
    for wall, label in models.items():
        for driven in range(4 if args.all_ports else 2):
            print(f"{time.monotonic() - began:5.0f} s  {label}, port {driven + 1}", flush=True)
            time_step = borrowed_time_step(records[0]) if wall == "PEC" else 0
            records.append(simulate(grid, wall, driven, args.periods, args.threads, time_step))
    return records


def main() -> None:
    # The whole board rings in twice as many modes.
    args = read_arguments(periods=10, with_all_ports=15, least_periods=4)
    began = time.monotonic()
    grid = Grid(args.fineness)
    with open(LOG, "w", encoding="ascii") as log:
        log.write("Warnings of unused copper (boxes overlap), a forced time step and the end criterion are expected.\n")
    print(f"Grid of {len(grid.x)} x {len(grid.y)} x {len(grid.z)} lines, pitch {grid.pitch:.3f} mm; see openems.log")
    records = run_all(grid, args, began)
    report(functools.partial(scattering, grid), records)
    print(f"Run time {time.monotonic() - began:.0f} s")


if __name__ == "__main__":
    main()
