"""The faceted tumbler, the tea in it and the lemon on its rim."""

import numpy as np

from curves import Array, arc, unit
from meshes import Mesh, X, Z, around, join
from shapes import cylindrical, grid, lathe
from tea_materials import FACET, GLASS, GLASS_LIP, LEMON, MENISCUS, TEA, TEA_SURFACE
from wavefront import Part

BOTTOM, FACET_TOP, TEA_LEVEL, TOP = 1.9, 10.3, 10.45, 12.3
WALL = 0.22
FACETS = 16
FACET_COLUMNS = 4
SEGMENTS = FACETS * FACET_COLUMNS


def outer_radius(y: float | Array) -> float | Array:
    return 2.85 + 0.8 * (y - BOTTOM) / (TOP - BOTTOM)


def _facet_edge() -> tuple[Array, Array]:
    """The angle and the height of each point on the arch that ends a facet."""
    across = np.sin(np.linspace(-np.pi / 2, np.pi / 2, FACET_COLUMNS + 1))
    return across * np.pi / FACETS, FACET_TOP + 0.42 * np.sqrt(1 - across**2)


def _facets() -> Mesh:
    angles, arch = _facet_edge()
    heights = np.array([np.full_like(arch, BOTTOM), arch])
    radii = outer_radius(heights) * np.cos(np.pi / FACETS) / np.cos(angles)
    return around(grid(cylindrical(radii, angles, heights)), FACETS)


def _band() -> Mesh:
    """The smooth band between the facets' arches and the lip."""
    angles, arch = _facet_edge()
    top = np.full_like(arch, TOP)
    lower = cylindrical(outer_radius(arch) * np.cos(np.pi / FACETS) / np.cos(angles), angles, arch)
    upper = cylindrical(outer_radius(top), np.linspace(angles[0], angles[-1], len(angles)), top)
    # Warping by nothing smooths the normals across the joins between the copies.
    return around(grid([lower, upper]), FACETS).warped(lambda positions: positions)


def tumbler() -> list[Part]:
    lip = arc((outer_radius(TOP) - WALL / 2, TOP), WALL / 2, 0, 180, 4)
    # Below the tea the inner wall is left out: wet glass does not show, and a layer costs time.
    inside = [(outer_radius(y) - WALL, y) for y in (TOP, TEA_LEVEL + 0.08)]
    return [
        (FACET, _facets()),
        (GLASS, join([_band(), lathe(inside, SEGMENTS)])),
        (GLASS_LIP, lathe(lip, SEGMENTS)),
    ]


def _seen_through_facets(body: Mesh) -> Mesh:
    """Each facet refracts its own strip of the tea, so the normals step from one to the next."""
    strips = []
    for face in body.faces:
        corners = list(face)
        x, _, z = body.positions[corners].mean(axis=0)
        step = 2 * np.pi / FACETS
        facing = cylindrical(1, np.round(np.arctan2(x, z) / step) * step, 0)
        normals = body.normals[corners]
        # The floor is triangles, and stays as it is.
        if len(face) == 4:
            # Leaning past the facet's own normal makes the glow run backward, as in a lens.
            normals = unit(1.6 * facing - 0.6 * normals)
        own_face = tuple(range(len(face)))
        strips.append(Mesh(body.positions[corners], normals, body.uvs[corners], [own_face]))
    return join(strips)


def tea() -> list[Part]:
    floor = BOTTOM + 0.6
    brim = (outer_radius(TEA_LEVEL + 0.08) - WALL, TEA_LEVEL + 0.08)
    body = lathe([(0, floor), *[(outer_radius(floor) - WALL, floor)] * 2, brim], SEGMENTS)
    # The tea climbs the wall a little, and that curve draws a bright ring round the surface.
    meniscus = [brim, (brim[0] - 0.1, TEA_LEVEL + 0.02)]
    surface = [meniscus[-1], (brim[0] - 0.5, TEA_LEVEL), (0, TEA_LEVEL)]
    return [
        (TEA, _seen_through_facets(body)),
        (MENISCUS, lathe(meniscus, SEGMENTS)),
        (TEA_SURFACE, lathe(surface, SEGMENTS)),
    ]


def lemon_slice(radius: float) -> Mesh:
    """Lying flat, with the middle of its lower face at the origin."""
    low, high = (radius - 0.03, 0), (radius - 0.03, 0.42)
    disc = lathe([(0, 0), low, low, (radius, 0.21), high, high, (0, 0.42)], 40)
    return disc.projected((0.49 / radius, 0, 0), (0, 0, 0.49 / radius), offset=0.5)


def lemon_on_rim() -> list[Part]:
    upright = lemon_slice(1.95).moved(0, -0.21, 0).turned(90, X).turned(12, Z)
    return [(LEMON, upright.moved(outer_radius(TOP) + 0.25, TOP + 0.2, 0).turned(212))]
