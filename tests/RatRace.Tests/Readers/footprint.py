"""Loads the footprint in KiCad, and prints how its copper differs from the DXF's signal copper.

Within the launches the footprint has plain feeds, and is compared with those.
"""
import json
import math
import sys

import ezdxf
import pcbnew
from shapely.geometry import LineString, Polygon, box
from shapely.ops import unary_union

mm = pcbnew.ToMM


def shapes_on(footprint, layer):
    shapes = [item for item in footprint.GraphicalItems() if item.GetClass() == "MGRAPHIC"]
    return [shape for shape in shapes if shape.GetLayer() == layer]


def footprint_copper(footprint):
    """With y upwards, as in the DXF."""
    pieces = []
    for shape in shapes_on(footprint, pcbnew.F_Cu):
        outline = shape.GetPolyShape().Outline(0)
        corners = [outline.CPoint(i) for i in range(outline.PointCount())]
        pieces.append(Polygon([(mm(corner.x), -mm(corner.y)) for corner in corners]))
    for pad in footprint.Pads():
        x, y = mm(pad.GetPosition())
        width, height = mm(pad.GetSize())
        pieces.append(box(x - width / 2, -y - height / 2, x + width / 2, -y + height / 2))
    return unary_union(pieces)


def dxf_signal(path):
    """The largest piece of top copper; the others are the connectors' ground pads."""
    top = Polygon()
    for contour in ezdxf.readfile(path).modelspace().query('LWPOLYLINE[layer=="TOP_COPPER"]'):
        top = top.symmetric_difference(Polygon(contour.get_points("xy")))
    return max(getattr(top, "geoms", [top]), key=lambda piece: piece.area)


def along_feed(port, start, width):
    """A strip from some depth inside the edge to the launch's end."""
    turn = math.radians(port["direction_deg"])
    depths = (start, port["launch_mm"])
    ends = [(port["x_mm"] - depth * math.cos(turn), port["y_mm"] - depth * math.sin(turn)) for depth in depths]
    return LineString(ends).buffer(width / 2, cap_style=2)


def main(folder, name):
    footprint = pcbnew.PCB_PLUGIN().FootprintLoad(folder, name)
    copper = footprint_copper(footprint)
    with open(f"{folder}/report.json", encoding="utf-8") as file:
        report = json.load(file)
    ports, rules = report["ports"], report["rules"]
    launches = unary_union([along_feed(port, 0, 2 * port["launch_mm"]) for port in ports])
    feeds = [along_feed(port, rules["min_edge_mm"], port["width_mm"] + 2 * rules["etch_mm"]) for port in ports]
    print(json.dumps({
        "difference": copper.symmetric_difference(dxf_signal(f"{folder}/{name}.dxf")).difference(launches).area,
        "unlike_plain_feeds": copper.intersection(launches).symmetric_difference(unary_union(feeds)).area,
        "pads": sorted(pad.GetNumber() for pad in footprint.Pads()),
        "net_tie": footprint.IsNetTie(),
        "value": footprint.GetValue(),
        "mask": bool(shapes_on(footprint, pcbnew.F_Mask)),
        "courtyard": bool(shapes_on(footprint, pcbnew.F_CrtYd)),
    }))


main(*sys.argv[1:])
