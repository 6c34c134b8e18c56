"""Town houses. Each is centred on x = 0, with its front door in the plane z = 0, facing +Z."""

from dataclasses import dataclass

import numpy as np

import street_fittings as fittings
import trees
from curves import Array, arc, array
from masonry import (Rect, bargeboards, beam, block, centered, panel, placed, relief, roof, slab,
                     tiled, wall)
from meshes import Mesh, join
from shapes import polygon
from street_details import painted, pictured
from street_fittings import WINDOW_HEIGHT, WINDOW_WIDTH
from street_materials import STONE, textured
from wavefront import Color, Material, Part

GROUND_STOREY, STOREY, DEPTH, JETTY, SILL = 3.2, 2.6, 8.0, 0.25, 0.85
RED_TILES, BROWN_TILES, SLATE = (0.8, 0.42, 0.29), (0.66, 0.4, 0.3), (0.45, 0.49, 0.57)


@dataclass(frozen=True)
class Design:
    """`gable` is "pointed", "stepped", "bell", or "side" for eaves toward the street."""

    bays: int
    storeys: int
    color: Color
    gable: str
    tiles: Color = RED_TILES
    timber: str = ""
    shutters: str = ""
    awning: str = ""
    flowers: int = trees.RED
    has_sign: bool = False

    @property
    def half(self) -> float:
        """Half the width: every bay is two metres."""
        return float(self.bays)

    @property
    def trim(self) -> str:
        return self.timber or "white"

    def plaster(self) -> Material:
        return textured("plaster", "plaster.jpg", self.color)

    def roofing(self) -> Material:
        return textured("tiles", "tiles.jpg", self.tiles)

    def bay_centers(self) -> Array:
        return (np.arange(self.bays) - (self.bays - 1) / 2) * 1.9


DESIGNS = {
    "inn": Design(3, 2, (1, 0.94, 0.8), "pointed", timber="oak", has_sign=True),
    "bakery": Design(3, 2, (0.97, 0.66, 0.58), "bell", BROWN_TILES, awning="red",
                     flowers=trees.WHITE),
    "guildhall": Design(4, 2, (0.98, 0.78, 0.4), "stepped", shutters="blue"),
    "weaver": Design(3, 1, (1, 0.96, 0.88), "pointed", BROWN_TILES, timber="oxblood",
                     awning="green", flowers=trees.YELLOW),
    "blue_house": Design(3, 2, (0.6, 0.76, 0.88), "side", flowers=trees.VIOLET),
    "narrow_house": Design(2, 2, (0.7, 0.82, 0.62), "bell", SLATE, shutters="red"),
    "long_house": Design(4, 1, (0.96, 0.88, 0.72), "side", BROWN_TILES, shutters="blue",
                         awning="blue"),
    "granary": Design(3, 1, (0.95, 0.72, 0.46), "side", timber="oak", flowers=trees.WHITE),
}


def _ground_storey(design: Design) -> list[Part]:
    half, (door_x, *others) = design.half, design.bay_centers()
    door = centered(door_x, 0.3, 1.1, 2.15)
    windows = [centered(x, 0.95, 1.5 if design.awning else 1.0, 1.5) for x in others]
    front = wall(Rect(-half, half, 0, GROUND_STOREY), [door, *windows])
    parts = [(STONE if design.timber else design.plaster(), tiled(front, 3))]
    parts += fittings.opening(door, "oak_door" if design.bays % 2 else "blue_door", "sand", 0.22)
    for window in windows:
        parts += fittings.opening(window, "shop" if design.awning else "leaded", "sand")
        parts += fittings.flower_box(window, design.flowers) if not design.awning else []
    footings = [relief(Rect(-half, door.left - 0.11, 0, 0.7), 0.06),
                relief(Rect(door.right + 0.11, half, 0, 0.7), 0.06),
                relief(centered(door_x, 0, 1.6, 0.29), 0.45)]
    parts.append((STONE, tiled(join(footings), 3)))
    if design.awning:
        parts += fittings.awning(others[0] - 0.95, others[-1] + 0.95, design.awning)
    return parts + (fittings.hanging_sign(-0.95, 3.0) if design.has_sign else [])


