"""The cottage, centred on the origin with its door toward +Z. Its walls have real openings."""

import numpy as np

import trees
from house_materials import (BOARDS, BRASS, CLAY, DARK_PANE, GLASS, LIMEWASH, LINEN, OAK, RED,
                             STONE, TEAL, TILES, WALLPAPER, WHITE)
from masonry import (Rect, bargeboards, beam, block, centered, panel, placed, relief, reveal, roof,
                     slab, surround, tiled, wall)
from meshes import Mesh, join
from shapes import grid, lathe, polygon, sphere
from wavefront import Part

HALF_WIDTH, HALF_DEPTH, HEIGHT, RISE, THICKNESS, FLOOR = 4.0, 2.5, 3.2, 2.7, 0.22, 0.25
DOOR = centered(0, FLOOR, 1.0, 2.1)


def _glazing(rect: Rect, lights: int) -> list[Part]:
    """A white frame with so many upright lights, under a row of small ones."""
    uprights = [block((x - 0.022, x + 0.022), rect[2:], (-0.12, -0.06))
                for x in np.linspace(rect.left, rect.right, lights + 1)[1:-1]]
    transom = block(rect[:2], (rect.top - 0.42, rect.top - 0.385), (-0.11, -0.07))
    clear = rect.grown(-0.05)
    frame = [surround(clear, 0.12, 0.04), reveal(clear, -THICKNESS - 0.01, 0.04), transom]
    return [(WHITE, join(frame + uprights)), (GLASS, panel(rect, -0.09))]


def _shutter(left: float, rect: Rect) -> Mesh:
    planks = [relief(Rect(left + 0.14 * i, left + 0.14 * i + 0.128, *rect[2:]), 0.04)
              for i in range(3)]
    ledges = [relief(Rect(left, left + 0.41, y, y + 0.09), 0.065)
              for y in (rect.bottom + 0.18, rect.top - 0.27)]
    return join(planks + ledges)


def _curtain(edge: float, inward: float, rect: Rect) -> Mesh:
    """Gathered by a tie two thirds of the way down."""
    rows = ((rect.bottom, 0.16), (rect.bottom + 0.5, 0.1), (rect.top - 0.5, 0.2), (rect.top, 0.36))
    return grid([[(edge + inward * width * i / 6, y, -THICKNESS - 0.04 - i % 2 * 0.05)
                  for i in range(7)] for y, width in rows])


def _window(rect: Rect) -> list[Part]:
    lintel = Rect(rect.left - 0.2, rect.right + 0.2, rect.top + 0.07, rect.top + 0.23)
    trough = Rect(rect.left, rect.right, rect.bottom - 0.34, rect.bottom - 0.13)
    blooms = [trees.flower_clump((trees.RED, trees.WHITE)[i % 2], 0.3)
              .moved(x, trough.top - 0.05, 0.18)
              for i, x in enumerate(np.linspace(rect.left + 0.15, rect.right - 0.15, 7))]
    return [
        *_glazing(rect, 3),
        (OAK, join([relief(lintel, 0.05), relief(trough, 0.3)])),
        (TEAL, join([_shutter(rect.left - 0.5, rect), _shutter(rect.right + 0.09, rect)])),
        (LINEN, join([_curtain(rect.left, 1, rect), _curtain(rect.right, -1, rect)])),
        (trees.FLOWERS, join(blooms)),
    ]


def _wall(half: float, window_xs: list[float], width: float, has_door: bool = False) -> list[Part]:
    windows = [centered(x, 0.85, width, 1.7) for x in window_xs]
    openings = windows + [DOOR] * has_door
    inside = wall(Rect(THICKNESS - half, half - THICKNESS, 0, HEIGHT), openings)
    corner = -half - 0.05
    footing = [(corner, DOOR.left), (DOOR.right, half)] if has_door else [(corner, half)]
    frame = [beam((x, 0.5), (x, HEIGHT), 0.2, 0.03) for x in (0.07 - half, half - 0.07)]
    frame.append(relief(Rect(-half, half, HEIGHT - 0.2, HEIGHT), 0.045))
    return [
        (LIMEWASH, tiled(wall(Rect(-half, half, 0, HEIGHT), openings), 2.5)),
        (WALLPAPER, inside.scaled(1, 1, -1).moved(0, 0, -THICKNESS)),
        (STONE, tiled(join(relief(Rect(*span, 0, 0.55), 0.05) for span in footing), 1.8)),
        (OAK, join(frame)),
        *(part for window in windows for part in _window(window)),
    ]


def _attic_window(bottom: float) -> list[Part]:
    """The attic is not modelled, so this is only a dark pane."""
    rect = centered(0, bottom, 0.7, 0.75)
    bars = [beam((0, rect.bottom), (0, rect.top), 0.04, 0.06),
            beam((-0.35, bottom + 0.45), (0.35, bottom + 0.45), 0.03, 0.05)]
    frame = join([surround(rect, 0.08, 0.07), reveal(rect, 0, 0.07), *bars])
    return [(DARK_PANE, panel(rect, 0.02)), (WHITE, frame)]


