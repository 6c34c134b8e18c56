"""The images of the room's floor, walls, cloth, fire and lampshade."""

import numpy as np

from curves import Array, array
from images import coordinates, gradient, mix, noise, smoothstep

# A herringbone of blocks so many times as long as wide repeats every twice that many widths.
BLOCK_LENGTH, BLOCKS_ACROSS = 4, 16
CREAM, MADDER, INDIGO = (0.8, 0.76, 0.68), (0.56, 0.24, 0.2), (0.24, 0.3, 0.4)
OCHRE, SAGE, FAWN = (0.76, 0.58, 0.32), (0.58, 0.62, 0.55), (0.7, 0.64, 0.54)


def _herringbone(size: int) -> tuple[Array, Array, Array]:
    """Each pixel's block as a random number, its grain, and how far it is in a joint."""
    x, y = (axis * BLOCKS_ACROSS for axis in coordinates(size, size))
    column, row = x.astype(int), y.astype(int)
    step = (column - row) % (2 * BLOCK_LENGTH)
    level = step < BLOCK_LENGTH
    index = np.where(level, step, 2 * BLOCK_LENGTH - 1 - step)
    along, across = index + np.where(level, x, y) % 1, np.where(level, y, x) % 1
    first = ((column - index * level) % BLOCKS_ACROSS, (row - index * ~level) % BLOCKS_ACROSS)
    block = np.random.RandomState(2).uniform(-1, 1, (BLOCKS_ACROSS, BLOCKS_ACROSS))[first]
    fibres = noise(size, size / 30, size / 900, 1) + 0.7 * noise(size, size / 14, size / 200, 2)
    edge = np.minimum(np.minimum(along, BLOCK_LENGTH - along), np.minimum(across, 1 - across))
    return block, np.where(level, fibres, fibres.T), smoothstep(0.045, 0.01, edge)


def parquet() -> Array:
    block, grain, joint = _herringbone(512)
    return gradient(0.62 + 0.15 * block + 0.045 * grain - 0.45 * joint,
                    {0: (0.24, 0.15, 0.09), 0.5: (0.56, 0.41, 0.28), 1: (0.76, 0.63, 0.47)})


def polish() -> Array:
    """The floor's specular map: each block takes wax differently, and the joints take none."""
    block, grain, joint = _herringbone(512)
    return (0.62 + 0.25 * np.sin(9 * block) + 0.1 * grain) * (1 - joint)


def _leaf(x: Array, y: Array, degrees: float, length: float) -> Array:
    """A mask of a pointed leaf that grows from the origin, leaning from upright."""
    point = (x + 1j * y) * np.exp(1j * np.radians(degrees)) / length
    return smoothstep(0.02, -0.02, abs(point.real) - 0.7 * point.imag * (1 - point.imag))


def gilding() -> Array:
    """The wallpaper's print, and so its specular map: a sprig in each cell of an ogee trellis."""
    u, v = coordinates(256, 256)
    x = abs(u * 2 % 1 - 0.5)
    trellis = smoothstep(0.026, 0.01, abs(x - 0.25 + 0.235 * np.cos(2 * np.pi * v)))
    leaves = [_leaf(across / 2, up - base, degrees, length)
              for across, up in ((x, v), (0.5 - x, (v + 0.5) % 1))
              for base, degrees, length in ((0.5, 0, 0.2), (0.47, 38, 0.16), (0.42, 65, 0.13),
                                            (0.44, 180, 0.12))]
    return np.max([0.7 * trellis, *leaves], axis=0)


def wallpaper() -> Array:
    ground = gradient(noise(256, 0.6, 5, 6), {-3: (0.38, 0.46, 0.37), 3: (0.42, 0.5, 0.41)})
    return mix(ground, (0.7, 0.66, 0.44), 0.7 * gilding())


def _rosette(x: Array, y: Array, petals: int) -> Array:
    """A distance from the origin that is less along each petal."""
    return np.hypot(x, y) * (1 - 0.14 * np.cos(petals * np.arctan2(y, x)))


def _rings(under: Array, distance: Array, colors: dict[float, tuple[float, float, float]]) -> Array:
    """Paints each colour wherever the distance is less than its key."""
    for limit in sorted(colors, reverse=True):
        under = mix(under, colors[limit], smoothstep(0.003, -0.003, distance - limit))
    return under


