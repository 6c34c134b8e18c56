"""A tileable texture of sawn boards, with the grain along u."""

import numpy as np

from curves import Array
from images import coordinates, gradient, noise, smoothstep

SIZE = 1024
# Pale, and not very red, so that blue and green light still show on it.
WALNUT = {0.0: (0.24, 0.155, 0.1), 0.5: (0.56, 0.415, 0.295), 1.0: (0.8, 0.66, 0.5)}


def _growth_rings(along: Array, across: Array, board: Array, seed: int) -> Array:
    """How dark each point is, from 0 to 1, for its place in the year's growth."""
    # A board is a flat cut through nested cylinders. The trunk wanders toward the saw and away
    # from it, and that draws the rings out into arches.
    depth = 0.55 + 0.13 * np.sin(2 * np.pi * (along + 0.37 * board))
    sideways = across - 0.5 + 0.3 * np.sin(2.4 * board + seed)
    radius = np.hypot(sideways, depth)
    radius += 0.013 * noise(SIZE, 80, 30, seed) + 0.0016 * noise(SIZE, 7, 1.6, seed + 1)
    year = (radius * 27 + 0.5 * np.sin(radius * 43 + board)) % 1
    # Wood darkens slowly through the summer, and turns pale at once in spring.
    return year**2 * smoothstep(1, 0.85, year) * 1.3


def boards(count: int, seed: int) -> Array:
    """`count` boards glued edge to edge."""
    along, v = coordinates(SIZE, SIZE)
    board, across = np.divmod(v * count, 1)
    tone = 0.62 + 0.045 * np.sin(2.1 * board + seed)
    tone -= 0.24 * _growth_rings(along, across, board, seed)
    tone += 0.04 * noise(SIZE, 130, 14, seed + 2) + 0.035 * noise(SIZE, 45, 1.2, seed + 3)
    pores = smoothstep(1.0, 2.6, noise(SIZE, 3.5, 0.5, seed + 4))
    joint = smoothstep(2, 0, np.minimum(across, 1 - across) * SIZE / count)
    return gradient(tone - 0.13 * pores - 0.35 * joint, WALNUT)
