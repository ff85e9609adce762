"""Sets the DXF's ground and drills beside the Gerber and the drill file, and looks under each pin."""
import json
import math
import pathlib
import re
import subprocess
import sys

import ezdxf
import numpy
from PIL import Image, ImageDraw, ImageFilter
from shapely.geometry import Polygon

DPI = 600
PIXEL = 25.4 / DPI
UNDER_PIN_MM = 1

folder = pathlib.Path(sys.argv[1])
report = json.loads((folder / "report.json").read_text(encoding="utf-8"))
name = report["name"]


def rendered(extension):
    png = folder / f"{extension}.png"
    window = "x".join(f"{(report['board'][side] + 1) / 25.4:.6f}" for side in ("width_mm", "height_mm"))
    view = [f"--dpi={DPI}", "--border=0", "--origin=0x0", f"--window_inch={window}", "-b", "#000000", "-f", "#FFFFFFFF"]
    subprocess.run(["gerbv", "-x", "png", *view, "-o", png, folder / "gerber" / f"{name}.{extension}"], check=True)
    return numpy.asarray(Image.open(png).convert("L")) > 127


def under_pin(pixels, port):
    turn = math.radians(port["direction_deg"])
    x = port["x_mm"] - UNDER_PIN_MM * math.cos(turn)
    y = port["y_mm"] - UNDER_PIN_MM * math.sin(turn)
    return bool(pixels[len(pixels) - round(y / PIXEL), round(x / PIXEL)])


def pixels_unlike(polygon, pixels):
    """A difference no thicker than the rasters' rounding is not counted."""
    painted = Image.new("1", pixels.shape[::-1])
    for contour in (polygon.exterior, *polygon.interiors):
        corners = [(x / PIXEL - 0.5, len(pixels) - y / PIXEL - 0.5) for x, y in contour.coords]
        ImageDraw.Draw(painted).polygon(corners, fill=int(contour == polygon.exterior))
    unlike = Image.fromarray((numpy.asarray(painted) ^ pixels).astype("uint8"))
    return int(numpy.asarray(unlike.filter(ImageFilter.MinFilter(3))).sum())


def drilled():
    text = (folder / "gerber" / f"{name}.XLN").read_text()
    for tool, size in re.findall(r"^(T\d+)C([\d.]+)$", text, re.M):
        hits = re.search(rf"^{tool}\n((?:X.*\n)+)", text, re.M)[1]
        yield from ((float(x), float(y), float(size)) for x, y in re.findall(r"X([\d.]+)Y([\d.]+)", hits))


drawing = ezdxf.readfile(folder / f"{name}.dxf").modelspace()
contours = [contour.get_points("xy") for contour in drawing.query('LWPOLYLINE[layer=="BOTTOM_COPPER"]')]
plane, *openings = sorted(contours, key=lambda contour: -Polygon(contour).area)
ground = Polygon(plane, openings)
circles = [(c.dxf.center.x, c.dxf.center.y, 2 * c.dxf.radius) for c in drawing.query('CIRCLE[layer=="DRILLS"]')]
under_lines = rendered("G2L" if report["build"]["layers"] > 2 else "GBL")
bare = rendered("GBL") & rendered("GBS")
print(json.dumps({
    "ground_mm2": ground.area,
    "ground_pixels_unlike_gerber": pixels_unlike(ground, under_lines),
    "circles": len(circles),
    "circles_are_the_drill_file": sorted(circles) == sorted(drilled()),
    "bare_under_pins": [under_pin(bare, port) for port in report["ports"]],
    "relieved_pins": sum(not under_pin(under_lines, port) for port in report["ports"]),
}))
