"""The fountain, lamps, benches and planting. Each stands on the origin."""

from dataclasses import replace

import numpy as np

import trees
from curves import arc, array, spiral, spline
from masonry import block, tiled
from meshes import Mesh, X, around, join
from shapes import grid, lathe, sphere, tube
from street_details import painted
from street_materials import CARVED, GOLD, IRON, SPRAY, STONE, WATER
from wavefront import Material, Part

LAMP_GLASS = Material("lamp_glass", (0.6, 0.45, 0.25), (0.8, 0.8, 0.8), 90, (0.7, 0.45, 0.15), 0.42)
FLAME = Material("flame", (1, 1, 0.92), lit=False)
SLATS = Material("slats", (0.62, 0.38, 0.19), (0.15, 0.13, 0.1), 25)
BASIN, WATER_LEVEL = 2.7, 0.62


def _faceted(profile: list[tuple[float, float]], sides: int) -> Mesh:
    """As a lathe, but with flat sides and sharp edges."""
    spread = np.tan(np.pi / sides)
    rows = [[(-r * spread, y, r), (r * spread, y, r)] for r, y in profile]
    return around(join(grid(pair) for pair in zip(rows, rows[1:])), sides)


def _bowl(radius: float, y: float) -> Mesh:
    """Fluted underneath, and with its lip at `y`."""
    shape = [(0.18, -0.42), (0.5, -0.34), (0.82, -0.2), (0.93, -0.07), (1, -0.05), (1, 0), (0.9, 0),
             (0.8, -0.08)]
    bowl = lathe(array(shape) * radius, 32)
    flutes = 1 + 0.035 * np.cos(16 * np.arctan2(bowl.positions[:, :1], bowl.positions[:, 2:]))
    return bowl.warped(lambda points: points * flutes ** array((1, 0, 1))).moved(0, y, 0)


def fountain() -> list[Part]:
    steps = _faceted([(3.35, 0), (3.35, 0.14), (BASIN, 0.14), (BASIN, 0.68)], 8)
    lining = _faceted([(BASIN - 0.25, 0.68), (BASIN - 0.25, 0.2), (0, 0.2)], 8)
    coping = _faceted([(BASIN, 0.66), (2.8, 0.7), (2.8, 0.8), (2.74, 0.84), (2.4, 0.84),
                       (2.4, 0.66)], 8)
    stem = spline([(0.7, 0.2), (0.62, 0.75), (0.3, 0.95), (0.4, 1.25), (0.22, 1.6), (0.3, 1.95),
                   (0.16, 2.3), (0.24, 2.55), (0.12, 2.9), (0.15, 3.2), (0.07, 3.55)], 24)
    carving = join([coping, lathe(stem, 12), _bowl(1.2, 2.1), _bowl(0.62, 3.15)])
    finial = lathe(spline([(0.07, 3.5), (0.17, 3.68), (0.1, 3.88), (0.02, 4.05)], 7), 10)
    return [(STONE, tiled(join([steps, lining]), 2.2)), (CARVED, tiled(carving, 1.5)),
            (GOLD, finial)]


def pools() -> list[Part]:
    levels = ((BASIN - 0.2, WATER_LEVEL), (1.02, 2.07), (0.52, 3.13))
    sheets = [_faceted([(radius, y), (0, y)], 8) for radius, y in levels]
    return [(WATER, join(sheets).projected((0.19, 0, 0), (0, 0, 0.19), 0.5))]


def _fall(start: float, end: float, top: float, bottom: float) -> Mesh:
    t = np.linspace(1, 0, 4)
    veil = lathe(np.column_stack([start + (end - start) * t, top - (top - bottom) * t * t]), 16)
    return replace(veil, uvs=veil.uvs * (round(3 * end), 1))


def falling_water() -> list[Part]:
    """Veils from the two bowls, and jets that arch out from the top."""
    t = np.linspace(0, 1, 9)
    jet = tube(np.column_stack([0.5 * t, 4.0 + 2.4 * t - 3.27 * t * t]), 0.012 + 0.022 * t, 3)
    return [(SPRAY, join([_fall(1.2, 1.42, 2.1, WATER_LEVEL), _fall(0.62, 0.76, 3.15, 2.07),
                          around(jet, 6)]))]


