"""Loads the footprint in KiCad, and prints how its copper differs from the DXF's signal copper."""
import json
import sys

import ezdxf
import pcbnew
from shapely.geometry import Polygon, box
from shapely.ops import unary_union

folder, name = sys.argv[1:]
footprint = pcbnew.PCB_PLUGIN().FootprintLoad(folder, name)
mm = pcbnew.ToMM
shapes = [item for item in footprint.GraphicalItems() if item.GetClass() == "MGRAPHIC"]
copper = []
for shape in (s for s in shapes if s.GetLayer() == pcbnew.F_Cu):
    outline = shape.GetPolyShape().Outline(0)
    copper.append(Polygon([(mm(outline.CPoint(i).x), -mm(outline.CPoint(i).y)) for i in range(outline.PointCount())]))
for pad in footprint.Pads():
    (x, y), (w, h) = mm(pad.GetPosition()), mm(pad.GetSize())
    copper.append(box(x - w / 2, -y - h / 2, x + w / 2, -y + h / 2))

top = Polygon()
for contour in ezdxf.readfile(f"{folder}/{name}.dxf").modelspace().query('LWPOLYLINE[layer=="TOP_COPPER"]'):
    top = top.symmetric_difference(Polygon(contour.get_points("xy")))
signal = max(getattr(top, "geoms", [top]), key=lambda piece: piece.area)
print(json.dumps({
    "difference": unary_union(copper).symmetric_difference(signal).area,
    "pads": sorted(pad.GetNumber() for pad in footprint.Pads()),
    "net_tie": footprint.IsNetTie(),
    "value": footprint.GetValue(),
    "mask": any(s.GetLayer() == pcbnew.F_Mask for s in shapes),
    "courtyard": any(s.GetLayer() == pcbnew.F_CrtYd for s in shapes),
}))
