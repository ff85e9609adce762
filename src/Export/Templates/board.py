"""What ratrace says of a coupler, on either kind of ground."""
import json
import os
from typing import Any

from startup import HERE


BOARD_JSON = "@DATA@"

BOARD: dict[str, Any] = json.loads(BOARD_JSON)
LOG = os.path.join(HERE, "openems.log")

ER = float(BOARD["er"])
H = float(BOARD["height_mm"])
COPPER = float(BOARD["copper_mm"])
Z0 = float(BOARD["z0_ohm"])
BANDS = [float(band["f_hz"]) for band in BOARD["bands"]]
SPAN = BOARD["stop_hz"] - BOARD["start_hz"]
