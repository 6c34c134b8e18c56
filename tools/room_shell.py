"""The floor, ceiling and walls. The fixed pipeline lights vertices, so all are fine grids."""

import numpy as np

from curves import Array, arc, in_space
from meshes import Mesh, X, around, join, with_mirror_image
from room_materials import BRASS, PAINT, PARQUET, PLASTER, STONE, WALLPAPER, WOOD
from room_shapes import Span, block, frame, sheet, wrapped
from shapes import grid, lathe, sphere, tube
from wavefront import Part

HALF, HEIGHT = 3.0, 3.0
DADO = 0.72
WINDOWS = (-1.8, -0.6, 0.6, 1.8)
# Half a window's width, the height at which its arch springs, and how deep it is set.
RADIUS, SPRING, REVEAL = 0.42, 2.16, 0.12
DOOR, DOOR_HALF_WIDTH = -1.3, 0.46
PAPER_WIDTH = 0.5
CELL = 0.33


def _steps(start: float, end: float) -> Array:
    return np.linspace(start, end, int(np.ceil((end - start) / CELL)) + 1)


def _between(centers: tuple[float, ...], half_width: float) -> list[Span]:
    """The stretches of a wall that its openings leave."""
    edges = [-HALF, *(x + side * half_width for x in centers for side in (-1, 1)), HALF]
    return list(zip(edges[::2], edges[1::2]))


def _paper(spans: list[Span], heads: list[Array]) -> Mesh:
    """Piers over the spans, and the wall above each opening's head."""
    # Piers and heads have the same rows where they meet, so no crack lets the sky through.
    upper = _steps(SPRING, HEIGHT)
    pieces = [sheet(_steps(*span), [*_steps(DADO, SPRING)[:-1], *upper]) for span in spans]
    for head in map(in_space, heads):
        pieces.append(grid(np.linspace(head, head * (1, 0, 1) + (0, HEIGHT, 0), len(upper))))
    return join(pieces).projected((1 / PAPER_WIDTH, 0, 0), (0, 1 / PAPER_WIDTH, 0))


def _moulding(span: Span, section: list[tuple[float, float]]) -> Mesh:
    """A level run of a (y, z) section."""
    rows = [[(x, y, z) for x in np.linspace(*span, 7)] for y, z in section]
    return join(grid(rows[i : i + 2]) for i in range(len(rows) - 1))


def _wainscot(span: Span) -> Mesh:
    count = round((span[1] - span[0]) / 0.6)
    width = (span[1] - span[0]) / count
    panel = frame(width - 0.13, 0.38, [(0, 0), (0.012, 0.016), (0.04, 0)])
    return join([
        sheet(_steps(*span), (0, DADO)),
        _moulding(span, [(0, 0.025), (0.12, 0.025), (0.15, 0)]),
        _moulding(span, [(DADO - 0.06, 0), (DADO - 0.02, 0.03), (DADO, 0.03), (DADO, 0)]),
        *(panel.moved(span[0] + (i + 0.5) * width, 0.405, 0) for i in range(count)),
    ])


def _casing(outline: Array, depth: float) -> Mesh:
    """Lines an opening and frames it. The outline runs anticlockwise."""
    edge = in_space(outline)
    return join([grid([edge - (0, 0, depth), edge]), tube(edge, 0.04, 6)])


def _window_casing() -> Mesh:
    jamb = np.array([(RADIUS, DADO), (RADIUS, 1.4), (RADIUS, SPRING - 0.05)])
    outline = np.vstack([jamb, arc((0, SPRING), RADIUS, 0, 180, 13), jamb[::-1] * (-1, 1)])
    sill = block((-RADIUS - 0.08, RADIUS + 0.08), (DADO - 0.025, DADO + 0.02), (-0.2, 0.14))
    return join([_casing(outline, REVEAL + 0.03), sill])


def _door_casing() -> Mesh:
    edge = DOOR_HALF_WIDTH
    jamb = block((-0.05, 0.05), (0, SPRING - 0.02), (-0.12, 0.04))
    lintel = block((-edge - 0.12, edge + 0.12), (SPRING - 0.02, SPRING + 0.1), (-0.12, 0.06))
    return join([jamb.moved(-edge - 0.03, 0, 0), jamb.moved(edge + 0.03, 0, 0), lintel])


