"""Times openEMS on a launch script's model and a given grid, and prints its fastest engine. See OpenEmsSpeed.cs.

The Python interface cannot choose an engine, so the model goes to the openEMS program as a file.
"""
import json
import os
import re
import runpy
import subprocess
import sys
from typing import Any
from xml.etree import ElementTree

import numpy as np


def model_on(script: dict[str, Any], lines: list[list[float]]) -> Any:
    """The script's bodies, with one current and two voltages probed at each port."""
    grid = script["Grid"](script["Shapes"](script["LAUNCH"]["mounted"]), 1)
    x, y, grid.z = map(np.array, lines)
    grid.lines = (x, y, grid.z)
    grid.ports = (script["PortLines"](x[3::-1], probed=2), script["PortLines"](x[-6:], probed=2))
    return script["Model"](grid, script["FEED"])


def write_run(path: str, model: Any, job: dict[str, Any]) -> None:
    model.csx.Write2XML(path)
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


def main(script_path: str, job_path: str) -> None:
    with open(job_path, encoding="utf-8") as file:
        job = json.load(file)
    path = os.path.join(os.path.dirname(job_path), "run.xml")
    write_run(path, model_on(runpy.run_path(script_path), job["lines_mm"]), job)

    # The last two use one thread whatever they are given, and may still be the fastest.
    engines = ["multithreaded", "sse-compressed", "sse"]
    seconds, engine = min((seconds_stepping(path, engine, job), engine) for engine in engines * job["repeats"])
    print(json.dumps({"seconds": seconds, "engine": engine}))


main(*sys.argv[1:])
