"""The square's materials, sky and images."""

from collections.abc import Callable
from pathlib import Path

import numpy as np

import masonry_images
import skies
import street_details
from curves import Array
from folders import TEXTURES
from images import coordinates, gradient, noise, smoothstep
from wavefront import Color, Material

FOLDER = TEXTURES / "street"
SKY = skies.Sky(sun=(0.7, 0.47, 0.54), horizon=(0.88, 0.87, 0.85), middle=(0.56, 0.73, 0.93),
                zenith=(0.25, 0.46, 0.84), cloud_cover=0.3, seed=4)
SHINY = {"refl -type sphere": FOLDER / "reflection.jpg"}


def textured(name: str, image: str, tint: Color = (1, 1, 1)) -> Material:
    return Material(name, tint, maps={"map_Kd": FOLDER / image})


STONE = textured("stone", "ashlar.jpg")
CARVED = textured("carved", "plaster.jpg", (0.8, 0.74, 0.63))
PAVING = textured("paving", "cobbles.jpg", (1, 1, 0.96))
ROAD = textured("road", "cobbles.jpg", (0.72, 0.72, 0.76))
GRASS = textured("grass", "grass.jpg")
IRON = Material("iron", (0.08, 0.12, 0.11), (0.35, 0.35, 0.35), 40)
GOLD = Material("gold", (0.75, 0.54, 0.14), (0.5, 0.4, 0.15), 30, maps=SHINY)
CHROME = Material("chrome", (0.4, 0.4, 0.42), (0.7, 0.7, 0.7), 80, maps=SHINY)
WATER = Material("water", (0.8, 0.85, 0.85), (0.22, 0.22, 0.22), 120, opacity=0.78,
                 maps={"map_Kd": FOLDER / "ripples.jpg", **SHINY})
SPRAY = Material("spray", (0.3, 0.3, 0.3), emission=(0.68, 0.72, 0.75),
                 maps={"map_Kd": FOLDER / "spray.png"})


def _ripples() -> Array:
    """Rings spreading from where the water falls."""
    u, v = coordinates(256, 256)
    radius = 2 * np.hypot(u - 0.5, v - 0.5)
    tone = 0.4 + 0.1 * np.sin(60 * radius + 1.6 * noise(256, 6, 6, 1)) + 0.06 * noise(256, 2, 2, 2)
    tone += np.exp(-(((radius - 0.52) / 0.06) ** 2)) * (0.4 + 0.2 * noise(256, 1, 1, 3))
    return gradient(tone, {0: (0.06, 0.32, 0.42), 0.5: (0.27, 0.62, 0.7), 1: (0.95, 1, 1)})


def _spray() -> Array:
    streaks = smoothstep(-0.7, 1.7, noise(128, 0.8, 9, 1) + 0.4 * noise(128, 0.7, 1, 2))
    return gradient(streaks, {0: (0.8, 0.92, 1, 0.12), 1: (1, 1, 1, 0.85)})


IMAGES: dict[Path, Callable[[], Array]] = {
    FOLDER / "sky.jpg": lambda: skies.skybox(SKY),
    FOLDER / "reflection.jpg": lambda: skies.reflection(SKY),
    FOLDER / "details.jpg": street_details.atlas,
    FOLDER / "ashlar.jpg": masonry_images.ashlar,
    FOLDER / "cobbles.jpg": masonry_images.cobbles,
    FOLDER / "plaster.jpg": masonry_images.plaster,
    FOLDER / "tiles.jpg": masonry_images.roof_tiles,
    FOLDER / "grass.jpg": lambda: masonry_images.grass(256),
    FOLDER / "ripples.jpg": _ripples,
    FOLDER / "spray.png": _spray,
}
