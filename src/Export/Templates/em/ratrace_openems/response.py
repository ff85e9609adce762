"""From the probes' spectra to S-parameters, which are indexed [frequency, to, from] in the order of the ports."""
import numpy as np

from .bodies import Array
from .run import Model
from .scene import Port
from .spectra import Spectra


def line_constant(changes: Array, causes: Array, f: Array) -> Array:
    """A cell's L or C times 2π, as a parabola in frequency, by least squares over the runs and the probes.

    The change from one probe to the next vanishes towards 0 Hz, so the higher frequencies count for more.
    """
    ratios = (changes * causes.conj()).sum(axis=(0, 1)) / (abs(causes) ** 2).sum(axis=(0, 1))
    return np.asarray(np.polyfit(f, ratios.imag / f, deg=2, w=f))


def renormalised(incident: Array, reflected: Array, before: Array, after: float) -> tuple[Array, Array]:
    """Power waves, from one impedance to another."""
    mismatch = (before - after) / (before + after)
    passed = np.sqrt(1 - mismatch**2)
    return (incident + mismatch * reflected) / passed, (reflected + mismatch * incident) / passed


class Response:
    def __init__(self, model: Model, runs: dict[int, Spectra]) -> None:
        """runs are by the number of the port that was driven."""
        self.model = model
        self.runs = runs

        # The telegrapher's equations hold from probe to probe, and give each port's line as this grid has it.
        f = model.scene.sweep
        self.lines = {}
        for port, (voltages, currents) in zip(model.scene.ports, self.at_ports(f)):
            inductance = line_constant(np.diff(voltages, axis=1), currents, f)
            capacitance = line_constant(np.diff(currents, axis=1), voltages[:, 1:-1], f)
            self.lines[port] = inductance, capacitance

    def at_ports(self, f: Array) -> list[tuple[Array, Array]]:
        """Each port's voltages and currents [run, probe, frequency]. An undriven port takes its image's run."""
        scene = self.model.scene
        numbers = [port.number for port in scene.ports]
        runs = {driven: spectra(f) for driven, spectra in self.runs.items()}
        images = {**scene.images, **{image: port for port, image in scene.images.items()}}
        for number in set(numbers) - set(runs):
            runs[number] = runs[images[number]][[numbers.index(images.get(each, each)) for each in numbers]]
        by_port = np.stack(list(runs.values()), axis=1)
        return [(probes[:, 0::2], probes[:, 1::2] / port.reference_ohm) for port, probes in zip(scene.ports, by_port)]

    def __call__(self, f: Array) -> Array:
        """Of the real materials. The model is lossless, and has their delay and loss at a complex frequency.

        openEMS's own materials fit badly: a conductivity gives the loss tangent at one frequency only, and a conducting
        sheet's loss depends on the grid.
        """
        return self.as_modelled(f * self.model.scene.materials.at(f))

    def as_modelled(self, f: Array) -> Array:
        # Solving for all drives at once cancels what the walls send back along the lines.
        ports = self.model.scene.ports
        waves = np.array([self.waves(port, *probes, f) for port, probes in zip(ports, self.at_ports(f))])
        incident, reflected = waves.transpose(1, 3, 0, 2)
        s = reflected @ np.linalg.inv(incident)

        # A microstrip's voltage is not quite the root of its power. The scene is reciprocal, which settles the scale.
        return np.asarray((s + s.transpose(0, 2, 1)) / 2)

    def waves(self, port: Port, voltages: Array, currents: Array, f: Array) -> tuple[Array, Array]:
        """The incident and reflected waves [run, frequency]."""
        inductance, capacitance = (np.polyval(parabola, f.real) for parabola in self.lines[port])
        impedance = np.sqrt(inductance / capacitance)
        cell_angle = 2 * np.arcsin(f * np.sqrt(inductance * capacitance) / 2)

        # Each current and the voltages beside it give both waves, which are moved to the plane and averaged.
        lines = self.model.grid.lines[port.axis]
        first = self.model.grid.line_at(port.axis, port.station[port.axis])
        cells_to_plane = (lines[first] - port.plane) / (lines[first + port.outwards] - lines[first])
        delay = np.exp(-1j * np.outer(cells_to_plane + 0.5 + np.arange(currents.shape[1]), cell_angle))
        between = (voltages[:, 1:] + voltages[:, :-1]) / (2 * np.cos(cell_angle / 2))
        incident = ((between + impedance * currents) * delay).mean(axis=1) / np.sqrt(impedance)
        reflected = ((between - impedance * currents) / delay).mean(axis=1) / np.sqrt(impedance)

        # A feed takes the impedance of ratrace's line model, which has the real materials.
        if port.line_ohm:
            impedance = port.line_ohm.at(f.real).real
        if port.lead:
            lead_ohm, gamma_length = port.lead
            incident, reflected = renormalised(incident, reflected, impedance, lead_ohm)
            passed = np.exp(-gamma_length.at(f.real))
            incident, reflected, impedance = incident / passed, reflected * passed, np.array(lead_ohm)
        return renormalised(incident, reflected, impedance, port.reference_ohm)
