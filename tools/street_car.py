"""A small, round saloon car. It stands on y = 0 and drives along +X."""

from dataclasses import replace

import numpy as np

from curves import Array, arc, array, spline
from meshes import Mesh, X, join, with_mirror_image
from shapes import grid, lathe, rounded_box, sphere, tube
from street_materials import CHROME, SHINY
from wavefront import Material, Part

PAINT = Material("paint", (0.74, 0.09, 0.07), (0.24, 0.22, 0.22), 70, maps=SHINY)
CREAM = Material("cream", (0.9, 0.85, 0.72), (0.12, 0.12, 0.12), 60, maps=SHINY)
WINDOW = Material("window", (0.08, 0.13, 0.17), (0.45, 0.47, 0.5), 120, maps=SHINY)
RUBBER = Material("rubber", (0.07, 0.07, 0.075))
LENS = Material("lens", (0.5, 0.5, 0.45), emission=(0.6, 0.55, 0.4))
TAIL_LAMP = Material("tail_lamp", (0.6, 0.25, 0.02), emission=(0.5, 0.2, 0))
AXLE, WHEEL_RADIUS, TRACK = 0.95, 0.3, 0.62


def _ring(length: float, width: float, y: float, shift: float, angles: Array) -> Array:
    """A level section, between an ellipse and a rectangle."""
    cos, sin = np.cos(np.radians(angles)), np.sin(np.radians(angles))
    x, z = np.sign(cos) * np.abs(cos) ** 0.55, -np.sign(sin) * np.abs(sin) ** 0.55
    return np.column_stack([shift + length * x, np.full_like(x, y), width * z])


def _body() -> Mesh:
    sections = [(0.01, 0.01, 0.25, 0), (1.4, 0.56, 0.26, 0), (1.5, 0.62, 0.42, 0),
                (1.48, 0.62, 0.64, 0), (1.36, 0.59, 0.82, -0.02), (1.1, 0.54, 0.92, -0.08),
                (0.01, 0.01, 0.96, -0.1)]
    angles = np.linspace(0, 360, 33)
    return grid([_ring(*section, angles) for section in spline(sections, 13)])


def _cabin() -> list[Part]:
    """One shell, whose faces are shared out among the paint, the windows and the roof."""
    sections = [(0.98, 0.56, 0.86, -0.18), (0.94, 0.55, 0.97, -0.18), (0.85, 0.52, 1.16, -0.2),
                (0.74, 0.48, 1.34, -0.22), (0.68, 0.44, 1.41, -0.22), (0.45, 0.3, 1.47, -0.22),
                (0.01, 0.01, 1.49, -0.22)]
    side = array([0, 5, 18, 36, 46, 64, 80, 89.6, 90.4, 100, 116, 130, 148, 164, 175])
    angles = np.hstack([side, 180, 360 - side[::-1]])
    shell = grid([_ring(*section, angles) for section in sections])
    columns = 2 * len(side)

    def finish(index: int) -> Material:
        row, column = divmod(index, columns)
        is_pillar = min(column, columns - 1 - column) in (3, 7, 11)
        return CREAM if row > 2 else PAINT if row == 0 or is_pillar else WINDOW

    return [
        (each, replace(shell, faces=[f for i, f in enumerate(shell.faces) if finish(i) is each]))
        for each in (PAINT, WINDOW, CREAM)
    ]


def _right_side() -> list[Part]:
    sweep = arc((0, WHEEL_RADIUS), 0.39, -8, 188, 10)
    wing = tube(sweep, [0.02, *[0.07] * 8, 0.02], 8, depth=2.5)
    lamp = sphere(0.125, 10, 6)
    bumper = spline([(1.36, 0.36, 0.64), (1.55, 0.36, 0.48), (1.6, 0.36, 0.2), (1.6, 0.36, 0)], 6)
    trim = [with_mirror_image(tube(bumper, [0.01, *[0.042] * 5], 6)), lamp.moved(1.35, 0.72, 0.4),
            rounded_box(0.15, 0.03, 0.05, 0.012).moved(-0.05, 0.8, 0.61),
            sphere(0.06, 6, 4).scaled(0.5, 1, 1.3).moved(0.6, 0.99, 0.57)]
    trim += [tube([(1.515, y, 0), (1.5, y, 0.1), (1.475, y, 0.24)], 0.014, 4)
             for y in (0.48, 0.54, 0.6)]
    return [
        (PAINT, join(wing.moved(x, 0, TRACK - 0.05) for x in (-AXLE, AXLE))),
        (CHROME, join(trim)),
        (LENS, lamp.scaled(0.6, 0.8, 0.8).moved(1.43, 0.72, 0.4)),
        (TAIL_LAMP, lamp.scaled(0.4, 0.7, 0.45).moved(-1.41, 0.66, 0.4)),
    ]


def car() -> list[Part]:
    right = _right_side()
    left = [(material, mesh.scaled(1, 1, -1)) for material, mesh in right]
    return [(PAINT, _body()), *_cabin(), *right, *left]


def axle() -> list[Part]:
    """Two wheels on the Z axis. The slots in their discs show them turning."""
    tyre = lathe([(0.18, -0.09), (0.28, -0.09), (0.3, -0.04), (0.3, 0.04), (0.27, 0.09),
                  (0.2, 0.1)], 16)
    disc = lathe([(0.2, 0.1), (0.17, 0.085), (0.09, 0.09), (0.07, 0.125), (0, 0.135)], 16)
    slots = join(sphere(0.022, 5, 3).moved(0.135, 0.082, 0).turned(72 * i) for i in range(5))
    wheel = [(RUBBER, join([tyre, slots])), (CREAM, disc)]
    return [(material, mesh.moved(0, TRACK, 0).turned(side, X))
            for material, mesh in wheel for side in (-90, 90)]
