"""Windows, doors and whatever else is fixed to a house's front."""

import numpy as np

import trees
from masonry import Rect, beam, block, centered, panel, relief, reveal, surround
from meshes import X, join
from shapes import grid, polygon
from street_details import painted, pictured
from wavefront import Part

WINDOW_WIDTH, WINDOW_HEIGHT = 0.9, 1.35


def opening(rect: Rect, picture: str, trim: str, recess: float = 0.14) -> list[Part]:
    """A framed window or door. With a negative `recess` it needs no hole in the wall."""
    frame = join([surround(rect, 0.11, 0.07), reveal(rect, -recess, 0.07)])
    return [pictured(picture, panel(rect, -recess)), painted(trim, frame)]


def sill(rect: Rect, trim: str) -> Part:
    ledge = Rect(rect.left - 0.17, rect.right + 0.17, rect.bottom - 0.14, rect.bottom - 0.03)
    return painted(trim, relief(ledge, 0.17))


def hood(rect: Rect, trim: str) -> Part:
    cornice = Rect(rect.left - 0.2, rect.right + 0.2, rect.top + 0.2, rect.top + 0.3)
    return painted(trim, relief(cornice, 0.18))


def fixed_shutters(rect: Rect, paint: str) -> list[Part]:
    width = WINDOW_WIDTH / 2 - 0.03
    spans = [(rect.left - 0.06 - width, rect.left - 0.06),
             (rect.right + 0.06, rect.right + 0.06 + width)]
    return [pictured(f"{paint}_shutter", relief(Rect(*span, *rect[2:]), 0.11)) for span in spans]


def shutter() -> list[Part]:
    """One leaf, which reaches along +X from its hinge on the Y axis."""
    leaf = block((0, WINDOW_WIDTH / 2 - 0.005), (0, WINDOW_HEIGHT), (-0.02, 0.02))
    return [pictured("green_shutter", leaf)]


def flower_box(rect: Rect, kind: int) -> list[Part]:
    x, y = (rect.left + rect.right) / 2, rect.bottom - 0.2
    card = trees.flower_card(kind, 0.66, 0.46)
    blooms = [card.turned(18, X).moved(x + dx, y - 0.03, 0.25 + dx / 9) for dx in (-0.27, 0.27)]
    blooms.append(card.turned(150, X).scaled(1.4, 0.8, 1).moved(x, y + 0.06, 0.36))
    trough = relief(centered(x, y - 0.2, 1.05, 0.22), 0.34)
    return [painted("oak", trough), (trees.FLOWERS, join(blooms))]


def awning(left: float, right: float, paint: str) -> list[Part]:
    edges = np.linspace(left, right, 2 * round((right - left) / 0.6) + 2)
    parts = []
    for i, (a, b) in enumerate(zip(edges, edges[1:])):
        cloth = grid([[(a, y, z), (b, y, z)] for y, z in ((2.35, 1.25), (2.95, 0))])
        hem = [(a, 2.35), (a, 2.2), (0.7 * a + 0.3 * b, 2.11), (0.3 * a + 0.7 * b, 2.11), (b, 2.2)]
        scallop = polygon([*hem, (b, 2.35)]).moved(0, 0, 1.25)
        parts.append(painted("white" if i % 2 else paint, join([cloth, scallop])))
    return parts


def hanging_sign(x: float, y: float) -> list[Part]:
    arm = join([block((0, 1.3), (0, 0.05), (-0.02, 0.02)), beam((0, 0.6), (1.1, 0.03), 0.04, 0.02),
                *(block((at, at + 0.03), (-0.1, 0), (-0.01, 0.01)) for at in (0.5, 1.1))])
    board = block((0.4, 1.25), (-0.95, -0.1), (-0.02, 0.02))
    parts = [painted("iron", arm), pictured("sign", board)]
    return [(material, mesh.turned(-90).moved(x, y, 0)) for material, mesh in parts]
