"""A teaspoon, standing in the glass."""

import numpy as np

from curves import arc, spline
from meshes import Mesh, X
from shapes import grid
from tea_glass import BOTTOM
from tea_materials import SILVER
from wavefront import Part

# Sections from the tip of the bowl to the end of the handle: distance along the spoon, half width,
# how far the edges stand forward, how far the middle sinks behind them, and half thickness.
SECTIONS = (
    (0, 0, 0.5, 0, 0),
    (0.25, 0.55, 0.48, 0.14, 0.04),
    (1.2, 1.15, 0.42, 0.48, 0.04),
    (2.5, 1.35, 0.35, 0.62, 0.04),
    (3.7, 0.95, 0.3, 0.38, 0.04),
    (4.35, 0.3, 0.3, 0.04, 0.07),
    (5.3, 0.17, 0.5, 0, 0.11),
    (8.0, 0.19, 0.6, 0, 0.1),
    (11.0, 0.3, 0.45, 0, 0.1),
    (12.3, 0.36, 0.32, 0, 0.1),
    (12.7, 0.5, 0.27, 0, 0.13),
    (13.1, 0.42, 0.22, 0, 0.1),
    (14.3, 0.7, 0.08, 0, 0.14),
    (15.2, 0.62, 0.06, 0, 0.14),
    (15.7, 0.28, 0.1, 0, 0.1),
    (15.85, 0, 0.13, 0, 0),
)
LEAN_DEGREES = 29
SCALE = 0.93


def _upright_spoon() -> Mesh:
    """Its tip is at the origin and its hollow faces +Z."""
    across, through = arc((0, 0), 1, 180, -180, 13).T
    rows = []
    for along, width, forward, hollow, thickness in spline(SECTIONS, 40):
        z = forward - hollow * (1 - across**2) + thickness * through
        rows.append(np.column_stack([width * across, np.full_like(z, along), z]))
    return grid(rows)


def spoon() -> list[Part]:
    upright = _upright_spoon().scaled(SCALE, SCALE, SCALE)
    # Placed so that the bowl stays inside the tea and the stem rests on the lip.
    leaning = upright.turned(-LEAN_DEGREES, X).moved(0, BOTTOM + 0.4, 1.68)
    return [(SILVER, leaning.turned(-52))]
