"""Reads em/NAME-ground.dxf as a field solver's importer would: each polyline is filled."""
import json
import sys

import ezdxf
from shapely.geometry import Point, Polygon
from shapely.ops import unary_union

drawing = ezdxf.readfile(sys.argv[1]).modelspace()
polygons = [Polygon([(p.x, p.y) for p in line.points()]) for line in drawing.query('POLYLINE[layer=="BOTTOM_COPPER"]')]
vias = [Point(c.dxf.center.x, c.dxf.center.y).buffer(c.dxf.radius) for c in drawing.query('CIRCLE[layer=="DRILLS"]')]
ground = unary_union(polygons)
print(json.dumps({
    "polygons": len(polygons),
    "filled_mm2": ground.area,
    "vias_on_copper": sum(ground.contains(via) for via in vias),
}))
