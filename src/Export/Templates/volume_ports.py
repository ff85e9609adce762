"""Ports on lines that run along x into an absorbing wall: their grid lines, their probes and their waves."""
from typing import Any, NamedTuple

import numpy as np

from startup import Array, X


class PortLines(NamedTuple):
    """Even lines along x, from the board outwards: those that are probed, then a source's, and last a wall's."""

    positions: Array
    probed: int

    @staticmethod
    def starting(start: float, step: float, probed_length: float, source_distance: float) -> "PortLines":
        least_cells = 4
        probed = max(least_cells, round(probed_length / abs(step))) + 1
        to_source = max(least_cells, round(source_distance / abs(step)))
        return PortLines(start + step * np.arange(probed + to_source + 2), probed)

    @property
    def probes(self) -> Array:
        return self.positions[:self.probed]

    @property
    def source(self) -> float:
        return float(self.positions[-3])


class Line(NamedTuple):
    """A port's line as the grid has it, and its waves [frequency, run] at the reference plane."""

    impedance: Array
    incident: Array
    reflected: Array


def add_line_probes(csx: Any, port: int, stations: Array, path: list[tuple[float, float]],
                    loop: list[tuple[float, float]], current_weight: float = 1) -> list[str]:
    """A voltage at each station, and between them the current along x. Returns their names, in turn.

    path runs from the signal to the ground, and loop has two corners round the signal. Each point is (y, z).
    """
    # openEMS sums a voltage up its axis, whichever end it is given first.
    sign = 1 if path[0] < path[1] else -1

    places = np.linspace(stations[0], stations[-1], 2 * len(stations) - 1)
    names = [f"probe_{port}_{index}" for index in range(len(places))]
    for name, x in zip(names[0::2], places[0::2]):
        csx.AddProbe(name, p_type=0, weight=sign).AddBox([x, *min(path)], [x, *max(path)])
    for name, x in zip(names[1::2], places[1::2]):
        csx.AddProbe(name, p_type=1, weight=current_weight, norm_dir=X).AddBox([x, *loop[0]], [x, *loop[1]])
    return names


def best_ratio(values: Array, bases: Array) -> Array:
    """By least squares over the runs and the probes, at each frequency."""
    return np.asarray((values * bases.conj()).sum(axis=(1, 2)) / (abs(bases) ** 2).sum(axis=(1, 2)))


def line_of(probes: Array, stations: Array, plane: float, f: Array) -> Line:
    """The telegrapher's equations hold from probe to probe, and give the line's impedance and its delay.

    probes is the spectra [frequency, run, probe] at f. Where f is complex, so is the delay, which makes it lossy.
    """
    step = stations[1] - stations[0]
    voltages = probes[..., 0::2]
    currents = probes[..., 1::2] * -np.sign(step)  # inwards
    reactance = best_ratio(np.diff(voltages), currents).imag
    susceptance = best_ratio(np.diff(currents), voltages[..., 1:-1]).imag
    impedance = np.sqrt(reactance / susceptance)
    cell_angle = 2 * np.arcsin(np.sqrt(reactance * susceptance) / 2) * (f / f.real)

    # Each current and the mean of the voltages beside it give both waves, which are moved to the plane and averaged.
    cells_away = ((stations[1:] + stations[:-1]) / 2 - plane) / step
    delay = np.exp(-1j * cell_angle[:, None, None] * cells_away)
    between = (voltages[..., 1:] + voltages[..., :-1]) / (2 * np.cos(cell_angle / 2))[:, None, None]
    drops = impedance[:, None, None] * currents
    return Line(impedance, ((between + drops) * delay).mean(axis=2), ((between - drops) / delay).mean(axis=2))


def refer_to(z0: float, feed: Line, feed_ohm: list[list[float]], f: Array) -> Line:
    """From a feed's own waves to those of z0. feed_ohm is its impedance by frequency, in ratrace's line model."""
    impedance = np.interp(f, *np.array(feed_ohm).T)
    mismatch = ((impedance - z0) / (impedance + z0))[:, None]
    incident = feed.incident + mismatch * feed.reflected
    reflected = feed.reflected + mismatch * feed.incident
    return Line(np.full(len(f), z0), incident, reflected)


def scattering_between(lines: list[Line]) -> Array:
    """S[frequency, to, from]. Solving for all drives at once cancels what the walls send back along the lines."""
    incident = np.stack([line.incident for line in lines], axis=1)
    reflected = np.stack([line.reflected for line in lines], axis=1)
    return np.asarray(reflected @ np.linalg.inv(incident))
