"""The band figures, printed beside ratrace's, and the Touchstone file.

s is indexed [frequency, to, from], with ports counted from 0. The figures are defined as in report.json.
"""
from typing import Any, Callable, NamedTuple

import numpy as np

from board import BANDS, BOARD, Z0
from startup import Array


Response = Callable[[Array], Array]  # s at some frequencies


class Figures(NamedTuple):
    """At each frequency, in decibels or degrees."""

    return_loss: Array
    isolation: Array
    imbalance: Array
    sum_phase: Array
    difference_phase: Array
    loss: Array

    @property
    def phase(self) -> Array:
        return np.asarray(np.maximum(self.sum_phase, self.difference_phase))

    def by_key(self) -> dict[str, Array]:
        """Those that have limits, under their keys in report.json."""
        return {
            "return_loss_db": self.return_loss,
            "isolation_db": self.isolation,
            "imbalance_db": self.imbalance,
            "phase_deg": self.phase,
            "loss_db": self.loss,
        }


def figures_of(s: Array) -> Figures:
    db = 20 * np.log10(abs(s) + 1e-15)
    sum_split = db[:, 1, 0] - db[:, 3, 0]
    difference_split = db[:, 3, 2] - db[:, 1, 2]
    power = abs(s) ** 2
    delivered = np.minimum(power[:, 1, 0] + power[:, 3, 0], power[:, 1, 2] + power[:, 3, 2])
    return Figures(
        return_loss=-db.diagonal(axis1=1, axis2=2).max(axis=1),
        isolation=-np.maximum(db[:, 2, 0], db[:, 3, 1]),
        imbalance=np.maximum(abs(sum_split - BOARD["split_db"]), abs(difference_split - BOARD["split_db"])),
        sum_phase=abs(np.angle(s[:, 1, 0] / s[:, 3, 0], deg=True)),
        difference_phase=abs(np.angle(-s[:, 1, 2] / s[:, 3, 2], deg=True)),
        loss=-10 * np.log10(delivered + 1e-30),
    )


def band_about(f: Array, s: Array, wanted: float) -> dict[str, float]:
    """The figures at one frequency, with the centre and width of the band about it."""
    here = int(abs(f - wanted).argmin())
    figures = figures_of(s)
    leaks = (figures.return_loss < 15) | (figures.isolation < 20)
    is_unbalanced = (figures.imbalance > 1) | (figures.phase > 5)
    failing = np.flatnonzero(leaks | is_unbalanced)
    low = max(failing[failing <= here], default=-1) + 1
    high = min(failing[failing >= here], default=len(f)) - 1

    # A board that is far off is searched further for its centre, but never into another band.
    reach = (0.2 if here in failing else 0.08) * wanted
    for other in BANDS:
        if other != wanted:
            reach = min(reach, 0.4 * abs(other - wanted))
    leak = np.where(abs(f - wanted) <= reach, abs(s[:, 0, 0]) ** 2 + abs(s[:, 2, 0]) ** 2, np.inf)
    return {
        "centre_hz": f[leak.argmin()],
        "return_loss_db": figures.return_loss[here],
        "isolation_db": figures.isolation[here],
        "imbalance_db": figures.imbalance[here],
        "sum_phase_deg": figures.sum_phase[here],
        "difference_phase_deg": figures.difference_phase[here],
        "loss_db": figures.loss[here],
        "bandwidth_hz": f[high] - f[low] if high > low else 0.0,
    }


def print_range(response: Response, ours: dict[str, Any]) -> None:
    f = np.linspace(ours["low_hz"], ours["high_hz"], 201)
    figures = figures_of(response(f)).by_key()

    heading = f"Worst in {f[0] / 1e9:g}-{f[-1] / 1e9:g} GHz"
    print(f"\n{heading:<28}{'limit':>10}{'openEMS':>10}{'ratrace':>10} ({BOARD['model']})")
    for criterion in BOARD["criteria"]:
        key = criterion["key"]
        worst = figures[key].min() if criterion["is_attenuation"] else figures[key].max()
        print(f" {criterion['label']:<27}{BOARD['limits'][key]:10.2f}{worst:10.2f}{ours['worst'][key]:10.2f}")


def print_frequency(response: Response, ours: dict[str, Any]) -> None:
    wanted = ours["f_hz"]
    f = wanted * (1 + np.arange(-4000, 4001) * 1e-4)
    f = f[(f >= BOARD["start_hz"]) & (f <= BOARD["stop_hz"])]
    theirs = band_about(f, response(f), wanted)
    ours = {**ours, "loss_db": ours["worst"]["loss_db"]}

    def print_row(label: str, key: str, unit: float = 1, origin: float = 0) -> None:
        print(f" {label:<27}{(theirs[key] - origin) / unit:10.2f}{(ours[key] - origin) / unit:10.2f}")

    heading = f"{wanted / 1e9:g} GHz"
    print(f"\n{heading:<28}{'openEMS':>10}{'ratrace':>10} ({BOARD['model']})")
    print_row("centre, MHz", "centre_hz", unit=1e6)
    print_row("centre offset, %", "centre_hz", unit=wanted / 100, origin=wanted)
    print_row("return loss, dB", "return_loss_db")
    print_row("isolation, dB", "isolation_db")
    print_row("imbalance, dB", "imbalance_db")
    print_row("sum phase error, deg", "sum_phase_deg")
    print_row("difference phase error, deg", "difference_phase_deg")
    print_row("loss, dB", "loss_db")
    print_row("bandwidth, MHz", "bandwidth_hz", unit=1e6)


def print_bands(response: Response) -> None:
    for ours in BOARD["bands"]:
        if ours["high_hz"] > ours["low_hz"]:
            print_range(response, ours)
        else:
            print_frequency(response, ours)


def write_touchstone(path: str, f: Array, s: Array) -> None:
    with open(path, "w", encoding="ascii", newline="\n") as file:
        file.write(f"! openEMS; reference planes at the board's edge\n# Hz S RI R {Z0:.12g}\n")
        for frequency, matrix in zip(f, s):
            rows = (" ".join(f"{value.real: .6e} {value.imag: .6e}" for value in row) for row in matrix)
            file.write(f"{frequency:.15g} " + "\n  ".join(rows) + "\n")
