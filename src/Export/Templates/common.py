"""What every openEMS script needs."""
import contextlib
import os
import tempfile
from typing import Iterator, NamedTuple

import numpy as np

from startup import Array, HERE


class Record(NamedTuple):
    """The samples [probe, sample] of some probes in one run."""

    times: Array
    values: Array

    @staticmethod
    def read(folder: str, probes: list[str]) -> "Record":
        tables = np.array([np.loadtxt(os.path.join(folder, name), comments="%") for name in probes])
        return Record(times=tables[..., 0], values=tables[..., 1])

    def without_last(self, parts: int) -> "Record":
        """Without the last of so many equal parts of its time."""
        kept = self.times.shape[1] * (parts - 1) // parts
        return Record(self.times[:, :kept], self.values[:, :kept])


def rectangles(values: Array, wanted: Array) -> Iterator[tuple[int, int, int, int]]:
    """Cover the wanted cells with blocks (i, j, i past the end, j past the end) of equal values."""
    left = wanted.copy()
    for i, j in np.argwhere(wanted):
        if not left[i, j]:
            continue
        j_end = j + 1
        while j_end < left.shape[1] and left[i, j_end] and np.all(values[i, j_end] == values[i, j]):
            j_end += 1
        i_end = i + 1
        while i_end < len(left) and left[i_end, j:j_end].all() and np.all(values[i_end, j:j_end] == values[i, j]):
            i_end += 1
        left[i:i_end, j:j_end] = False
        yield i, j, i_end, j_end


@contextlib.contextmanager
def quiet_folder(log_path: str) -> Iterator[str]:
    """A folder for one run. openEMS prints from C++, and leaves the process in that folder; this undoes both."""
    with tempfile.TemporaryDirectory(prefix="ratrace-") as folder:
        console = {stream: os.dup(stream) for stream in (1, 2)}
        try:
            with open(log_path, "ab") as log:
                for stream in console:
                    os.dup2(log.fileno(), stream)
            yield os.path.realpath(folder)
        finally:
            for stream, saved in console.items():
                os.dup2(saved, stream)
                os.close(saved)
            os.chdir(HERE)
