"""The clock tower over the town gate. Its front is in the plane z = 0."""

from dataclasses import replace

import numpy as np

import street_fittings as fittings
from curves import arc, spline
from masonry import Rect, beam, block, centered, panel, placed, slab, tiled
from meshes import Mesh, around, join
from shapes import grid, lathe, polygon, sphere
from street_details import painted, pictured
from street_materials import GOLD, STONE, textured
from wavefront import Part

HALF, GATE_TOP, CLOCK_HEIGHT, EAVES = 2.5, 6.0, 11.0, 15.2
PLASTER = textured("plaster", "plaster.jpg", (1, 0.93, 0.8))
COPPER = textured("copper", "tiles.jpg", (0.42, 0.72, 0.62))


def _gate() -> list[Part]:
    arch = arc((0, 2.9), 1.55, 180, 0, 12)
    outline = [(-HALF, 0), (-1.55, 0), *arch, (1.55, 0), (HALF, 0), (HALF, GATE_TOP),
               (-HALF, GATE_TOP)]
    inner, outer = arc((0, 2.9), 1.52, 0, 180, 12), arc((0, 2.9), 2.05, 0, 180, 12)
    stones = [slab([inner[i], outer[i], outer[i + 1], inner[i + 1]], -0.1, 0.12 - i % 2 * 0.05)
              for i in range(11)]
    return [(STONE, tiled(slab(outline, -2 * HALF, 0), 3)), painted("sand", join(stones))]


def _side() -> list[Part]:
    dial = polygon(arc((0, 0), 1.45, 0, 348.75, 32))
    dial = dial.projected((1 / 2.9, 0, 0), (0, 1 / 2.9, 0), 0.5)
    rim = arc((0, CLOCK_HEIGHT), 1.5, 0, 360, 21)
    parts = [(PLASTER, tiled(panel(Rect(-HALF, HALF, GATE_TOP, EAVES)), 3))]
    parts.append(pictured("clock", dial.moved(0, CLOCK_HEIGHT, 0.06)))
    parts.append(painted("oxblood", join(beam(a, b, 0.16, 0.13) for a, b in zip(rim, rim[1:]))))
    parts += fittings.opening(centered(0, 7.1, 0.8, 1.4), "leaded", "sand", -0.03)
    for x in (-1.15, 0, 1.15):
        parts += fittings.opening(centered(x, 13.4, 0.65, 1.3), "oak_shutter", "sand", -0.03)
    return placed(parts, 0, 0, HALF)


def _dressings() -> Mesh:
    """Corner stones, long and short by turns, and the bands between the stages."""
    edge = HALF + 0.05
    quoins = [block((edge - 0.45 - i % 2 * 0.3, edge), (y, y + 0.55),
                    (edge - 0.75 + i % 2 * 0.3, edge))
              for i, y in enumerate(np.arange(GATE_TOP, EAVES - 0.5, 0.575))]
    bands = [block((-reach, reach), (y, y + 0.25), (-reach, reach))
             for y, reach in ((GATE_TOP - 0.1, 2.68), (12.85, 2.65), (EAVES - 0.2, 2.8))]
    return join([around(join(quoins), 4), *bands])


def _spire() -> list[Part]:
    profile = spline([(3.05, 0), (1.9, 0.9), (1.05, 2.5), (0.05, 5.4)], 8)
    side = grid([[(-r, y, r), (r, y, r)] for r, y in profile]).projected((0.4, 0, 0), (0, 0.5, 0))
    pennant = slab([(0, 6.3), (0.9, 6.25), (0.65, 6.45), (0.9, 6.65), (0, 6.6)], -0.01, 0.01)
    finial = [lathe([(0.07, 5.2), (0.02, 6.9)], 6), sphere(0.22, 10, 6).moved(0, 5.7, 0), pennant]
    return placed([(COPPER, around(side, 4)), (GOLD, join(finial))], 0, EAVES + 0.04, 0)


def tower() -> list[Part]:
    sides = [part for turn in range(0, 360, 90) for part in placed(_side(), 0, 0, 0, turn)]
    # The hands of the front dial move, so the scene file places those.
    hands = [(GOLD, _hand().scaled(1, size, 1).turned(angle, (0, 0, 1)).moved(0, CLOCK_HEIGHT, z))
             for size, angle, z in ((0.7, 115, HALF + 0.12), (1, -60, HALF + 0.17))]
    sides += [part for turn in (90, 180, 270) for part in placed(hands, 0, 0, 0, turn)]
    return _gate() + placed([*sides, (STONE, tiled(_dressings(), 3)), *_spire()], 0, 0, -HALF)


def _hand() -> Mesh:
    return slab([(-0.05, -0.3), (0.05, -0.3), (0.11, 0.75), (0, 1.25), (-0.11, 0.75)], 0, 0.03)


def clock_hand() -> list[Part]:
    """Points up from its arbor at the origin."""
    return [(replace(GOLD, diffuse=(0.85, 0.6, 0.12)), _hand())]
