"""Tinted panes with bevelled edges and gilt tracery, each on its own stand, facing +Z."""

import numpy as np

from curves import Array, arc, in_space
from meshes import Mesh, Z, join, with_mirror_image
from shapes import grid, lathe, polygon, sphere, tube
from tea_materials import GILT, tinted_glass
from wavefront import Color, Part

SILL = 1.4
BEVEL_WIDTH, BEVEL_DEPTH = 0.55, 0.14


def _stand() -> Mesh:
    profile = [(1.45, 0), (1.45, 0.16), (1.45, 0.16), (1.25, 0.2), (1.25, 0.2), (1.05, 0.4),
               (0.4, 0.55), (0.18, 0.78), (0.33, 0.98), (0.15, 1.18), (0.26, SILL)]
    return lathe(profile, 22)


def _bar(path: Array | list[tuple[float, float]]) -> Mesh:
    return tube(path, 0.045, 4)


def _knob(x: float, y: float, radius: float) -> Mesh:
    return sphere(radius, 8, 4).moved(x, y, 0)


def _inset(outline: Array) -> Array:
    low, high = outline.min(axis=0), outline.max(axis=0)
    middle = (low + high) / 2
    return middle + (outline - middle) * (1 - 2 * BEVEL_WIDTH / (high - low))


def _pane(name: str, tint: Color, sides: list[Array], tracery: list[Mesh]) -> list[Part]:
    """The sides run anticlockwise, each from the end of the last, with a corner between."""
    outline = np.vstack([side[:-1] for side in sides])
    inner = _inset(outline)
    edge, crease = (in_space(np.vstack([loop, loop[:1]])) for loop in (outline, inner))
    bevel = grid([edge - (0, 0, BEVEL_DEPTH), crease])
    frame = [tube(side, 0.11, 6, depth=1.8).moved(0, 0, -BEVEL_DEPTH / 2) for side in sides]
    finial = _knob(0, outline[:, 1].max() + 0.28, 0.24)
    return [
        (GILT, join([_stand(), finial, *frame, *tracery])),
        (tinted_glass(name, tint, 0.5), polygon(inner).projected((0.09, 0, 0), (0, 0.09, 0), 0.5)),
        (tinted_glass(f"{name}_bevel", tint, 0.75), bevel.projected((0.2, 0, 0), (0, 0.2, 0))),
    ]


def _jambs_and_sill(half_width: float, spring: float) -> list[Array]:
    """The three straight sides under an arch that starts at the height `spring`."""
    corners = np.array([(-half_width, spring), (-half_width, SILL),
                        (half_width, SILL), (half_width, spring)])
    return [corners[i : i + 2] for i in range(3)]


def ruby_pane() -> list[Part]:
    """A round arch with a fanlight."""
    radius, spring = 2.5, 6.6
    sides = [arc((0, spring), radius, 0, 180, 19), *_jambs_and_sill(radius, spring)]
    spokes = zip(arc((0, spring), 0.8, 36, 144, 4), arc((0, spring), radius, 36, 144, 4))
    tracery = [
        *(_bar(np.array(spoke)) for spoke in spokes),
        _bar(arc((0, spring), 0.8, 0, 180, 9)),
        _bar([(-radius, spring), (radius, spring)]),
        with_mirror_image(_knob(radius, SILL, 0.24)),
    ]
    return _pane("ruby", (0.9, 0.07, 0.15), sides, tracery)


def blue_pane() -> list[Part]:
    """A pointed arch, whose mullion forks into two smaller ones."""
    half_width, spring = 2.6, 6.9
    right = arc((-half_width, spring), 2 * half_width, 0, 60, 9)
    sides = [right, right[::-1] * (-1, 1), *_jambs_and_sill(half_width, spring)]
    fork = _bar(arc((-2 * half_width, spring), 2 * half_width, 0, 41, 7))
    tracery = [
        _bar([(0, SILL), (0, spring)]),
        with_mirror_image(join([fork, _knob(half_width, SILL, 0.24)])),
    ]
    return _pane("blue", (0.1, 0.42, 1), sides, tracery)


def green_pane() -> list[Part]:
    """A roundel with a four-pointed star."""
    radius = 2.9
    ray = _bar(arc((radius, radius), radius, 180, 270, 9))
    star = join(ray.turned(90 * i, Z) for i in range(4)).moved(0, SILL + radius, 0)
    circle = arc((0, SILL + radius), radius, -90, 270, 37)
    return _pane("green", (0.06, 0.78, 0.45), [circle], [star])
