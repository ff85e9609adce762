"""The grid: square and even over the board, and ever sparser out to the absorbing walls.

Arrays over it are indexed [x, y]. A node is where two grid lines cross on the laminate's surface, and a link joins two
neighbouring nodes. Scales of ε and 1/μ on the links beside a strip put its edges where they are drawn.
"""
import math

import numpy as np

from board import BANDS, BOARD, ER, H
from openems import MAX_SCALE, MIN_SCALE, MIRROR_X, PORTS, WIDE
from openems_scales import edge_scales
from openems_copper import Spans, choose_grid, copper_edges, spans
from startup import Array, LIGHT


def graded(cell: float, growth: float) -> Array:
    """Distances of ever sparser lines, out to where an absorbing wall no longer loads the strips."""
    wavelength = LIGHT / BOARD["stop_hz"]
    reach = max(min(35 * H, wavelength / 3), 15 * H)
    longest = wavelength / 12 / ER**0.25
    cells = [cell]
    while sum(cells) < reach:
        cells.append(min(cells[-1] * growth, longest))
    return np.cumsum(cells)


class Grid:
    """Grid lines, the nodes on copper, and the material scales that put each edge in its place."""

    def __init__(self, fineness: float) -> None:
        wavelength = LIGHT / BANDS[-1] / math.sqrt(ER)
        self.pitch, y_offset = choose_grid(min(0.45 * H, wavelength / 80) / fineness)
        pitch = self.pitch

        layers = max(3, round(4 * fineness))
        air = H + graded(H / layers, 1 + 0.55 / fineness)
        self.z = (*np.linspace(0, H, layers + 1), *air)

        margin = graded(pitch, 1 + 0.45 / fineness)
        half_width = PORTS[0]["x_mm"] - MIRROR_X + 2 * H
        board_x = (np.arange(math.ceil(half_width / pitch)) + 0.5) * pitch
        right = np.concatenate([board_x, board_x[-1] + margin])
        self.x = np.concatenate([-right[::-1], right])

        bottom = min(y for _, y in BOARD["outer_mm"]) - 1.5 * H
        top = max(y for _, y in BOARD["outer_mm"]) + 1.5 * H
        board_y = np.arange(bottom // pitch, top // pitch + 1) * pitch + y_offset
        self.y = np.concatenate([board_y[0] - margin[::-1], board_y, board_y[-1] + margin])

        # Indices into x. The source stands well back, so that the probes see only the line's own mode.
        self.probe = len(right) + len(board_x) - 1
        self.source = min(self.probe + 1 + int(np.searchsorted(margin, 12 * H)), len(self.x) - 3)

        # Only straight feeds reach the graded margins, so copper can be laid out as if all lines were even.
        even_x = (np.arange(len(self.x)) - len(right) + 0.5) * pitch
        even_y = board_y[0] + (np.arange(len(self.y)) - len(margin)) * pitch
        edges = copper_edges(even_x[self.source] + 0.4 * pitch)
        rows = [spans(edges, 0, y) for y in even_y]
        columns = [spans(edges, 1, x) for x in even_x]

        self.copper: Array = self.nodes_inside(even_x, rows).T & self.nodes_inside(even_y, columns)
        self.mend_corners()
        self.eps_x, inverse_mu_x = self.link_scales(self.copper.T, even_x, rows).transpose(0, 2, 1)
        self.eps_y, inverse_mu_y = self.link_scales(self.copper, even_y, columns)
        self.mu_z = self.cell_permeability(inverse_mu_x, inverse_mu_y)

    def nodes_inside(self, nodes: Array, lines: list[Spans]) -> Array:
        """Which nodes [line, node] lie on copper. Mitres claim them a little early, which centres their error."""
        early = 0.18 * self.pitch
        inside = []
        for line in lines:
            is_after_start = nodes[:, None] >= line.start - early * line.start_is_mitre
            is_before_stop = nodes[:, None] <= line.stop + early * line.stop_is_mitre
            inside.append((is_after_start & is_before_stop).any(axis=1))
        return np.array(inside)

    def mend_corners(self) -> None:
        """Restore the corner node where a mitre would sever a strip that is one node wide."""
        for on in (self.copper, self.copper[::-1], self.copper[:, ::-1], self.copper[::-1, ::-1]):
            comes_along_x = on[1:-1, 2:] & on[:-2, 2:]
            comes_along_y = on[2:, 1:-1] & on[2:, :-2]
            is_joined_inside = on[1:-1, 1:-1]
            on[2:, 2:] |= comes_along_x & comes_along_y & ~is_joined_inside

    def cell_permeability(self, inverse_mu_x: Array, inverse_mu_y: Array) -> Array:
        """A cell beside an edge takes its two links' mean; one in an inner corner is cut from both sides."""
        on = self.copper.astype(int)
        corners_on_copper = on[:-1, :-1] + on[1:, :-1] + on[:-1, 1:] + on[1:, 1:]
        excess = inverse_mu_x[:, :-1] + inverse_mu_x[:, 1:] + inverse_mu_y[:-1] + inverse_mu_y[1:] - 4
        inverse_mu = 1 + excess * np.maximum(corners_on_copper - 1, 0) / 2
        return np.asarray(1 / np.clip(inverse_mu, MIN_SCALE, MAX_SCALE))

    def link_scales(self, on_copper: Array, nodes: Array, lines: list[Spans]) -> Array:
        """Scales [ε or 1/μ, line, link] for the links that leave the copper along each line of `on_copper`."""
        scales = np.ones((2, len(lines), len(nodes) - 1))
        for index, line in enumerate(lines):
            if len(line.start) == 0:
                continue
            for entering, leaving in np.flatnonzero(np.diff(on_copper[index])).reshape(-1, 2):
                # How far the true edges lie beyond this stretch's outer nodes, in cells.
                before = (nodes[entering + 1] - line.start) / self.pitch
                after = (line.stop - nodes[leaving]) / self.pitch
                first = abs(before - 0.5).argmin()
                last = abs(after - 0.5).argmin()
                gaps = np.array([before[first], after[last]]).round(3)
                mitres = np.array([line.start_is_mitre[first], line.stop_is_mitre[last]])

                for side, link in enumerate((entering, leaving)):
                    scales[:, index, link] = self.scales_beside(leaving - entering, gaps, mitres, side)
        return scales

    def scales_beside(self, nodes: int, gaps: Array, mitres: Array, side: int) -> tuple[float, float]:
        """Scales of ε and 1/μ at one side of a stretch of copper. An edge far from its node is left unscaled."""
        wide = math.ceil(WIDE / self.pitch)
        if mitres[side]:
            # Across a staircase the pitch is 1/√2, and current keeps half a pitch further in than charge.
            # Two links share each step's cell, hence the mean.
            slant = self.pitch / math.sqrt(2)
            gap = min(max(gaps[side], 0.1), 0.55)
            electric = edge_scales(slant, self.z, False, wide, gap, gap)[0]
            magnetic = edge_scales(slant, self.z, True, wide, gap + 0.5, gap + 0.5)[0]
            return electric, (1 + magnetic) / 2

        is_near_node = abs(gaps - 0.5) < 1
        if not is_near_node[side]:
            return 1, 1
        if not (nodes < wide and is_near_node.all() and not mitres.any()):
            # The other side is too far or too odd to count, so this is the edge of a wide strip.
            nodes = wide
            gaps = gaps[[side, side]]
        electric = edge_scales(self.pitch, self.z, False, nodes, *gaps)[side]
        magnetic = edge_scales(self.pitch, self.z, True, nodes, *gaps)[side]
        return electric, magnetic
