"""Times openEMS on an exported launch and a given grid, and prints its fastest engine. See OpenEmsSpeed.cs.

The Python interface cannot choose an engine, so the model goes to the openEMS program as a file.
"""
import json
import os
import re
import subprocess
import sys
from typing import Any
from xml.etree import ElementTree

import numpy as np


def launch_on(em_folder: str, lines: list[list[float]]) -> Any:
    """The exported launch's bodies, driven from the feed, with that port's probes."""
    sys.path.insert(0, em_folder)
    from ratrace_openems import command, copper, grid, probes, structure

    scene = command.read_board().scenes["launch"]
    given = grid.Grid([np.array(each) for each in lines])
    csx = structure.Structure(scene, given, [copper.Copper(sheet, given, 0) for sheet in scene.sheets]).csx

    # The source and the probes must fit between the station and this grid's wall.
    feed = scene.ports[1]
    feed.station[0] = lines[0][-2 - grid.PROBED_CELLS - grid.CELLS_BEHIND_A_SOURCE]
    probes.add_source(csx, given, feed)
    probes.add_probes(csx, given, feed, is_halved=True)
    return csx


def write_run(path: str, csx: Any, job: dict[str, Any]) -> None:
    csx.Write2XML(path)
    run = ElementTree.Element("openEMS")
    fdtd = ElementTree.SubElement(run, "FDTD", NumberOfTimesteps=str(job["steps"]), TimeStep=str(job["step_s"]),
                                  endCriteria="1e-30", OverSampling="2")
    ElementTree.SubElement(fdtd, "Excitation", Type="0", f0="0", fc=str(job["pulse_hz"]))
    ElementTree.SubElement(fdtd, "BoundaryCond", xmin="MUR", xmax="MUR", ymin="PMC", ymax="MUR", zmin="MUR", zmax="MUR")
    run.append(ElementTree.parse(path).getroot())
    ElementTree.ElementTree(run).write(path)


def seconds_stepping(path: str, engine: str, job: dict[str, Any]) -> float:
    command = ["openEMS", path, f"--engine={engine}", f"--numThreads={job['threads']}"]
    output = subprocess.run(command, cwd=os.path.dirname(path), capture_output=True, text=True, check=True).stdout
    cells = np.prod([len(lines) for lines in job["lines_mm"]])
    timed = re.search(r"Time for (\d+) iterations with (\S+) cells : (\S+) sec", output)
    if not timed or int(timed[1]) != job["steps"] or not np.isclose(float(timed[2]), cells):
        sys.exit(f"openEMS did not take {job['steps']} steps on {cells} cells:\n{output}")
    return float(timed[3])


def main(em_folder: str, job_path: str) -> None:
    with open(job_path, encoding="utf-8") as file:
        job = json.load(file)
    path = os.path.join(os.path.dirname(job_path), "run.xml")
    write_run(path, launch_on(em_folder, job["lines_mm"]), job)

    # The last two use one thread whatever they are given, and may still be the fastest.
    engines = ["multithreaded", "sse-compressed", "sse"]
    seconds, engine = min((seconds_stepping(path, engine, job), engine) for engine in engines * job["repeats"])
    print(json.dumps({"seconds": seconds, "engine": engine}))


main(*sys.argv[1:])