def _gable() -> list[Part]:
    half = HALF_DEPTH
    timbers = [beam((-1.15, 1.45), (1.15, 1.45), 0.14, 0.04),
               beam((0, 1.45), (0, RISE), 0.14, 0.03),
               bargeboards(half, RISE, 0.4, (0.33, 0.42))]
    for side in (-1, 1):
        timbers += [beam((side * 0.55, 0), (side * 0.55, 1.45), 0.14, 0.03),
                    beam((side * 1.7, 0), (side * 0.6, 1.2), 0.12, 0.02)]
    face = tiled(polygon([(-half, 0), (half, 0), (0, RISE)]), 2.5)
    return placed([(LIMEWASH, face), (OAK, join(timbers)), *_attic_window(0.4)], 0, HEIGHT, 0)


def _small_roof(half: float, rise: float, back: float, front: float) -> list[Part]:
    boards = bargeboards(half, rise, 0.2, (front - 0.04, front + 0.03))
    return [*roof(TILES, half, rise, (back, front), 0.2), (WHITE, boards)]


def _dormer() -> list[Part]:
    body = slab([(-0.62, 0), (0.62, 0), (0.62, 1.15), (0, 1.75), (-0.62, 1.15)], -1.8, 0)
    cover = placed(_small_roof(0.62, 0.6, -1.9, 0.22), 0, 1.15, 0)
    return [(LIMEWASH, tiled(body, 2.5)), *_attic_window(0.33), *cover]


def _porch() -> list[Part]:
    bracket = slab([(0, 1.95), (0.8, 2.62), (0.8, 2.72), (0, 2.72), (0, 2.62), (0.62, 2.62),
                    (0, 2.1)], -0.04, 0.04).turned(-90)
    frame = [surround(DOOR.grown(-0.01), 0.12, 0.07), reveal(DOOR.grown(-0.01), -THICKNESS, 0.07)]
    steps = [block((-0.8, 0.8), (0, FLOOR - 0.01), (0, 0.55)), block((-1, 1), (0, 0.12), (0, 0.9))]
    return [(OAK, join([bracket.moved(x, 0, 0) for x in (-0.72, 0.72)] + frame)),
            (STONE, tiled(join(steps), 1.8)),
            *placed(_small_roof(0.75, 0.7, -0.2, 0.95), 0, 2.68, 0)]


def _chimney() -> list[Part]:
    stack = [block((-0.4, 0.4), (-1.8, 0), (-0.35, 0.35)),
             block((-0.48, 0.48), (0, 0.13), (-0.43, 0.43))]
    pot = lathe([(0.13, 0.1), (0.1, 0.5), (0.13, 0.52), (0.13, 0.58), (0.08, 0.58)], 8)
    return [(STONE, tiled(join(stack), 1.8)),
            (CLAY, join(pot.moved(x, 0, 0) for x in (-0.19, 0.19)))]


def _floor_and_ceiling() -> list[Part]:
    sheet = grid([[(x, 0, z) for x in np.linspace(-3.95, 3.95, 9)]
                  for z in np.linspace(2.45, -2.45, 6)])
    return [(BOARDS, tiled(sheet.moved(0, FLOOR, 0), 1.4)),
            (WHITE, sheet.scaled(1, -1, 1).moved(0, HEIGHT - 0.25, 0))]


def cottage() -> list[Part]:
    front = _wall(HALF_WIDTH, [-2.3, 2.3], 1.9, has_door=True) + _porch()
    end = _wall(HALF_DEPTH, [0], 2.1) + _gable()
    length = HALF_WIDTH + 0.38
    return [
        *placed(front, 0, 0, HALF_DEPTH),
        *placed(_wall(HALF_WIDTH, [-2.6, 0, 2.6], 1.55), 0, 0, -HALF_DEPTH, 180),
        *placed(end, HALF_WIDTH, 0, 0, 90),
        *placed(end, -HALF_WIDTH, 0, 0, -90),
        *placed(roof(TILES, HALF_DEPTH, RISE, (-length, length), 0.4), 0, HEIGHT, 0, 90),
        *placed(_dormer(), -2.1, HEIGHT + 0.45, 2.1),
        *placed(_dormer(), 2.1, HEIGHT + 0.45, 2.1),
        *placed(_chimney(), -1.3, HEIGHT + RISE + 0.75, -0.5),
        *_floor_and_ceiling(),
    ]


def door() -> list[Part]:
    """Reaches along +X from its hinge on the Y axis. Its upper half is glazed."""
    light = Rect(0.2, 0.78, 1.15, 1.88)
    face = wall(Rect(0, 0.98, 0, 2.08), [light])
    leaf = [face, face.scaled(1, 1, -1).moved(0, 0, -0.05), reveal(light, -0.05),
            reveal(Rect(0, 0.98, 0, 2.08), 0, -0.05)]
    leaf += [surround(Rect(x, x + 0.2, 0.25, 0.9), 0.035, 0.015) for x in (0.2, 0.58)]
    bars = [block((0.475, 0.505), light[2:], (-0.04, 0)),
            block(light[:2], (1.5, 1.53), (-0.04, -0.005))]
    knobs = join(sphere(0.04, 8, 5).moved(0.89, 1, z) for z in (0.035, -0.085))
    return [(RED, join(leaf)), (WHITE, join(bars)), (BRASS, knobs), (GLASS, panel(light, -0.025))]
