"""One image for all that is painted on the houses, so that a house needs few materials."""

from dataclasses import replace

import numpy as np

from curves import Array, array
from folders import TEXTURES
from images import coordinates, gradient, mix, noise, smoothstep
from meshes import Mesh
from wavefront import Color, Material, Part

CELL = 256
MATERIAL = Material("details", (1, 1, 1), maps={"map_Kd": TEXTURES / "street" / "details.jpg"})
PAINTS: dict[str, Color] = {
    "oak": (0.27, 0.17, 0.11), "oxblood": (0.48, 0.17, 0.12), "white": (0.95, 0.92, 0.85),
    "sand": (0.78, 0.7, 0.57), "green": (0.24, 0.46, 0.34), "blue": (0.27, 0.44, 0.62),
    "red": (0.72, 0.2, 0.17), "iron": (0.12, 0.13, 0.14), "gold": (0.95, 0.74, 0.25),
    "clay": (0.68, 0.36, 0.23), "pine": (0.6, 0.41, 0.23), "soil": (0.22, 0.16, 0.11),
}
PICTURES = ("curtains", "blind", "leaded", "shop", "green_shutter", "blue_shutter", "red_shutter",
            "oak_shutter", "oak_door", "blue_door", "clock", "sign")
U, V = coordinates(CELL, CELL)


def _bars(values: Array, count: int, width: float) -> Array:
    """Lines at both ends of 0 to 1, and between them to leave `count` gaps."""
    distance = np.abs((values * count + 0.5) % 1 - 0.5) / count
    return smoothstep(width + 0.004, width - 0.004, distance)


def _glass() -> Array:
    dark = gradient(V, {0: (0.08, 0.1, 0.13), 0.5: (0.16, 0.22, 0.3), 1: (0.36, 0.48, 0.62)})
    return dark + 0.05 * smoothstep(0.3, 0.8, np.sin(9 * (U - V)))[..., None]


def _framed(view: Array, columns: int, rows: int, paint: str = "white") -> Array:
    shaded = view * (1 - 0.5 * _bars(V + 0.02, rows, 0.022))[..., None]
    frame = [_bars(U, columns, 0.028), _bars(V, rows, 0.011), _bars(U, 1, 0.07), _bars(V, 1, 0.05)]
    return mix(shaded, PAINTS[paint], np.max(frame, axis=0))


def _curtains() -> Array:
    gap = 0.06 + 0.26 * smoothstep(1, 0.3, V)
    folds = 0.52 + 0.12 * np.sin(34 * (np.abs(U - 0.5) - gap) / (0.55 - gap))
    return _framed(mix(_glass(), (0.9, 0.87, 0.8), folds * (np.abs(U - 0.5) > gap)), 2, 3)


def _shop() -> Array:
    """Loaves on shelves, in a lit room."""
    view = gradient(V, {0: (0.3, 0.18, 0.09), 1: (0.14, 0.12, 0.12)})
    shelf, y = np.divmod(V * 4, 1)
    loaf = np.hypot((U * 6 + shelf / 2) % 1 * 2.4 - 1.2, (y - 0.28) * 3)
    crust = gradient(loaf - y, {-0.4: (0.95, 0.76, 0.42), 0.9: (0.55, 0.3, 0.1)})
    view = mix(view, crust, smoothstep(1, 0.9, loaf) * (shelf < 3))
    view = mix(view, PAINTS["pine"], 1.0 * (y < 0.14))
    return _framed(0.85 * view + 0.3 * _glass(), 2, 1, "oak")


def _shutter(paint: str) -> Array:
    stiles = np.maximum(_bars(U, 1, 0.16), _bars(V, 2, 0.045))
    slats = 1.1 - 0.65 * (V * 16 % 1) ** 2
    return mix(slats[..., None] * PAINTS[paint], PAINTS[paint], stiles)


def _door(paint: str) -> Array:
    groove = np.maximum(_bars(U, 2, 0.13), _bars(V, 3, 0.06))
    groove -= np.maximum(_bars(U, 2, 0.1), _bars(V, 3, 0.045))
    light = 1.15 - 0.5 * groove + 0.04 * noise(CELL, 1, 20, 1)
    leaf = mix(light[..., None] * PAINTS[paint], _glass(),
               (V > 0.73) * (V < 0.94) * (1 - _bars(U, 2, 0.13)))
    return mix(leaf, PAINTS["gold"], smoothstep(0.04, 0.03, np.hypot(U - 0.9, 2 * (V - 0.44))))


def _clock() -> Array:
    """The dial alone: the hands are models."""
    radius, hour = 2 * np.hypot(U - 0.5, V - 0.5), np.arctan2(U - 0.5, V - 0.5) / (2 * np.pi)
    dial = mix((0.96, 0.93, 0.84), (0.16, 0.27, 0.5), smoothstep(0.51, 0.49, radius))
    dial = mix(dial, PAINTS["iron"], _bars(hour, 12, 0.011) * (np.abs(radius - 0.7) < 0.13))
    return mix(dial, PAINTS["gold"], 1.0 * ((radius > 0.9) | (np.abs(radius - 0.5) < 0.025)))


def _sign() -> Array:
    """A golden sun."""
    radius, angle = 2 * np.hypot(U - 0.5, V - 0.5), np.arctan2(U - 0.5, V - 0.5)
    rays = radius < 0.38 + 0.36 * np.abs(np.cos(6 * angle)) ** 3
    border = np.maximum(_bars(U, 1, 0.05), _bars(V, 1, 0.05))
    return mix(PAINTS["green"], PAINTS["gold"], np.maximum(rays, border))


def atlas() -> Array:
    """PICTURES in three rows of four, above a stripe for each of PAINTS."""
    lead = np.maximum(_bars(U + 1.4 * V, 4, 0.012), _bars(U - 1.4 * V, 4, 0.012))
    cells = [
        _curtains(), _framed(mix(_glass(), (0.85, 0.78, 0.62), 0.7 * (V > 0.6)), 2, 3),
        _framed(mix(_glass(), (0.55, 0.56, 0.55), lead), 2, 1), _shop(),
        *map(_shutter, ("green", "blue", "red", "oak")),
        _door("oak"), _door("blue"), _clock(), _sign(),
    ]
    stripes = array(list(PAINTS.values()))[np.arange(4 * CELL) * len(PAINTS) // (4 * CELL)]
    rows = [np.hstack(cells[first:first + 4]) for first in (0, 4, 8)]
    return np.vstack([*rows, np.tile(stripes, (CELL, 1, 1))])


def painted(paint: str, mesh: Mesh) -> Part:
    spot = ((list(PAINTS).index(paint) + 0.5) / len(PAINTS), 0.125)
    return MATERIAL, replace(mesh, uvs=np.tile(spot, (len(mesh.uvs), 1)))


def pictured(picture: str, mesh: Mesh) -> Part:
    """The mesh's uvs run from 0 to 1 over the picture."""
    row, column = divmod(PICTURES.index(picture), 4)
    return MATERIAL, replace(mesh, uvs=(0.012 + 0.976 * mesh.uvs + (column, 3 - row)) / 4)
