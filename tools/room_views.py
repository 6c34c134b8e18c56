"""The garden that surrounds the room, and the paintings on its walls."""

import numpy as np
from PIL import Image, ImageDraw

from curves import Array, array, unit
from images import coordinates, gradient, mix, noise, smoothstep

WIDTH, HEIGHT = 2048, 1024
HORIZON = HEIGHT // 2
FACE = 512
CANVAS = 256
# The column and row of each face in the unfolded cube, with its forward, right and up.
FACES = (
    (0, 1, (-1, 0, 0), (0, 0, -1), (0, 1, 0)), (1, 1, (0, 0, -1), (1, 0, 0), (0, 1, 0)),
    (2, 1, (1, 0, 0), (0, 0, 1), (0, 1, 0)), (3, 1, (0, 0, 1), (-1, 0, 0), (0, 1, 0)),
    (1, 0, (0, 1, 0), (1, 0, 0), (0, 0, 1)), (1, 2, (0, -1, 0), (1, 0, 0), (0, 0, -1)),
)
FOLIAGE = {0.0: (0.08, 0.2, 0.12), 0.55: (0.3, 0.48, 0.18), 1.0: (0.8, 0.86, 0.4)}
BLOSSOM = {0: (0.14, 0.28, 0.14), 0.5: (0.36, 0.5, 0.22), 0.6: (0.9, 0.5, 0.6), 1: (1, 0.9, 0.9)}


def _land_and_sky() -> Array:
    """A panorama: longitude across and latitude up."""
    u, v = coordinates(WIDTH, HEIGHT)
    up = 180 * (v - 0.5)
    view = gradient(up, {0: (1, 0.95, 0.8), 10: (0.8, 0.88, 0.95), 40: (0.45, 0.66, 0.92)})
    billows = np.tile(noise(HEIGHT, 34, 7, 1) + 0.35 * noise(HEIGHT, 7, 3, 2), 2)
    view = mix(view, (1, 0.98, 0.93), smoothstep(0.3, 1.5, billows) * smoothstep(60, 30, up))
    for height, waves, color in ((3.5, 7, (0.62, 0.7, 0.76)), (1.2, 11, (0.5, 0.64, 0.5))):
        ridge = height + 1.3 * np.sin(2 * np.pi * waves * u) + 0.5 * np.sin(2 * np.pi * 23 * u)
        view = mix(view, color, smoothstep(0.15, -0.15, up - ridge))
    patches = np.tile(noise(HEIGHT, 22, 2, 3), 2)
    lawn = gradient(patches, {-2: (0.4, 0.56, 0.2), 2: (0.62, 0.74, 0.3)})
    return mix(view, lawn, smoothstep(-1.2, -1.5, up))


def _crown(draw: ImageDraw.ImageDraw, center: Array, radius: float,
           colors: dict[float, tuple[float, float, float]], random: np.random.RandomState) -> None:
    """Clumps of dabs, each clump lit from above."""
    for clump in random.uniform(-0.6, 0.6, (14, 2)):
        dabs = unit(random.normal(size=(int(radius * 3), 3)))[:, :2]
        tones = 0.45 - 0.28 * dabs[:, 1] - 0.25 * clump[1] + random.normal(0, 0.1, len(dabs))
        for (x, y), color in zip(center + radius * (clump + 0.42 * dabs), gradient(tones, colors)):
            # Drawn again a turn away, so that the panorama joins up.
            for left in (x % WIDTH, x % WIDTH - WIDTH):
                draw.ellipse((left, y, left + 3, y + 2), tuple(int(255 * c) for c in color))


def _panorama() -> Array:
    image = Image.fromarray((255 * _land_and_sky()).astype(np.uint8))
    draw, random = ImageDraw.Draw(image), np.random.RandomState(5)
    for x in np.arange(40, WIDTH, 98) + random.uniform(-25, 25, 21):
        radius = random.uniform(18, 40)
        top = HORIZON + 4 - 0.9 * radius
        draw.polygon([(x - 3, HORIZON + 26), (x, top), (x + 4, HORIZON + 26)], (66, 50, 36))
        _crown(draw, array((x, top)), radius, FOLIAGE, random)
    for i, x in enumerate(range(0, WIDTH, 22)):
        center = array((x, HORIZON + random.uniform(30, 38)))
        _crown(draw, center, random.uniform(9, 15), FOLIAGE if i % 3 else BLOSSOM, random)
    return array(image) / 255


def garden() -> Array:
    panorama = _panorama()
    cross = np.zeros((3, 4, FACE, FACE, 3))
    u, v = (2 * axis[..., None] - 1 for axis in coordinates(FACE, FACE))
    for column, row, forward, right, up in FACES:
        x, y, z = np.moveaxis(unit(forward + u * right + v * up), -1, 0)
        across = (np.arctan2(x, -z) / (2 * np.pi) * WIDTH).astype(int) % WIDTH
        cross[row, column] = panorama[(np.arccos(y) / np.pi * (HEIGHT - 1)).astype(int), across]
    # The unused cells are the colour of sky and lawn, so that no black seeps in at the seams.
    cross[::2, [0, 2, 3]] = cross[::2, [1]].mean(axis=(2, 3), keepdims=True)
    return np.vstack([np.hstack(row) for row in cross])


