"""The podstakannik: a beaded foot, a wall of filigree and a scrolled handle on the +X side."""

import numpy as np
from numpy.typing import ArrayLike

from curves import Array, arc, ramp, relaxed, spiral, spline
from meshes import Mesh, X, around, join, with_mirror_image
from shapes import cylindrical, lathe, sphere, tube
from tea_glass import BOTTOM, outer_radius
from tea_materials import GILT, SILVER
from wavefront import Part

PANELS = 6
PANEL_HALF_WIDTH = 1.7
WALL_BOTTOM, WALL_TOP = 2.6, 6.5
CREST_BOTTOM = WALL_TOP + 0.5
CLEARANCE = 0.13
SEGMENTS = 42


def _wall_radius(y: float | Array) -> float | Array:
    return outer_radius(y) + CLEARANCE


def _wrap(flat: Array) -> Array:
    """Bends ornament drawn in the XY plane round the glass. Z is the height of its relief."""
    x, y, z = flat.T
    return cylindrical(_wall_radius(y) + z, x / PANEL_HALF_WIDTH * np.pi / PANELS, y)


def _bead(x: float, y: float, radius: float) -> Mesh:
    return sphere(radius, 6, 3).turned(90, X).moved(x, y, 0.03)


def _scroll(stem: ArrayLike, curl: Array, radius: float, count: int) -> Mesh:
    """A wire that swells, winds up and ends in a bead."""
    path = spline(np.vstack([stem, curl]), count)
    wire = tube(path, radius * ramp((0.8, 1.15, 0.9, 0.75, 0.65), count), 4)
    return join([wire, _bead(*path[-1], 1.7 * radius)])


def _leaf(spine: ArrayLike, half_width: float) -> Mesh:
    widths = half_width * np.array((0.2, 0.45, 0.85, 1, 0.65, 0))
    return tube(spline(spine, len(widths)), widths, 4, depth=0.6)


def _panel() -> Mesh:
    """A heart of two scrolls. Smaller ones, with the next panel's, make a heart upside down."""
    half = join([
        _scroll([(0.04, -0.05), (0.3, 0.8), (0.9, 1.55), (1.45, 2.25)],
                spiral((0.8, 3.05), 0.87, 0.17, 0, 1.85), 0.095, 44),
        _scroll([(1.68, 2.5), (1.5, 1.75), (1.1, 1.28)],
                spiral((1.07, 0.54), 0.6, 0.12, 140, 1.6), 0.075, 30),
        _leaf([(1.7, 3.2), (1.6, 3.65), (1.32, 3.95)], 0.1),
    ])
    return with_mirror_image(half).moved(0, WALL_BOTTOM, 0)


def _sprig() -> Mesh:
    """Three leaves inside a heart, and a drop between two hearts."""
    side = _leaf([(0, 1.0), (0.25, 1.6), (0.75, 2.05)], 0.16)
    middle = _leaf([(0, 0.5), (0, 1.5), (0, 2.55)], 0.21)
    drop = _leaf([(PANEL_HALF_WIDTH, 1.9), (PANEL_HALF_WIDTH, 0.85)], 0.15)
    return join([with_mirror_image(side), middle, drop]).moved(0, WALL_BOTTOM, 0.02)


def _crest() -> Mesh:
    """One panel's share of the crown: two curls that lean on a leaf."""
    curl = _scroll([(1.7, -0.03), (1.3, 0.12), (0.95, 0.46)],
                   spiral((0.46, 0.38), 0.42, 0.1, 65, 1.3), 0.07, 22)
    leaf = _leaf([(0, 0.3), (0, 1.35)], 0.17)
    crest = join([with_mirror_image(curl), leaf, _bead(PANEL_HALF_WIDTH, 0.2, 0.15)])
    return crest.moved(0, CREST_BOTTOM, 0)


def _hoop(bottom: float, top: float) -> Mesh:
    """A band with a raised rib along each edge."""
    section = [(-0.08, bottom), (0.12, bottom), (0.15, bottom + 0.09), (0.04, bottom + 0.16),
               (0.04, top - 0.16), (0.15, top - 0.09), (0.12, top), (-0.08, top), (-0.08, bottom)]
    return lathe([(_wall_radius(y) + relief, y) for relief, y in section], SEGMENTS)


def _rope(y: float) -> Mesh:
    """Slanting strands in a hoop's groove, which read as a twisted wire."""
    strand = tube([(-0.2, -0.13), (-0.08, -0.06), (0.08, 0.06), (0.2, 0.13)], (0, 0.08, 0.08, 0), 4)
    return around(strand.moved(0, y, 0.08).warped(_wrap), 60)


def _foot() -> Mesh:
    rim = [(3.8, 0), (3.95, 0.06), (3.95, 0.2), (3.85, 0.27)]
    flare = spline([(3.55, 0.3), (3.38, 0.6), (2.85, 0.92), (2.5, 1.25), (2.55, 1.55),
                    (2.9, 1.8), (3.02, WALL_BOTTOM - 0.5)], 11)
    floor = [(2.98, BOTTOM - 0.02), (0, BOTTOM - 0.02)]
    return join(lathe(profile, SEGMENTS) for profile in ([*rim, flare[0]], flare, floor))


def _foot_trim() -> Mesh:
    beads = around(lathe(arc((0, 0), 0.18, -25, 90, 4), 6).moved(0, 0.36, 3.68), 56)
    collar = lathe(arc((2.48, 1.36), 0.15, -100, 100, 5), SEGMENTS)
    return join([beads, collar])


def _handle() -> Mesh:
    """An ear-shaped strap, rolled up at both ends, with a scroll to brace it on each hoop."""
    upper = spiral((4.4, 7.4), 0.95, 0.2, 120, 1.6)[::-1]
    lower = spiral((4.0, 2.25), 0.72, 0.15, 150, 1.55)
    back = [(4.9, 8.85), (6.1, 8.9), (7.1, 8.1), (7.35, 6.7), (6.7, 5.25), (5.5, 4.2), (4.3, 3.35)]
    path = relaxed(spline(np.vstack([upper, back, lower]), 100), 3)
    strap = tube(path, ramp((0.08, 0.11, 0.15, 0.21, 0.15, 0.1, 0.08), len(path)), 8, depth=2.5)
    eyes = [sphere(0.21, 8, 5).scaled(1, 1, 1.8).moved(*path[end], 0) for end in (0, -1)]
    thumb_path = spline(np.vstack([[(5.0, 8.8), (5.8, 8.95)],
                                   spiral((6.6, 9.45), 0.52, 0.12, -75, 1.4)]), 30)
    thumb = tube(thumb_path, ramp((0.1, 0.11, 0.06), len(thumb_path)), 6, depth=2.6)
    eyes.append(sphere(0.15, 8, 5).scaled(1, 1, 1.8).moved(*thumb_path[-1], 0))
    rivet = tube([(3.35, 6.75), (3.75, 6.95)], 0.17, 8, depth=1.6)
    return join([strap, thumb, rivet, *eyes])


def holder() -> list[Part]:
    filigree = around(join([_panel(), _crest()]).warped(_wrap), PANELS)
    hoops = [_hoop(WALL_BOTTOM - 0.5, WALL_BOTTOM), _hoop(WALL_TOP, CREST_BOTTOM)]
    ropes = [_rope(WALL_BOTTOM - 0.25), _rope(WALL_TOP + 0.25)]
    sprigs = around(_sprig().warped(_wrap), PANELS)
    return [
        (SILVER, join([filigree, *hoops, _foot(), _handle()])),
        (GILT, join([sprigs, *ropes, _foot_trim()])),
    ]