def rug() -> Array:
    u, v = coordinates(512, 512)
    x, y = abs(u - 0.5) * 2.6, abs(v - 0.5) * 2.1
    # The field is pale, so that the windows' colours show on it.
    field = _rings(array(CREAM), _rosette(x % 0.2 - 0.1, y % 0.2 - 0.1, 4),
                   {0.04: FAWN, 0.014: CREAM})
    field = _rings(field, abs((x + 0.1) % 0.2 - 0.1) + abs((y + 0.1) % 0.2 - 0.1), {0.022: SAGE})
    field = _rings(field, _rosette(x * 0.8, y, 12),
                   {0.42: INDIGO, 0.39: OCHRE, 0.36: MADDER, 0.24: CREAM, 0.2: INDIGO, 0.1: OCHRE})
    inset = np.minimum(1.3 - x, 1.05 - y)
    along = np.where(1.3 - x < 1.05 - y, 1.05 - y, 1.3 - x) - 0.16
    border = _rings(field, inset, {0.31: INDIGO, 0.28: OCHRE, 0.255: MADDER, 0.065: OCHRE,
                                   0.04: INDIGO})
    border = _rings(border, _rosette((along + 0.114) % 0.228 - 0.114, inset - 0.16, 8),
                    {0.068: CREAM, 0.044: INDIGO, 0.018: OCHRE})
    border = _rings(border, abs(along % 0.228 - 0.114) * 2 + abs(inset - 0.16) + (along < 0),
                    {0.05: OCHRE})
    return border * (1 + 0.03 * noise(512, 0.6, 0.6, 7) + 0.025 * noise(512, 60, 2, 8))[..., None]


def cloth() -> Array:
    """A grey weave, for materials to dye."""
    return 0.86 + 0.035 * (noise(128, 7, 0.7, 9) + noise(128, 0.7, 7, 10))


def brick() -> Array:
    """The back of the hearth, with the fire's glow painted in."""
    u, v = coordinates(256, 256)
    course, up = np.divmod(v * 12, 1)
    number, along = np.divmod(u * 7 + course / 2, 1)
    tone = np.sin(number * 12.9 + course * 7.3) + 0.4 * noise(256, 2, 2, 11)
    wall = gradient(tone, {-2: (0.6, 0.3, 0.18), 2: (0.95, 0.56, 0.32)})
    wall = mix(wall, (0.25, 0.17, 0.12), 1.0 * ((up < 0.14) | (along < 0.07)))
    return wall * (0.12 + smoothstep(0.85, 0.05, np.hypot(u - 0.5, v - 0.15)))[..., None]


def flames() -> Array:
    u, v = coordinates(128, 128)
    x = u + 0.035 * v * noise(128, 9, 9, 12)
    height = np.sin(np.pi * u) ** 0.8 * (0.62 + 0.17 * np.cos(31 * x) + 0.1 * np.cos(53 * x))
    return gradient(v / height, {0: (1, 0.97, 0.7, 1), 0.4: (1, 0.8, 0.22, 1),
                                 0.75: (1, 0.45, 0.05, 0.9), 1: (0.9, 0.2, 0, 0)})


def shade() -> Array:
    """One eighth of the lampshade: amber glass in lead, with a band of jewels."""
    u, v = coordinates(128, 128)
    glass = gradient(v + 0.06 * noise(128, 5, 12, 13),
                     {0: (1, 0.8, 0.42), 0.5: (1, 0.94, 0.7), 1: (0.96, 0.64, 0.24)})
    jewel = abs(u * 2 % 1 - 0.5) * 2 + abs(v - 0.18) / 0.18
    glass = mix(glass, (0.62, 0.72, 0.28), 1.0 * (v < 0.36))
    glass = mix(glass, (0.98, 0.42, 0.16), 1.0 * (jewel < 1))
    ribs = abs(u * 2 % 1 - 0.5) / 2 + (v < 0.36)
    leads = (abs(jewel - 1) / 7, abs(v - 0.36), abs(v - 0.68), ribs)
    return mix(glass, (0.3, 0.17, 0.06), smoothstep(0.022, 0.01, np.min(leads, axis=0)))