def _fill(under: Array, color: tuple[float, float, float], distance: Array) -> Array:
    """Paints where the distance is negative."""
    return mix(under, color, smoothstep(0.004, -0.004, distance))


def _sailing(u: Array, v: Array) -> Array:
    ripple = noise(CANVAS, 9, 0.8, 1)
    view = gradient(v + 0.04 * noise(CANVAS, 22, 4, 2),
                    {0.35: (1, 0.8, 0.4), 0.6: (0.95, 0.56, 0.36), 1: (0.3, 0.4, 0.6)})
    view = _fill(view, (1, 0.97, 0.8), np.hypot(1.4 * (u - 0.72), v - 0.44) - 0.07)
    sea = gradient(v + 0.04 * ripple, {0: (0.06, 0.2, 0.34), 0.4: (0.28, 0.46, 0.56)})
    sea = mix(sea, (1, 0.82, 0.46), smoothstep(0.12, 0, abs(u - 0.72) + 0.04 * ripple))
    view = mix(view, sea, 1.0 * (v < 0.36))
    for color, from_mast, peak in (((0.98, 0.93, 0.82), 0.36 - u, 0.84),
                                   ((0.7, 0.2, 0.14), u - 0.37, 0.76)):
        view = _fill(view, color, np.max([0.3 - v, -from_mast, v - peak + 3.3 * from_mast], axis=0))
    return _fill(view, (0.2, 0.11, 0.08), np.maximum(abs(v - 0.25) - 0.03, abs(u - 0.35) - v + 0.1))


def _mountains(u: Array, v: Array) -> Array:
    view = gradient(v, {0.5: (0.98, 0.88, 0.68), 1: (0.45, 0.65, 0.82)})
    colors = ((0.66, 0.68, 0.82), (0.42, 0.52, 0.68), (0.25, 0.42, 0.42), (0.5, 0.58, 0.24),
              (0.86, 0.68, 0.24))
    for i, color in enumerate(colors):
        ridge = noise(CANVAS, 16 + 6 * i, 1, i)[0] + 0.2 * noise(CANVAS, 3, 1, i)[0] / (1 + i)
        view = _fill(view, color, v - 0.68 + 0.13 * i - (0.07 - 0.012 * i) * ridge)
    for x, height in ((0.16, 0.2), (0.23, 0.14), (0.8, 0.12)):
        cypress = np.hypot(u - x, (v - 0.1 - height) * 0.028 / height) - 0.028
        view = _fill(view, (0.1, 0.24, 0.14), cypress)
    return view


def _poppies(u: Array, v: Array) -> Array:
    view = gradient(noise(CANVAS, 20, 20, 3), {-2: (0.86, 0.8, 0.62), 2: (0.95, 0.9, 0.76)})
    for x, y in ((0.26, 0.58), (0.52, 0.78), (0.75, 0.52), (0.45, 0.38)):
        stalk = np.max([abs(u - 0.5 - (x - 0.5) * (v / y) ** 2) - 0.008, v - y, 0.08 - v], axis=0)
        view = _fill(view, (0.26, 0.42, 0.2), stalk)
        point = u - x + 1.35j * (v - y)
        petals = 0.1 + 0.03 * abs(np.cos(2.5 * np.angle(point)))
        view = _fill(view, (0.82, 0.16, 0.1), abs(point) - petals)
        view = _fill(view, (0.14, 0.1, 0.12), abs(point) - 0.03)
    return view


def _lemons(u: Array, v: Array) -> Array:
    view = gradient(v + 0.3 * u, {0.3: (0.2, 0.32, 0.36), 1.3: (0.07, 0.13, 0.18)})
    view = _fill(view, (0.56, 0.3, 0.18), v - 0.3)
    jug = np.maximum(abs(u - 0.4) - 0.16 - 0.06 * np.sin(11 * (v - 0.24)), abs(v - 0.5) - 0.28)
    view = _fill(view, (0.7, 0.72, 0.7), abs(np.hypot(u - 0.58, 1.2 * (v - 0.58)) - 0.13) - 0.018)
    glaze = gradient(u, {0.2: (0.8, 0.82, 0.8), 0.32: (0.98, 0.97, 0.9), 0.62: (0.5, 0.55, 0.6)})
    view = mix(view, glaze, smoothstep(0.004, -0.004, jug))
    for x, y in ((0.76, 0.24), (0.58, 0.16)):
        peel = gradient(v - y, {-0.07: (0.72, 0.5, 0.08), 0.05: (1, 0.9, 0.3)})
        view = mix(view, peel, smoothstep(0.124, 0.116, np.hypot(u - x, 1.8 * (v - y))))
    return view


def pictures() -> Array:
    u, v = coordinates(CANVAS, CANVAS)
    brushwork = 1 + 0.025 * noise(CANVAS, 3, 1, 9)[..., None]
    cells = [paint(u, v) * brushwork for paint in (_sailing, _mountains, _poppies, _lemons)]
    return np.vstack([np.hstack(cells[:2]), np.hstack(cells[2:])])
