"""Closed forms for the board's lines, and their loss."""
import math

import numpy as np

from board import BOARD, COPPER, ER, H
from startup import Array, ETA, LIGHT


def impedance_in_air(u: float) -> float:
    """Hammerstad and Jensen, 1980, for a thin strip that is u heights wide."""
    shape = 6 + (2 * math.pi - 6) * math.exp(-((30.666 / u) ** 0.7528))
    return ETA / (2 * math.pi) * math.log(shape / u + math.sqrt(1 + 4 / u**2))


def effective_permittivity(u: float) -> float:
    """From the same paper, for the same strip."""
    a = 1 + math.log((u**4 + (u / 52) ** 2) / (u**4 + 0.432)) / 49 + math.log(1 + (u / 18.1) ** 3) / 18.7
    b = 0.564 * ((ER - 0.9) / (ER + 3)) ** 0.053
    return float((ER + 1) / 2 + (ER - 1) / 2 * (1 + 10 / u) ** (-a * b))


def closed_form(width: float) -> tuple[float, float]:
    """A strip's impedance in air and effective permittivity. Its thickness acts as extra width."""
    u = width / H
    thickness = COPPER / H
    extra = 0.0
    if thickness:
        extra = thickness / math.pi * math.log(1 + 4 * math.e * math.tanh(math.sqrt(6.517 * u)) ** 2 / thickness)
    z_air = impedance_in_air(u + extra)
    u_on_laminate = u + extra * (1 + 1 / math.cosh(math.sqrt(ER - 1))) / 2
    return z_air, effective_permittivity(u_on_laminate) * (z_air / impedance_in_air(u_on_laminate)) ** 2


def with_loss(f: Array, widths: Array, lengths: Array) -> Array:
    """The complex frequencies at which a lossless board of these lines behaves as the real one does at f.

    openEMS's own models fit badly: a conductivity gives the loss tangent at one frequency only, and
    a conducting sheet's loss depends on the grid. So every line gets the board's mean closed-form
    α/β instead, and the delay of smooth copper's internal inductance. Thickness is the grid's to model.
    What the other materials add is ratrace's own figure, which this run does not check.
    """
    z_air, eps_eff = np.array([closed_form(width) for width in widths]).T

    filling = np.average(ER * (eps_eff - 1) / (eps_eff * (ER - 1)), weights=lengths) if ER > 1 else 1.0
    dielectric = -0.5j * filling * BOARD["loss_tangent"]

    # Hammerstad and Jensen's factor for the current's crowding to the edges.
    crowding = np.average(np.exp(-1.2 * (z_air / ETA) ** 0.7) / (z_air * widths), weights=lengths)
    copper_siemens = 5.8e7
    surface_resistance = np.sqrt(np.pi * f * 4e-7 * np.pi / copper_siemens) if COPPER else 0.0
    conductor = (1 - 1j) * surface_resistance * crowding * LIGHT / (2 * np.pi)

    known, delay, loss = np.array(BOARD["materials"]).T
    materials = np.interp(f, known, delay) - 1j * np.interp(f, known, loss)
    return np.asarray(f * (1 + dielectric + materials) + conductor)