def _framing(design: Design) -> Mesh:
    """Posts beside each window, a cross below it, and a brace between it and the next."""
    half = design.half
    timbers = [relief(Rect(-half, half, y, y + 0.2), 0.06) for y in (-0.04, STOREY - 0.2)]
    timbers.append(beam((-half, SILL - 0.08), (half, SILL - 0.08), 0.13, 0.045))
    timbers += [beam((x, 0), (x, STOREY), 0.2, 0.052) for x in (0.1 - half, half - 0.1)]
    for x in design.bay_centers():
        for side in (-0.53, 0.53):
            timbers.append(beam((x + side, 0), (x + side, STOREY), 0.14, 0.052))
            timbers.append(beam((x + side, 0.1), (x - side, SILL - 0.1), 0.1, 0.035 + side / 99))
    for x in design.bay_centers()[1:] - 0.95:
        for side in (-0.4, 0.4):
            timbers.append(beam((x + side, 0.1), (x - side, STOREY - 0.1), 0.12, 0.035 + side / 99))
    joists = np.linspace(0.15 - half, half - 0.15, 3 * design.bays + 1)
    timbers += [relief(centered(x, -0.2, 0.15, 0.16), JETTY).moved(0, 0, -JETTY) for x in joists]
    return join([*timbers, block((-half, half), (-0.04, 0), (-JETTY, 0))])


def _mouldings(design: Design) -> Mesh:
    half = design.half
    pilasters = [beam((x, 0), (x, STOREY), 0.26, 0.04) for x in (0.13 - half, half - 0.13)]
    return join([relief(Rect(-half, half, -0.1, 0.1), 0.1), *pilasters])


def _upper_storey(design: Design, level: int) -> list[Part]:
    windows = [centered(x, SILL, WINDOW_WIDTH, WINDOW_HEIGHT) for x in design.bay_centers()]
    front = wall(Rect(-design.half, design.half, 0, STOREY), windows)
    parts = [(design.plaster(), tiled(front, 3))]
    parts.append(painted(design.trim, _framing(design) if design.timber else _mouldings(design)))
    for i, window in enumerate(windows):
        parts += fittings.opening(window, "curtains" if (i + level) % 3 else "blind", design.trim)
        parts += fittings.fixed_shutters(window, design.shutters) if design.shutters else []
        parts += [] if design.timber else [fittings.hood(window, design.trim)]
        if level == 0 or i % 2:
            parts += fittings.flower_box(window, design.flowers)
        else:
            parts.append(fittings.sill(window, design.trim))
    return parts


def _shell(design: Design, height: float, front: float) -> list[Part]:
    """The sides and back, whose windows are only pictures."""
    half = design.half
    steps = [(0, 0)]
    for level in range(design.storeys):
        y, z = GROUND_STOREY + level * STOREY, front / design.storeys
        steps += [(z * level, y), (z * (level + 1), y)]
    side = tiled(polygon([(-DEPTH, 0), *steps, (front, height), (-DEPTH, height)] if front else
                         [(-DEPTH, 0), (0, 0), (0, height), (-DEPTH, height)]), 3)
    levels = np.arange(design.storeys + 1) * STOREY + 1.3
    flank = [(design.plaster(), side)]
    flank += [pictured("blind", panel(centered(x, y, 0.9, 1.35), 0.04))
              for x in (-2, -6) for y in levels]
    left = placed(flank, -half, 0, 0, -90)
    back = [(design.plaster(), tiled(panel(Rect(-half, half, 0, height)), 3))]
    back += [pictured("curtains", panel(centered(x, y, 0.9, 1.35), 0.04))
             for x in design.bay_centers() for y in levels]
    right = [(material, mesh.scaled(-1, 1, 1)) for material, mesh in left]
    return left + right + placed(back, 0, 0, -DEPTH, 180)


def _triangle(design: Design, half: float, rise: float) -> Part:
    return design.plaster(), tiled(polygon([(-half, 0), (half, 0), (0, rise)]), 3)


def _attic_windows(design: Design) -> list[Part]:
    rects = [centered(x, 0.55, 0.7, 1.05) for x in (design.bay_centers()[1:] - 0.95) * 0.9]
    rects += [centered(0, 2.45, 0.55, 0.75)] if design.bays > 2 else []
    return [part for rect in rects for part in fittings.opening(rect, "leaded", design.trim, -0.03)]


def _pointed_gable(design: Design, rise: float) -> list[Part]:
    half = design.half
    timbers = [beam((-half * (1 - y / rise), y), (half * (1 - y / rise), y), 0.16, 0.05)
               for y in (0.1, 1.75, 2.3)]
    timbers += [beam((x, 0), (x, min(2.3, rise * (1 - abs(x) / half))), 0.14, 0.04)
                for x in (-1.4, 0, 1.4)]
    timbers += [beam((side * 2.4, 0.1), (side * 1.4, 1.5), 0.12, 0.03) for side in (-1, 1)]
    timbers.append(bargeboards(half, rise, 0.15, (0.36, 0.47)))
    return [_triangle(design, half, rise), painted(design.trim, join(timbers))]


