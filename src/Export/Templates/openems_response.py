"""From the probes' records in time to S-parameters at the board's edge, with loss."""
import math

import numpy as np

from board import SPAN, Z0
from board_lines import closed_form, with_loss
from board_ringing import continued_spectra
from common import Record
from openems import MIRROR_X, PORTS
from openems_copper import strips
from openems_grid import Grid
from startup import Array, LIGHT


def spectra(record: Record, f: Array) -> Array:
    """[probe, frequency], with currents times Z0."""
    scales = np.resize([1, Z0, Z0], len(record.values))
    return continued_spectra(Record(record.times, record.values * scales[:, None]), f, quiet_from=3.7 / SPAN)


def waves_at_edge(grid: Grid, records: list[Record], f: Array) -> tuple[Array, Array]:
    """The incident and reflected waves [frequency, port, run], moved from the probes to the board's edge."""
    z_air, eps_eff = closed_form(PORTS[0]["width_mm"])
    z_line = z_air / math.sqrt(eps_eff) / Z0
    beta = f[:, None, None] * 2 * np.pi * math.sqrt(eps_eff) / LIGHT

    probes = np.array([spectra(record, f) for record in records]).T
    voltage = probes[:, 0::3]
    current = (probes[:, 1::3] + probes[:, 2::3]) / 2 / np.cos(beta * grid.pitch / 2)

    angle = beta * (grid.x[grid.probe] + MIRROR_X - PORTS[0]["x_mm"])
    edge_voltage = voltage * np.cos(angle) - 1j * z_line * current * np.sin(angle)
    edge_current = current * np.cos(angle) - 1j * voltage / z_line * np.sin(angle)
    return edge_voltage + edge_current, edge_voltage - edge_current


def scattering(grid: Grid, records: list[Record], f: Array) -> Array:
    """S[frequency, to, from] at the board's edge. Solving for all drives at once cancels the loads' mismatch."""
    board = strips()
    incident, reflected = waves_at_edge(grid, records, with_loss(f, board.stop - board.start, board.length))
    is_whole_board = incident.shape[1] == 4
    if is_whole_board:
        return np.asarray(reflected @ np.linalg.inv(incident))

    even = reflected[..., :2] @ np.linalg.inv(incident[..., :2])
    odd = reflected[..., 2:] @ np.linalg.inv(incident[..., 2:])
    same_side = np.add(even, odd) / 2
    across = np.subtract(even, odd) / 2

    # Ports 4 and 3 are the images of ports 1 and 2.
    return np.block([[same_side, across[:, :, ::-1]], [across[:, ::-1], same_side[:, ::-1, ::-1]]])
