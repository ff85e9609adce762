"""From the probes' records in time to S-parameters at the board's edge, with loss and without."""
import numpy as np

from board import Z0
from board_lines import with_loss
from board_ringing import continued_spectra
from common import Record
from cut import CUT, LENGTHS, OUTLINE, PORT_COUNT, WIDTHS
from cut_grid import Grid
from cut_model import PULSE_LENGTH
from startup import Array, X
from volume_ports import Line, line_of, refer_to, scattering_between


def port_spectra(record: Record, f: Array) -> Array:
    """[port, frequency, probe], with each current outwards along its feed."""
    probes = len(record.values) // PORT_COUNT
    is_current = np.arange(probes) % 2 == 1
    scales = np.tile(np.where(is_current, Z0, 1), PORT_COUNT)[:, None]
    scaled = continued_spectra(Record(record.times, record.values * scales), f, quiet_from=PULSE_LENGTH)
    spectra = (scaled / scales).reshape(PORT_COUNT, probes, -1).transpose(0, 2, 1)
    spectra[PORT_COUNT // 2:, :, is_current] *= -1
    return np.asarray(spectra)


def lossless_scattering(grid: Grid, records: list[Record], f: Array) -> Array:
    """S[frequency, to, from] of the model itself. Two runs are those of the inputs, whose images are the other two."""
    runs = [port_spectra(record, f) for record in records]
    if len(runs) < PORT_COUNT:
        runs += [run[::-1] for run in runs]

    def feed(port: int) -> Line:
        probes = np.stack([run[port] for run in runs], axis=1)
        line = line_of(probes, grid.port.probes, OUTLINE[X, 1], f)

        # The grid gives the two feeds slightly different impedances, so their waves are scaled to carry like power.
        root = np.sqrt(line.impedance)[:, None]
        waves = Line(line.impedance, line.incident / root, line.reflected / root)
        return refer_to(Z0, waves, CUT["feed_ohm"], f.real)

    return scattering_between([feed(port) for port in range(PORT_COUNT)])


def scattering(grid: Grid, records: list[Record], f: Array) -> Array:
    """The same of the real board."""
    return lossless_scattering(grid, records, with_loss(f, WIDTHS, LENGTHS))
