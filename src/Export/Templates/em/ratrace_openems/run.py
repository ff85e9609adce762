"""A scene on its grid, and one whole run of it in openEMS."""
import contextlib
import math
import os
import tempfile
from typing import Iterator, NamedTuple

import numpy as np
from openEMS import openEMS

from .bodies import Array, X, Y, Z
from .copper import Copper
from .grid import GridPlan
from .probes import add_probes, add_source
from .scene import LIGHT, Port, Scene
from .structure import Structure

COURANT_SHARE = 0.98


class Failure(Exception):
    """Its message is for the user."""


class Record(NamedTuple):
    """The samples [port, probe, sample] of one run."""

    times: Array
    values: Array

    def without_last(self, share: float) -> "Record":
        kept = round(self.times.shape[-1] * (1 - share))
        return Record(self.times[..., :kept], self.values[..., :kept])


class Timing(NamedTuple):
    """The highest frequency of a Gaussian pulse, and for how many seconds a run goes on after it."""

    bandwidth: float
    ringing: float

    @property
    def pulse(self) -> float:
        return 9 / (math.pi * self.bandwidth)  # as openEMS makes it

    @property
    def duration(self) -> float:
        return self.pulse + self.ringing


@contextlib.contextmanager
def quiet_folder(log_path: str) -> Iterator[str]:
    """A folder for one run. openEMS prints from C++, and leaves the process in that folder; this undoes both."""
    before = os.getcwd()
    with tempfile.TemporaryDirectory(prefix="ratrace-") as folder, open(log_path, "ab") as log:
        console = {stream: os.dup(stream) for stream in (1, 2)}
        try:
            for stream in console:
                os.dup2(log.fileno(), stream)
            yield os.path.realpath(folder)
        finally:
            for stream, saved in console.items():
                os.dup2(saved, stream)
                os.close(saved)
            os.chdir(before)


def read_whole(folder: str, probes: list[list[str]], duration: float) -> Record:
    """A newer openEMS returns as usual after Ctrl-C, and only its records show that it stopped early."""
    def rows(name: str) -> list[list[str]]:
        with open(os.path.join(folder, name), encoding="ascii", errors="replace") as file:
            return [line.split() for line in file if not line.startswith("%")]

    stopped = Failure("openEMS stopped before the end of its run, so no result is written.")
    try:
        tables = np.array([[rows(name) for name in names] for names in probes], dtype=float)
        record = Record(times=tables[:, :, :, 0], values=tables[:, :, :, 1])
        interval = record.times[0, 0, 1] - record.times[0, 0, 0]
    except (OSError, ValueError, IndexError) as error:
        raise stopped from error

    # The last sample of a whole run is within one interval, and a time step, of its end.
    if record.times[..., -1].min() < duration - 2 * interval:
        raise stopped
    if not np.isfinite(record.values).all():
        raise Failure("The run was unstable, so no result is written. Try another --fineness.")
    return record


class Model:
    """A strip that falls badly between lines would be cut at a mitre, so its cells are tightened until none is."""

    def __init__(self, scene: Scene, fineness: float) -> None:
        self.scene = scene
        sheets = [sheet for sheet in scene.sheets if not scene.is_floor(sheet)]
        for tightness in np.geomspace(1, 2, 12):
            self.grid = GridPlan(scene, fineness, tightness).grid()
            self.coppers = [Copper(sheet, self.grid, scene.further_for_current) for sheet in sheets]
            if self.coppers[0].is_whole(self.grid):
                return
        raise Failure("No grid keeps the top copper in one piece. Try another --fineness.")

    def wall(self, axis: int, sign: int) -> str:
        wall = self.scene.walls.get((axis, sign))
        if wall is None:
            return "MUR"
        return "PEC" if wall.is_electric else "PMC"

    def run(self, driven: Port, timing: Timing, threads: int, log_path: str) -> Record:
        """The pulse leaves some charge behind, so the energy never falls, and only the time can end a run."""
        csx = Structure(self.scene, self.grid, self.coppers).csx
        add_source(csx, self.grid, driven)
        probes = [add_probes(csx, self.grid, port, is_halved=self.wall(port.across, -1) == "PMC")
                  for port in self.scene.ports]

        # The materials at the copper's edges keep Courant's step stable. openEMS's own estimate is a third of it.
        step = COURANT_SHARE / LIGHT / math.hypot(*(1 / np.diff(lines).min() for lines in self.grid.lines))
        fdtd = openEMS(NrTS=math.ceil(timing.duration / step), TimeStep=step, EndCriteria=1e-30, OverSampling=4)
        fdtd.SetGaussExcite(0, timing.bandwidth)
        fdtd.SetBoundaryCond([self.wall(axis, sign) for axis in (X, Y, Z) for sign in (-1, 1)])
        fdtd.SetCSX(csx)
        with quiet_folder(log_path) as folder:
            fdtd.Run(folder, numThreads=threads)
            del fdtd  # which closes the probes' files
            return read_whole(folder, probes, timing.duration)
