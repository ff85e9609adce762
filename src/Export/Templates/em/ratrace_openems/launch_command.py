"""openems_launch.py: one connector on its launch."""
import math

import numpy as np

from .bodies import X
from .command import Job, between, common_flags, read_board, reporting, solve
from .figures import return_loss
from .report import band_label, band_points
from .run import Model, Timing
from .scene import LIGHT
from .spectra import faded

# A launch is small, so a narrower pulse would only take longer.
LEAST_BANDWIDTH = 16e9
PULSE_OVER_SWEEP = 1.2

REMARKS = {
    "field": "Beyond 30 dB, a difference of only 0.01 in reflection is several dB.",
    "estimate": "This is a draft. openEMS has its launch as drawn, untuned; ratrace's figure is an estimate of the "
                "tuned launch.",
    "undesigned": "This board was saved before launches were designed, so ratrace's figure is an estimate.",
}


@reporting()
def main() -> None:
    parser = common_flags("Simulate one connector's launch in openEMS, and print its return loss beside ratrace's.")
    parser.add_argument("--no-seam", action="store_true", help="leave the flange unsoldered to the bottom plane")
    parser.add_argument("--crossings", type=between(1.5, 100), default=2,
                        help="run time after the pulse, in a wave's crossings of the grid: 2")
    args = parser.parse_args()
    board = read_board()
    scene = board.scenes.get("launch_without_seam" if args.no_seam else "launch")
    if scene is None:
        parser.error("this launch has no soldered seam to leave out" if board.connector else "there is no launch")

    # A connector's name may be the user's, and must print on any console.
    print(f"Launch of {board.connector!a}{', without its seam' if args.no_seam else ''}")
    model = Model(scene, args.fineness)
    crossing = np.ptp(model.grid.lines[X]) * math.sqrt(scene.er) / LIGHT
    job = Job(
        driven=scene.ports,
        timing=Timing(max(LEAST_BANDWIDTH, PULSE_OVER_SWEEP * scene.sweep[-1]), args.crossings * crossing),
        spectra_of=faded,
        flag_for_time="--crossings",
        threads=args.threads,
        log="openems_launch.log",
        file=board.name + ("-launch-no-seam-openems.s2p" if args.no_seam else "-launch-openems.s2p"),
        planes="port 1 is the coaxial line at the flange's face, port 2 the feed at the board's edge",
    )
    response = solve(model, job)

    print(f"\n{'Least return loss, dB':<28}{'openEMS':>10}{'ratrace':>10}")
    for band in scene.bands:
        least = return_loss(response(band_points(band))).min()
        print(f" {band_label(band):<27}{least:10.1f}{band['worst']['return_loss_db']:10.1f}")
    print(REMARKS[scene.model])
