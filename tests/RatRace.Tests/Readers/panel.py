"""Sets a sweep's panel beside its boards' own Gerbers as gerbv draws them, and measures what the router leaves."""
import json
import pathlib
import re
import subprocess
import sys

import numpy
from PIL import Image
from shapely.geometry import LineString, Point, Polygon, box
from shapely.ops import unary_union

DPI = 400
INCH = 25.4
LAYERS = ["GTL", "GBL", "GTS", "GBS", "GTO"]


def drawn(gerber, x, y, board):
    """The pixels of a board whose lower left corner lies at x, y."""
    png = sweep / "gerbv.png"
    window = f"--window_inch={board['width_mm'] / INCH:.7f}x{board['height_mm'] / INCH:.7f}"
    view = [f"--dpi={DPI}", "--border=0", f"--origin={x / INCH:.7f}x{y / INCH:.7f}", window]
    subprocess.run(["gerbv", "-x", "png", *view, "-b", "#000000", "-f", "#FFFFFFFF", "-o", png, gerber], check=True)
    return numpy.asarray(Image.open(png).convert("L")) > 127


def hits(drill_file):
    found = re.findall(r"^X([\d.]+)Y([\d.]+)", drill_file.read_text(), re.M)
    return [(float(x), float(y)) for x, y in found]


def laminate_left():
    """The profile's first contour, less the rest."""
    contours = []
    for x, y, pen in re.findall(r"^X(\d+)Y(\d+)D0([12])", (gerbers / "panel.GKO").read_text(), re.M):
        if pen == "2":
            contours.append([])
        contours[-1].append((int(x) / 1e6, int(y) / 1e6))
    return Polygon(contours[0]).difference(unary_union([Polygon(slot) for slot in contours[1:]]))


def edges_of(board):
    """Its outline, and a line just outside each edge, by the direction that the edge faces."""
    left, bottom = board["x_mm"], board["y_mm"]
    right, top = left + board["width_mm"], bottom + board["height_mm"]
    out = 0.05
    ends = {0: [(right + out, bottom), (right + out, top)], 90: [(left, top + out), (right, top + out)],
            180: [(left - out, bottom), (left - out, top)], 270: [(left, bottom - out), (right, bottom - out)]}
    return box(left, bottom, right, top), {degrees: LineString(line) for degrees, line in ends.items()}


def unlike_own_files(board, name):
    """The share of its lit pixels that differ, on the worst layer; and how many of its holes the panel lacks."""
    own = sweep / board["name"] / "gerber"
    shares = []
    for layer in layers:
        alone = drawn(own / f"{name}.{layer}", 0, 0, board)
        on_panel = drawn(gerbers / f"panel.{layer}", board["x_mm"], board["y_mm"], board)
        shares.append((alone ^ on_panel).sum() / alone.sum())
    moved = {(round(x + board["x_mm"], 3), round(y + board["y_mm"], 3)) for x, y in hits(own / f"{name}.XLN")}
    return max(shares), len(moved - set(hits(gerbers / "panel.XLN")))


def measured(board):
    outline, edges = edges_of(board)
    result = {"name": board["name"], "missing_mm2": outline.difference(laminate).area}
    port_sides = {0, 180}
    if (sweep / board["name"]).is_dir():
        report = json.loads((sweep / board["name"] / "report.json").read_text())
        port_sides = {port["direction_deg"] for port in report["ports"]}
        result["unlike"], result["holes_missing"] = unlike_own_files(board, report["name"])
    held = {degrees: edge.intersection(laminate).length for degrees, edge in edges.items()}
    result["held_at_ports_mm"] = sum(held[side] for side in port_sides)
    result["least_held_elsewhere_mm"] = min(length for side, length in held.items() if side not in port_sides)
    result["to_bites_mm"] = min(outline.distance(Point(at)) for at in hits(gerbers / "panel.NPTH.XLN"))
    return result


sweep = pathlib.Path(sys.argv[1])
layers = sys.argv[2:] or LAYERS
gerbers = sweep / "panel" / "gerber"
laminate = laminate_left()
print(json.dumps({
    "is_one_piece": laminate.geom_type == "Polygon",
    "bites_off_laminate": sum(not laminate.contains(Point(at).buffer(0.3)) for at in hits(gerbers / "panel.NPTH.XLN")),
    "boards": [measured(board) for board in json.loads((sweep / "panel" / "panel.json").read_text())["boards"]],
}))
