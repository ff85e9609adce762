"""Touchstone files, as ratrace writes them."""
import numpy as np

from .bodies import Array

OPTIONS = "# Hz S RI R"


def write(path: str, comment: str, f: Array, s: Array, references: list[float]) -> None:
    """Version 1.1 of the format lists each port's reference impedance, where they differ."""
    ohms = references if len(set(references)) > 1 else references[:1]
    with open(path, "w", encoding="ascii", newline="\n") as file:
        file.write(f"! openEMS; {comment}\n{OPTIONS} {' '.join(f'{each:.12g}' for each in ohms)}\n")
        for frequency, matrix in zip(f, s):
            rows = [matrix.T.flat] if len(matrix) == 2 else matrix  # a two-port goes by columns, on one line
            lines = (" ".join(f"{value.real: .6e} {value.imag: .6e}" for value in row) for row in rows)
            file.write(f"{frequency:.15g} " + "\n  ".join(lines) + "\n")


def read(path: str, references: list[float]) -> tuple[Array, Array]:
    """f and S, of three ports or more. Raises ValueError for other options or other reference impedances."""
    with open(path, encoding="utf-8") as file:
        options, *lines = filter(None, (line.partition("!")[0].strip() for line in file))
    if not np.allclose(np.array(options.removeprefix(OPTIONS).split(), dtype=float), references):
        raise ValueError("other reference impedances")
    ports = len(references)
    rows = np.array(" ".join(lines).split(), dtype=float).reshape(-1, 1 + 2 * ports**2)
    return rows[:, 0], (rows[:, 1::2] + 1j * rows[:, 2::2]).reshape(-1, ports, ports)