def _on_wall(mesh: Mesh, degrees: float) -> Mesh:
    return mesh.moved(0, 0, -HALF).turned(degrees)


def walls() -> list[Part]:
    whole = (-HALF, HALF)
    beside_door = _between((DOOR,), DOOR_HALF_WIDTH)
    arches = [arc((x, SPRING), RADIUS, 180, 0, 13) for x in WINDOWS]
    lintel = np.array([(DOOR - DOOR_HALF_WIDTH, SPRING), (DOOR + DOOR_HALF_WIDTH, SPRING)])
    plain = _paper([whole], [])
    paper = {0: _paper(_between(WINDOWS, RADIUS), arches), 90: plain,
             180: _paper(beside_door, [lintel]), 270: plain}
    joinery = {
        0: join([_wainscot(whole), *(_window_casing().moved(x, 0, 0) for x in WINDOWS)]),
        90: _wainscot(whole),
        180: join([*map(_wainscot, beside_door), _door_casing().moved(DOOR, 0, 0)]),
        270: _wainscot(whole),
    }
    cornice = _moulding(whole, [(2.85, 0), (2.85, 0.02), (2.89, 0.03), (2.96, 0.1), (HEIGHT, 0.11)])
    return [
        (WALLPAPER, join(_on_wall(mesh, degrees) for degrees, mesh in paper.items())),
        (PAINT, join(_on_wall(mesh, degrees) for degrees, mesh in joinery.items())),
        (PAINT, around(_on_wall(cornice, 0), 4)),
    ]


def _outside() -> Mesh:
    """A roof and two outer walls. A shadow map's bias lets the sun through a single sheet."""
    reach = HALF + 0.3
    side = sheet((-HALF - REVEAL, HALF), (0, HEIGHT + 0.3)).turned(-90).moved(-reach, 0, 0)
    roof = sheet((-reach, reach), (-HALF, reach)).turned(-90, X).moved(0, HEIGHT + 0.3, 0)
    eaves = sheet((-reach, reach), (2.7, HEIGHT + 0.3)).turned(180).moved(0, 0, -HALF - REVEAL)
    end = sheet((HALF - 0.5, reach), (0, 2.7)).turned(180).moved(0, 0, -HALF - REVEAL)
    return join([with_mirror_image(join([side, end])), roof, eaves])


def ceiling() -> list[Part]:
    steps = _steps(-HALF, HALF)
    beam = block((-0.07, 0.07), (HEIGHT - 0.11, HEIGHT + 0.01), (-0.5, 0.5))
    beams = join(beam.moved(x, 0, z) for x in (-2.1, -0.7, 0.7, 2.1) for z in np.arange(-2.5, 3))
    return [
        (PLASTER, sheet(steps, steps).turned(90, X).moved(0, HEIGHT, 0)),
        (PLASTER, _outside()),
        (WOOD, beams.projected((0, 0, 0.5), (1, 1, 0))),
    ]


def floor() -> list[Part]:
    steps = np.linspace(-HALF, HALF, 25)
    boards = sheet(steps, steps).turned(-90, X).projected((0.45, 0, 0.45), (0.45, 0, -0.45))
    doorstep = block((-DOOR - 1, -DOOR + 1), (-0.2, 0), (HALF, HALF + 1.2))
    return [(PARQUET, boards), (STONE, doorstep)]


def door() -> list[Part]:
    """Facing +Z, with its hinges on the Y axis."""
    width = 2 * DOOR_HALF_WIDTH - 0.04
    section = [(0, 0.02), (0.012, 0.036), (0.035, 0.022), (0.07, 0.03)]
    panels = [join([frame(0.28, height, section),
                    sheet((-0.07, 0.07), (0.07 - height / 2, height / 2 - 0.07)).moved(0, 0, 0.03)])
              .moved(x, y, 0) for x in (0.25, width - 0.25) for y, height in ((0.5, 0.6), (1.5, 1))]
    leaf = join([block((0, width), (0, SPRING - 0.02), (-0.02, 0.02)), *panels])
    rose = lathe([(0.035, 0), (0.012, 0.012), (0.012, 0.04)], 10)
    knob = join([rose, sphere(0.03, 10, 6).moved(0, 0.06, 0)]).turned(90, X)
    return [(WOOD, wrapped(leaf, 1.4, upright=True)), (BRASS, knob.moved(width - 0.07, 0.95, 0.02))]