def lamp_post() -> list[Part]:
    post = [(0.2, 0), (0.2, 0.14), (0.13, 0.22), (0.12, 0.75), (0.15, 0.8), (0.07, 0.95),
            (0.05, 2.5), (0.09, 2.56), (0.045, 2.65), (0.04, 2.95), (0.13, 3.05)]
    scroll = tube(spiral((0.16, 2.85), 0.13, 0.03, 250, -1.4), 0.013, 3)
    return [(IRON, join([lathe(post, 8), around(scroll, 4)]))]


def lantern() -> list[Part]:
    """In place on top of the post, round a flame at y = 3.35."""
    cap = _faceted([(0.27, 3.62), (0.31, 3.66), (0.12, 3.84), (0.06, 3.98), (0, 4.12)], 4)
    bar = tube([(0.14, 3.07, 0.14), (0.255, 3.63, 0.255)], 0.016, 4)
    base = _faceted([(0.08, 3.02), (0.16, 3.06), (0.16, 3.1), (0, 3.1)], 4)
    frame = join([cap, around(bar, 4), base, lathe([(0.03, 3.1), (0.03, 3.25)], 6)])
    return [(IRON, frame), (FLAME, sphere(0.085, 8, 6).scaled(1, 1.45, 1).moved(0, 3.35, 0)),
            (LAMP_GLASS, _faceted([(0.14, 3.1), (0.25, 3.62)], 4))]


def bench() -> list[Part]:
    """Faces +Z."""
    slat = block((-0.9, 0.9), (-0.016, 0.016), (-0.048, 0.048))
    seat = [slat.moved(0, 0.45, z) for z in (-0.12, 0, 0.12, 0.24)]
    back = [slat.turned(76, X).moved(0, y, -0.085 - y / 4.2) for y in (0.58, 0.7, 0.82)]
    curves = [
        [(-0.33, 0), (-0.2, 0.25), (-0.22, 0.48), (-0.33, 0.9)],
        [(0.32, 0), (0.23, 0.2), (0.3, 0.5), (0.24, 0.66), (-0.26, 0.64)],
        [(-0.22, 0.41), (0, 0.41), (0.28, 0.41)],
    ]
    end = join(tube(spline(curve, 2 * len(curve) - 1), 0.026, 4) for curve in curves).turned(-90)
    return [(SLATS, join(seat + back)), (IRON, join(end.moved(x, 0, 0) for x in (-0.8, 0.8)))]


def flower_bed() -> list[Part]:
    """A ring of flowers within a kerb, to go round a tree."""
    kerb = _faceted([(1.3, 0), (1.3, 0.2), (1.15, 0.2), (1.15, 0.1)], 12)
    clumps = [trees.flower_clump((trees.RED, trees.YELLOW, trees.WHITE, trees.VIOLET)[i % 4], 0.56)
              .turned(50 * i).moved(x, 0.1, z)
              for i, (x, z) in enumerate(arc((0, 0), 0.82, 0, 330, 12))]
    soil = _faceted([(1.16, 0.12), (0, 0.18)], 12)
    return [painted("sand", kerb), painted("soil", soil), (trees.FLOWERS, join(clumps))]


def cafe_table() -> list[Part]:
    """With two stools and a parasol."""
    top = lathe([(0.25, 0), (0.03, 0.06), (0.03, 0.7), (0.5, 0.72), (0.5, 0.75), (0.5, 0.75),
                 (0, 0.75)], 10)
    stools = [top.scaled(0.42, 0.6, 0.42).moved(x, 0, 0) for x in (-0.85, 0.85)]
    rib = ((1.3, 1.95), (1.28, 2.1), (0, 2.6))
    gore = grid([[(-0.27 * r, y, r), (0.27 * r, y, r)] for r, y in rib])
    canopy = [painted("white" if i % 2 else "red", gore.turned(30 * i)) for i in range(12)]
    pole = block((-0.02, 0.02), (0.7, 2.7), (-0.02, 0.02))
    return [painted("green", join([top, *stools])), painted("pine", pole), *canopy]
