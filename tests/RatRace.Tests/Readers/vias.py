"""Measures a two-layer board's vias in its Gerber and drill files. usage: vias.py FOLDER NAME"""

import json
import pathlib
import re
import sys

from shapely.geometry import Point, Polygon, box

folder, name = sys.argv[1:]


def lines(extension):
    return pathlib.Path(folder, "gerber", f"{name}.{extension}").read_text().splitlines()


def layer(extension):
    """Its image without the via pads, and the centres of those."""
    image, via_pads = Polygon(), set()
    apertures, function, aperture, contour, is_dark = {}, "", None, [], True
    for line in lines(extension):
        if "TA.AperFunction" in line:
            function = line
        elif defined := re.fullmatch(r"%ADD(\d+)([CR]),([\d.]+)X?([\d.]*)\*%", line):
            apertures[defined[1]] = ("ViaPad" in function, defined[2], float(defined[3]), float(defined[4] or 0))
        elif selected := re.fullmatch(r"D(\d\d+)\*", line):
            aperture = apertures[selected[1]]
        elif line.startswith("%LP"):
            is_dark = line == "%LPD*%"
        elif line == "G37*":
            image = image.union(Polygon(contour)) if is_dark else image.difference(Polygon(contour))
            contour = []
        elif at := re.fullmatch(r"X(-?\d+)Y(-?\d+)D0(\d)\*", line):
            x, y = int(at[1]) / 1e6, int(at[2]) / 1e6
            if at[3] != "3":
                contour.append((x, y))
                continue
            is_via_pad, shape, width, height = aperture
            if is_via_pad:
                via_pads.add((x, y))
            elif shape == "C":
                image = image.union(Point(x, y).buffer(width / 2))
            else:
                image = image.union(box(x - width / 2, y - height / 2, x + width / 2, y + height / 2))
    return image, via_pads


def vias():
    tools, is_via, drill = {}, False, None
    for line in lines("XLN"):
        if "TA.AperFunction" in line:
            is_via = line == "; #@! TA.AperFunction,ViaDrill"
        elif tool := re.fullmatch(r"(T\d+)C([\d.]+)", line):
            tools[tool[1]] = float(tool[2]) if is_via else None
        elif line in tools:
            drill = tools[line]
        elif drill and (hit := re.fullmatch(r"X([\d.]+)Y([\d.]+)", line)):
            yield Point(float(hit[1]), float(hit[2])), drill


holes = list(vias())
coppers = [layer("GTL"), layer("GBL")]
masks = [layer("GTS")[0], layer("GBS")[0]]
open_sides = [sum(mask.contains(at.buffer(drill / 2)) for mask in masks) for at, drill in holes]
rings = [copper.boundary.distance(at) - drill / 2 for copper, _ in coppers for at, drill in holes]
result = {
    "open_on_one_side": open_sides.count(1),
    "tented": open_sides.count(0),
    "without_pad": sum((at.x, at.y) not in pads for _, pads in coppers for at, _ in holes),
    "least_ring_mm": min(rings),
}
print(json.dumps(result))
