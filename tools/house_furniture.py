"""What stands in the cottage's one room, in place, with the floor at y = 0."""

import numpy as np

import trees
from curves import spline
from house_materials import BLUE, BOARDS, BRASS, CLAY, IRON, OAK, RED, SHADE, TEAL, WHITE
from masonry import block, placed, tiled
from meshes import around, join
from shapes import lathe, rounded_box, sphere, tube
from wavefront import Part


def _chair() -> list[Part]:
    legs = around(block((0.16, 0.2), (0, 0.46), (0.16, 0.2)), 4)
    posts = [block((x - 0.02, x + 0.02), (0.46, 1.2), (-0.2, -0.16)) for x in (-0.18, 0.18)]
    rungs = [block((-0.16, 0.16), (y, y + 0.08), (-0.19, -0.17)) for y in (0.7, 0.89, 1.08)]
    return [(OAK, join([legs, *posts, *rungs])),
            (RED, rounded_box(0.44, 0.07, 0.44, 0.03).moved(0, 0.49, 0))]


def _teapot() -> list[Part]:
    spout = tube(spline([(0.09, 0.07), (0.16, 0.11), (0.21, 0.19)], 5), 0.018, 5)
    handle = tube(spline([(-0.09, 0.16), (-0.18, 0.16), (-0.17, 0.07), (-0.09, 0.05)], 7), 0.012, 4)
    body = [sphere(0.115, 10, 6).moved(0, 0.1, 0), sphere(0.022, 6, 4).moved(0, 0.225, 0)]
    return [(BLUE, join([*body, spout, handle]))]


def _table() -> list[Part]:
    """Laid for tea."""
    foot = lathe([(0.35, 0), (0.08, 0.12), (0.06, 0.76)], 8)
    cloth = lathe([(0.7, 0.6), (0.66, 0.82), (0.66, 0.82), (0, 0.82)], 16)
    vase = lathe(spline([(0.05, 0), (0.09, 0.1), (0.04, 0.22), (0.06, 0.28)], 7), 8)
    things = [(CLAY, vase.moved(0.2, 0, 0)), *placed(_teapot(), -0.28, 0, 0.15),
              (trees.FLOWERS, trees.flower_clump(trees.YELLOW, 0.4).moved(0.2, 0.24, 0))]
    chairs = [*placed(_chair(), -0.85, 0, 0, 90), *placed(_chair(), 0.85, 0, 0, -90)]
    return [(OAK, foot), (WHITE, cloth), *placed(things, 0, 0.82, 0), *chairs]


def _bookcase() -> list[Part]:
    frame = [block((-0.55, 0.55), (y, y + 0.04), (0, 0.3)) for y in np.arange(6) * 0.41]
    frame += [block((x, x + 0.04), (0, 2.09), (0, 0.31)) for x in (-0.59, 0.55)]
    random = np.random.RandomState(1)
    books = [((RED, BLUE, TEAL, WHITE, CLAY)[random.randint(5)],
              block((x, x + 0.085), (y, y + random.uniform(0.2, 0.33)), (0.03, 0.26)))
             for y in 0.04 + np.arange(1, 5) * 0.41 for x in np.arange(-0.53, 0.4, 0.1)]
    return [(BOARDS, tiled(join(frame), 1)), *books]


def _armchair() -> list[Part]:
    arms = [rounded_box(0.18, 0.72, 0.8, 0.08).moved(x, 0.36, 0) for x in (-0.38, 0.38)]
    back = rounded_box(0.82, 1.25, 0.22, 0.1).moved(0, 0.63, -0.33)
    return [(BLUE, join([*arms, back, rounded_box(0.62, 0.45, 0.75, 0.07).moved(0, 0.26, 0.05)])),
            (WHITE, rounded_box(0.42, 0.42, 0.14, 0.07).moved(0, 0.78, -0.16))]


def _stove() -> list[Part]:
    """Under the chimney."""
    return [(IRON, lathe([(0.3, 0), (0.24, 0.15), (0.33, 0.5), (0.25, 0.9), (0.3, 0.95), (0.08, 1),
                          (0.08, 2.7)], 10))]


def furniture() -> list[Part]:
    rug = [(paint, lathe([(outer, 0.015), (outer - 0.3, 0.015)], 20))
           for paint, outer in ((RED, 1.5), (WHITE, 1.2), (TEAL, 0.9))]
    return [
        *placed(_table() + rug, -1.55, 0, 0.75, 10),
        *placed(_bookcase(), 3.77, 0, -1.68, -90),
        *placed(_bookcase(), 3.77, 0, 1.68, -90),
        *placed(_armchair(), 2.7, 0, 1.1, -50),
        *placed(_stove(), -1.3, 0, -1.85),
    ]


def pendant() -> list[Part]:
    """Hangs from the ceiling, round a bulb at the origin."""
    return [(SHADE, lathe([(0.28, -0.08), (0.22, 0.08), (0.05, 0.2)], 12)),
            (BRASS, lathe([(0.05, 0.2), (0.012, 0.25), (0.012, 0.85)], 6))]
