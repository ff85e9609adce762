"""From the probes' records in time to S-parameters. runs is indexed [driven port][port]."""
from typing import NamedTuple

import numpy as np

from launch import Array, COAX, FEED, LAUNCH, Z0
from launch_grid import Grid
from launch_model import Record


class Line(NamedTuple):
    """A port's line as the grid has it, and its waves [frequency, run] at the reference plane."""

    impedance: Array
    incident: Array
    reflected: Array


def spectra(record: Record, f: Array) -> Array:
    """Fourier transforms [frequency, probe]. The end is faded out, so that ringing above the sweep does not leak in."""
    faded_share = 0.2
    left = np.linspace(1, 0, record.times.shape[1])
    fade = np.sin(np.pi / 2 * np.minimum(1, left / faded_share)) ** 2
    turns = np.exp(-2j * np.pi * f[:, None, None] * record.times)
    return np.asarray((turns * record.values * fade).sum(axis=2))


def best_ratio(values: Array, bases: Array) -> Array:
    """By least squares over the runs and the probes, at each frequency."""
    return np.asarray((values * bases.conj()).sum(axis=(1, 2)) / (abs(bases) ** 2).sum(axis=(1, 2)))


def line_of(grid: Grid, runs: list[list[Record]], port: int, f: Array) -> Line:
    """The telegrapher's equations hold from probe to probe, and give the line's impedance and its delay."""
    stations = grid.ports[port].probes
    step = stations[1] - stations[0]
    probes = np.stack([spectra(run[port], f) for run in runs], axis=1)
    voltages = probes[..., 0::2]
    currents = probes[..., 1::2] * -np.sign(step)  # towards the launch
    reactance = best_ratio(np.diff(voltages), currents).imag
    susceptance = best_ratio(np.diff(currents), voltages[..., 1:-1]).imag
    impedance = np.sqrt(reactance / susceptance)
    cell_angle = 2 * np.arcsin(np.sqrt(reactance * susceptance) / 2)

    # Each current and the mean of the voltages beside it give both waves, which are moved to the plane and averaged.
    plane = grid.shapes.face if port == COAX else 0
    cells_away = ((stations[1:] + stations[:-1]) / 2 - plane) / step
    delay = np.exp(-1j * cell_angle[:, None, None] * cells_away)
    between = (voltages[..., 1:] + voltages[..., :-1]) / (2 * np.cos(cell_angle / 2))[:, None, None]
    drops = impedance[:, None, None] * currents
    return Line(impedance, ((between + drops) * delay).mean(axis=2), ((between - drops) / delay).mean(axis=2))


def refer_to_z0(line: Line, f: Array) -> Line:
    """From the feed's own waves to those of Z0, with the impedance that ratrace's models of the ring give the feed."""
    impedance = np.interp(f, *np.array(LAUNCH["feed_ohm"]).T)
    mismatch = ((impedance - Z0) / (impedance + Z0))[:, None]
    incident = line.incident + mismatch * line.reflected
    reflected = line.reflected + mismatch * line.incident
    return Line(np.full(len(f), Z0), incident, reflected)


def scattering(grid: Grid, runs: list[list[Record]], f: Array) -> Array:
    """S[frequency, to, from]. Solving for both drives at once cancels what the walls send back along the lines."""
    lines = [line_of(grid, runs, COAX, f), refer_to_z0(line_of(grid, runs, FEED, f), f)]
    incident = np.stack([line.incident for line in lines], axis=1)
    reflected = np.stack([line.reflected for line in lines], axis=1)
    s: Array = reflected @ np.linalg.inv(incident)

    # A microstrip's voltage is not quite the root of its power. The launch is reciprocal, which settles the scale.
    scale = np.sqrt(s[:, COAX, FEED] / s[:, FEED, COAX])
    s[:, FEED, COAX] *= scale
    s[:, COAX, FEED] /= scale
    return s
