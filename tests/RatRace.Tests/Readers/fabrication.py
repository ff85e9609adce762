"""Prints the area of the top copper as ezdxf reads the DXF and as gerbv draws the Gerber."""
import json
import subprocess
import sys

import ezdxf
import numpy
from PIL import Image
from shapely.geometry import Polygon

DPI = 600
folder, name = sys.argv[1:]
drawing = ezdxf.readfile(f"{folder}/{name}.dxf")
audit = drawing.audit()
copper = Polygon()
for contour in drawing.modelspace().query('LWPOLYLINE[layer=="TOP_COPPER"]'):
    copper = copper.symmetric_difference(Polygon(contour.get_points("xy")))
pieces = ezdxf.readfile(f"{folder}/em/{name}.dxf").modelspace().query('POLYLINE[layer=="TOP_COPPER"]')
signal = [Polygon([(p.x, p.y) for p in piece.points()]) for piece in pieces]
png = f"{folder}/gerbv.png"
white_on_black = ["-b", "#000000", "-f", "#FFFFFFFF"]
gerber = f"{folder}/gerber/{name}.GTL"
subprocess.run(["gerbv", "-x", "png", "-a", f"--dpi={DPI}", *white_on_black, "-o", png, gerber], check=True)
pixels = numpy.asarray(Image.open(png).convert("L")).sum() / 255
print(json.dumps({
    "faults": len(audit.errors) + len(audit.fixes),
    "dxf": copper.area,
    "em": sum(p.area for p in signal),
    "gerber": pixels * (25.4 / DPI) ** 2,
}))
