"""Spectra of records that were stopped while the board still rang."""
import numpy as np

from common import Record
from startup import Array


def decaying_modes(ringing: Array) -> tuple[Array, Array]:
    """By a matrix pencil: each mode's factor per sample, and its amplitude [probe, mode] at the last sample."""
    probes, samples = ringing.shape
    depth = samples // 3
    hankel = np.vstack([ringing[:, k:samples - depth + k + 1] for k in range(depth)])
    u, sizes, vt = np.linalg.svd(hankel[:, :-1], full_matrices=False)
    rank = np.count_nonzero(sizes > 1e-5 * sizes[0])
    basis = u[:, :rank]
    one_step = basis.T @ hankel[:, 1:] @ vt[:rank].T / sizes[:rank]
    poles, modes = np.linalg.eig(one_step)
    amplitudes = (basis[-probes:] @ modes) * np.linalg.solve(modes, basis.T @ hankel[:, -1])
    return poles, amplitudes


def continued_spectra(record: Record, f: Array, quiet_from: float) -> Array:
    """Fourier transforms [probe, frequency], with the ringing after the last sample summed. Probes share one scale."""
    values = record.values
    samples = values.shape[1]
    interval = (record.times[0, -1] - record.times[0, 0]) / (samples - 1)
    delay = np.exp(-2j * np.pi * f * interval)
    recorded = values @ delay ** np.arange(samples)[:, None]

    # Once the source is quiet the record is a sum of decaying modes, and each one's future is a geometric series.
    end_of_pulse = int(np.searchsorted(record.times[0], quiet_from))
    poles, amplitudes = decaying_modes(values[:, end_of_pulse:])
    ratio = np.outer(poles, delay)
    future = amplitudes @ (ratio / (1 - ratio)) * delay ** (samples - 1)

    start = np.exp(-2j * np.pi * np.outer(record.times[:, 0], f))
    return np.asarray((recorded + future) * start)
