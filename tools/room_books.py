"""A bookcase, its books, and the atlas of their spines."""

from dataclasses import replace

import numpy as np

from curves import Array, array
from images import coordinates, mix, noise, smoothstep
from meshes import Mesh, Z, join, with_mirror_image
from room_materials import BOOK, CHINA, COBALT, WOOD
from room_ornaments import vase
from room_shapes import block, in_cell, sheet, wrapped
from wavefront import Part

BINDINGS = (
    (0.55, 0.1, 0.09), (0.12, 0.3, 0.22), (0.12, 0.2, 0.42), (0.76, 0.55, 0.2), (0.4, 0.2, 0.1),
    (0.82, 0.75, 0.58), (0.36, 0.1, 0.18), (0.14, 0.4, 0.46), (0.72, 0.3, 0.12), (0.16, 0.14, 0.1),
    (0.42, 0.48, 0.24), (0.66, 0.16, 0.14), (0.3, 0.42, 0.6), (0.58, 0.38, 0.2), (0.2, 0.36, 0.16),
    (0.9, 0.85, 0.7),
)
CELLS = len(BINDINGS)
PAGES = CELLS - 1
SHELVES = (0.1, 0.48, 0.84, 1.2, 1.54, 1.88)
HALF_WIDTH, TOP, FRONT = 0.56, 2.22, 0.3


def tooling() -> Array:
    """Where the spines are gilded: bands, and marks that read as a title."""
    u, v = coordinates(512, 512)
    cell, across = np.divmod(u * CELLS, 1)
    heights = (0.08, 0.11, 0.92, 0.58 - 0.04 * (cell % 3), 0.86)
    bands = np.max([smoothstep(0.011, 0.006, abs(v - y)) for y in heights], axis=0)
    lines = (abs(v - 0.72) < 0.08) & (v * 20 % 1 < 0.5) & (abs(across - 0.5) < 0.3)
    lozenge = (abs(across - 0.5) * 4 + abs(v - 0.32) * 18 < 1) & (cell % 2 == 0)
    return np.maximum(bands, lines & (noise(512, 1, 4, 3) > -0.4) | lozenge) * (cell != PAGES)


def spines() -> Array:
    u, v = coordinates(512, 512)
    cell, across = np.divmod(u * CELLS, 1)
    leather = array(BINDINGS)[cell.astype(int)]
    leather = mix(leather, (0.13, 0.08, 0.07), 0.85 * (abs(v - 0.72) < 0.11) * (cell % 3 == 2))
    # Darkening toward the edges makes a flat spine look rounded.
    shading = 0.5 + 0.55 * np.sin(np.pi * across) ** 0.6 + 0.03 * noise(512, 3, 9, 4)
    return mix(leather, (0.95, 0.76, 0.36), tooling()) * shading[..., None]


def book(thickness: float, height: float, binding: int) -> Mesh:
    """Standing to the right of the origin, with its spine at z = 0."""
    solid = block((0, thickness), (0, height), (-0.68 * height, 0))
    uvs = in_cell(solid, binding, CELLS).uvs
    _, up, forward = solid.normals.round().T
    uvs[forward < 1] = ((binding + 0.5) / CELLS, 0.2)
    uvs[(up != 0) | (forward < 0)] = ((PAGES + 0.5) / CELLS, 0.2)
    return replace(solid, uvs=uvs)


def pile(bindings: tuple[int, ...]) -> Mesh:
    lying = (book(0.035, 0.24 - 0.015 * i, binding).turned(90, Z).moved(0.11, 0.035 * i, 0)
             for i, binding in enumerate(bindings))
    return join(each.turned(7 * np.sin(2.5 * i)) for i, each in enumerate(lying))


def _row(start: float, end: float, random: np.random.RandomState) -> Mesh:
    """Sets of matching volumes, and a last one that leans on them."""
    books, x = [], start
    while x < end - 0.13:
        thickness, height = random.uniform(0.03, 0.055), random.uniform(0.2, 0.29)
        binding = random.randint(PAGES)
        for _ in range(random.choice((1, 1, 2, 4))):
            if x < end - 0.13:
                books.append(book(thickness, height, binding).moved(x, 0, -0.02 * random.rand()))
                x += thickness + 0.002
    leaning = book(0.035, 0.21, random.randint(PAGES)).turned(16, Z).moved(x + 0.056, 0, 0)
    return join([*books, leaning])


def _case() -> Mesh:
    inside = (-HALF_WIDTH, HALF_WIDTH)
    side = block((HALF_WIDTH, HALF_WIDTH + 0.04), (0, TOP), (0, FRONT + 0.01))
    back = sheet(inside, np.linspace(0, TOP, 4)).moved(0, 0, 0.04)
    boards = [block(inside, (y - 0.028, y), (0, FRONT)) for y in SHELVES[1:]]
    plinth = block(inside, (0, SHELVES[0]), (0, FRONT))
    crown = [block((-HALF_WIDTH - out, HALF_WIDTH + out), (y, y + 0.035), (0, FRONT + out - 0.02))
             for y, out in ((TOP, 0.055), (TOP + 0.035, 0.08))]
    return join([wrapped(join([with_mirror_image(side), back]), upright=True),
                 wrapped(join([*boards, plinth, *crown]))])


def bookcase() -> list[Part]:
    random = np.random.RandomState(4)
    spans = ((-0.55, 0.58), (-0.55, 0.28), (-0.55, 0.58), (-0.28, 0.58), (-0.55, 0.26),
             (-0.55, 0.3))
    rows = [_row(*span, random).moved(0, y, FRONT - 0.03) for span, y in zip(spans, SHELVES)]
    piles = [pile((2, 8, 5)).moved(0.42, SHELVES[1], 0.27),
             pile((0, 7, 3, 1)).moved(0.41, SHELVES[4], 0.27)]
    return [
        (WOOD, _case()),
        (BOOK, join([*rows, *piles])),
        (CHINA, vase(0.24).moved(-0.42, SHELVES[3], 0.19)),
        (COBALT, vase(0.22).moved(0.43, SHELVES[5], 0.19)),
    ]


def loose_books() -> list[Part]:
    return [(BOOK, pile((6, 7)))]
