"""From the probes' records in time to S-parameters. runs is indexed [driven port][port]."""
import numpy as np

from common import Record
from launch import COAX, FEED, LAUNCH, Z0
from launch_grid import Grid
from startup import Array
from volume_ports import Line, line_of, refer_to, scattering_between


def spectra(record: Record, f: Array) -> Array:
    """Fourier transforms [frequency, probe]. The end is faded out, so that ringing above the sweep does not leak in."""
    faded_share = 0.2
    left = np.linspace(1, 0, record.times.shape[1])
    fade = np.sin(np.pi / 2 * np.minimum(1, left / faded_share)) ** 2
    turns = np.exp(-2j * np.pi * f[:, None, None] * record.times)
    return np.asarray((turns * record.values * fade).sum(axis=2))


def line_at(grid: Grid, runs: list[list[Record]], port: int, f: Array) -> Line:
    probes = np.stack([spectra(run[port], f) for run in runs], axis=1)
    plane = grid.shapes.face if port == COAX else 0
    return line_of(probes, grid.ports[port].probes, plane, f)


def scattering(grid: Grid, runs: list[list[Record]], f: Array) -> Array:
    """S[frequency, to, from]."""
    feed = refer_to(Z0, line_at(grid, runs, FEED, f), LAUNCH["feed_ohm"], f)
    s = scattering_between([line_at(grid, runs, COAX, f), feed])

    # A microstrip's voltage is not quite the root of its power. The launch is reciprocal, which settles the scale.
    scale = np.sqrt(s[:, COAX, FEED] / s[:, FEED, COAX])
    s[:, FEED, COAX] *= scale
    s[:, COAX, FEED] /= scale
    return s
