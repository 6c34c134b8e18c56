"""The lessons' textures. Their scenes, in models/lessons/, are made of primitives."""

import numpy as np

from folders import TEXTURES
from images import coordinates, mix, smoothstep, write_image


def make() -> None:
    folder = TEXTURES / "lessons"
    folder.mkdir(exist_ok=True)

    # Small, so that its texels show, and with a disc, whose edge shows the filter.
    u, v = coordinates(32, 32)
    checks = mix((0.93, 0.9, 0.82), (0.15, 0.25, 0.45), (np.floor(u * 2) + np.floor(v * 2)) % 2)
    disc = np.hypot(u - 0.25, v - 0.25) < 0.17
    write_image(folder / "checks.png", np.where(disc[..., None], (0.85, 0.25, 0.15), checks))

    u, v = coordinates(256, 256)
    line = np.maximum(smoothstep(0.47, 0.495, abs(u - 0.5)), smoothstep(0.47, 0.495, abs(v - 0.5)))
    write_image(folder / "grid.png", mix((0.8, 0.8, 0.8), (0.45, 0.47, 0.52), line))

    glow = smoothstep(0.5, 0.05, np.hypot(u - 0.5, v - 0.5))
    write_image(folder / "glow.png", mix((1, 1, 1, 0), (1, 1, 1, 1), glow))