def _parapet_outline(design: Design, rise: float) -> Array:
    """The right half, from the eaves to the top."""
    half = design.half
    if design.gable == "stepped":
        return array([(half * (1 - (i + j) / 5.6), (rise + 0.7) * (i + 1) / 5)
                      for i in range(5) for j in (0, 1)][:-1])
    shoulder = arc((half, rise * 0.78), 1, 270, 180, 7) - (half, rise * 0.78)
    shoulder = (half, rise * 0.84) + shoulder * (half * 0.52, rise * 0.84 - 0.9)
    return np.vstack([shoulder, arc((0, rise * 0.84), half * 0.42, 0, 80, 5)])


def _parapet_gable(design: Design, rise: float) -> list[Part]:
    right = np.vstack([(design.half, 0), _parapet_outline(design, rise)])
    outline = np.vstack([right, right[::-1] * (-1, 1)])
    coping = [beam(a, b, 0.16, 0.5).moved(0, 0, -0.4) for a, b in zip(outline[1:-2], outline[2:-1])]
    coping.append(relief(Rect(-design.half, design.half, -0.12, 0.12), 0.15))
    return [(design.plaster(), tiled(slab(outline, -0.35, 0), 3)), painted("white", join(coping))]


def _chimney(x: float, top: float, z: float) -> list[Part]:
    stack = tiled(block((-0.35, 0.35), (-2.6, 0), (-0.3, 0.3)), 2)
    pots = join(block((at - 0.09, at + 0.09), (0, 0.45), (-0.09, 0.09)) for at in (-0.17, 0.17))
    cap = block((-0.43, 0.43), (0, 0.12), (-0.38, 0.38))
    return placed([(STONE, stack), painted("sand", cap), painted("clay", pots)], x, top, z)


def _gabled_roof(design: Design, front: float) -> list[Part]:
    half, rise, is_pointed = design.half, design.half * 1.4, design.gable == "pointed"
    parts = (_pointed_gable if is_pointed else _parapet_gable)(design, rise)
    parts += roof(design.roofing(), half, rise, (-DEPTH - front - 0.2, 0.4 if is_pointed else -0.3),
                  0.15)
    parts += placed([_triangle(design, half, rise)], 0, 0, -DEPTH - front, 180)
    return parts + _attic_windows(design) + _chimney(1, rise + 0.6, -3)


def _dormer(design: Design) -> list[Part]:
    body = slab([(-0.6, 0), (0.6, 0), (0.6, 1.2), (0, 1.8), (-0.6, 1.2)], -1.9, 0)
    cover = roof(design.roofing(), 0.6, 0.6, (-2, 0.2), 0.18)
    cover.append(painted(design.trim, bargeboards(0.6, 0.6, 0.18, (0.16, 0.23))))
    window = fittings.opening(centered(0, 0.3, 0.66, 0.82), "curtains", design.trim, -0.03)
    return [(design.plaster(), tiled(body, 3)), *window, *placed(cover, 0, 1.2, 0)]


def _side_roof(design: Design, front: float) -> list[Part]:
    half, span, rise = design.half, (DEPTH + front) / 2, 4.0
    parts = placed(roof(design.roofing(), span, rise, (-half - 0.1, half + 0.1), 0.45),
                   0, 0, -span, 90)
    for side in (-1, 1):
        parts += placed([_triangle(design, span, rise)], side * half, 0, -span, side * 90)
    for x in design.bay_centers()[1:] - 0.95:
        parts += placed(_dormer(design), x * 1.2, 0.6, -0.55)
    parts.append(painted(design.trim, relief(Rect(-half, half, -0.22, -0.02), 0.3)))
    return parts + _chimney(half - 1, rise + 0.9, 0.7 - span)


def house(design: Design) -> list[Part]:
    jetty = JETTY if design.timber else 0
    height, front = GROUND_STOREY + design.storeys * STOREY, design.storeys * jetty
    parts = _ground_storey(design) + _shell(design, height, front)
    for level in range(design.storeys):
        storey = _upper_storey(design, level)
        parts += placed(storey, 0, GROUND_STOREY + level * STOREY, (level + 1) * jetty)
    top = (_side_roof if design.gable == "side" else _gabled_roof)(design, front)
    return parts + placed(top, 0, height, front)
