"""The images of the tea scene."""

import numpy as np

from curves import Array
from images import coordinates, gradient, mix, noise, smoothstep, sphere_map_directions

# Lamps for shiny things to reflect: azimuth from the viewer, elevation, half width, half height
# (all in degrees) and colour. The tall ones reach far below the horizon, because that is where an
# upright wall looks when it is seen from above.
LAMPS = (
    (-72, -5, 24, 62, (1.0, 0.96, 0.88)),
    (58, -10, 11, 55, (0.8, 0.85, 0.92)),
    (125, 5, 14, 55, (0.5, 0.52, 0.58)),
    (-10, 58, 75, 22, (0.66, 0.65, 0.63)),
    (-5, -15, 16, 42, (0.42, 0.41, 0.39)),
)
LEMON_SEGMENTS = 9


def room_reflection() -> Array:
    """A sphere map of a dim room with a wooden table below and a few soft lamps."""
    x, y, z = np.moveaxis(sphere_map_directions(256), -1, 0)
    azimuth, elevation = np.degrees(np.arctan2(x, z)), np.degrees(np.arcsin(y))
    room = gradient(y, {-1: (0.3, 0.19, 0.11), -0.5: (0.13, 0.09, 0.06),
                        0: (0.06, 0.06, 0.07), 1: (0.4, 0.41, 0.44)})
    for lamp_azimuth, lamp_elevation, width, height, color in LAMPS:
        inside = smoothstep(1.35, 0.65, abs(azimuth - lamp_azimuth) / width)
        inside *= smoothstep(1.25, 0.75, abs(elevation - lamp_elevation) / height)
        room = mix(room, color, inside)
    return room


def tea_glow() -> Array:
    """A sphere map that stands in for refraction: the tea is a lens, bright near its middle."""
    u, _ = coordinates(64, 64)
    return gradient(u, {0.03: (0.06, 0, 0), 0.25: (0.3, 0.06, 0), 0.45: (0.62, 0.24, 0),
                        0.66: (1, 0.6, 0.04), 0.82: (0.55, 0.18, 0), 0.97: (0.14, 0.02, 0)})


def facet() -> Array:
    """One facet of the tumbler: clear in the middle, denser at its edges, where light gathers."""
    u, v = coordinates(64, 256)
    edge = np.maximum(smoothstep(0.38, 0.5, abs(u - 0.5)), smoothstep(0.98, 1, v))
    return mix((1, 1, 1, 0.22), (1, 1, 1, 1), edge)


def lemon() -> Array:
    """A slice seen face on, whose peel reaches the edge of the image."""
    size = 256
    u, v = coordinates(size, size)
    radius = 2 * np.hypot(u - 0.5, v - 0.5)
    angle = np.arctan2(v - 0.5, u - 0.5)
    sector = (angle + 0.07 * np.sin(3 * angle)) * LEMON_SEGMENTS / (2 * np.pi) % 1
    to_membrane = np.minimum(sector, 1 - sector) * radius * 2 * np.pi / LEMON_SEGMENTS
    # A smooth minimum of the two distances rounds each segment's corners.
    inside = -np.log(np.exp(-30 * to_membrane) + np.exp(-30 * (0.82 - radius))) / 30
    # Noise looked up by angle and radius gives juice cells that point at the middle.
    rows = ((angle / (2 * np.pi) + 0.5) * (size - 1)).astype(int)
    cells = noise(size, 5, 0.7, seed=5)[rows, (radius * 100).astype(int)]
    pulp = gradient(cells, {-2: (0.95, 0.78, 0.16), 0: (0.99, 0.86, 0.28), 2.5: (1, 0.95, 0.6)})
    rind = gradient(radius, {0.85: (1, 0.98, 0.82), 0.91: (1, 0.92, 0.45), 0.95: (1, 0.8, 0.06)})
    return mix(rind, pulp, smoothstep(0.008, 0.03, inside))


def rolled_glass() -> Array:
    """The streaks of uneven thickness in coloured glass: paler and clearer where it is thin."""
    thickness = noise(128, 5, 16, seed=3) + 0.35 * noise(128, 1, 6, seed=4)
    return gradient(thickness, {-2.5: (1, 1, 1, 0.72), 2.5: (0.72, 0.72, 0.72, 1)})


def sugar() -> Array:
    return gradient(noise(64, 0.6, 0.6, seed=9), {-2.5: (0.9, 0.88, 0.85), 1.5: (1, 1, 0.99)})
