"""What is printed only for a board with a crossover: the power that it radiates, and its distance from ratrace's S."""
import os

import numpy as np

from board import BOARD, Z0
from board_report import Response
from cut import CUT, DIFFERENCE, PORT_COUNT, SUM
from startup import Array, HERE


def band_frequencies() -> Array:
    points_in_a_band = 41
    return np.concatenate([np.linspace(band["low_hz"], band["high_hz"], points_in_a_band) for band in BOARD["bands"]])


def print_radiation(lossless: Response) -> None:
    power = abs(lossless(band_frequencies())) ** 2
    radiated = 1 - power[:, :, [SUM, DIFFERENCE]].sum(axis=1).min()
    ours = "-" if CUT["radiated_share"] is None else f"{100 * CUT['radiated_share']:.2f}"
    print(f"\n{'Most in any band':<38}{'openEMS':>10}{'ratrace':>10}")
    print(f" {'radiated power, %':<37}{100 * radiated:10.2f}{ours:>10}")


def read_ratrace_response(path: str, f: Array) -> Array:
    """S[frequency, to, from] from a Touchstone file as ratrace writes it. Raises ValueError for any other."""
    with open(path, encoding="utf-8") as file:
        words = [word for line in file for word in line.partition("!")[0].split()]
    options = ["#", "Hz", "S", "RI", "R"]
    reference, *numbers = map(float, words[len(options):])
    if words[:len(options)] != options or not np.isclose(reference, Z0):
        raise ValueError("other options")

    rows = np.reshape(numbers, (-1, 1 + 2 * PORT_COUNT**2))
    entries = rows[:, 1::2] + 1j * rows[:, 2::2]
    s = np.array([np.interp(f, rows[:, 0], entry) for entry in entries.T])
    return s.T.reshape(-1, PORT_COUNT, PORT_COUNT)


def print_difference(response: Response) -> None:
    name = BOARD["name"] + ".s4p"
    path = os.path.join(HERE, os.pardir, name)
    if not os.path.isfile(path):
        return

    f = band_frequencies()
    try:
        ours = read_ratrace_response(path, f)
    except (OSError, ValueError):
        print(f"\n{name!a} cannot be read as ratrace wrote it, so it is not compared.")
        return

    differences = abs(response(f) - ours)
    point, to, driven = np.unravel_index(differences.argmax(), differences.shape)
    print(f"\nIn the bands, S differs from {name!a} by {differences.max():.4f} at most: "
          f"S{to + 1}{driven + 1} at {f[point] / 1e9:.4g} GHz.")
