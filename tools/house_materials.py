"""The cottage's materials, sky and images."""

from collections.abc import Callable
from pathlib import Path

import masonry_images
import skies
import wood
from curves import Array
from folders import TEXTURES
from wavefront import Color, Material

FOLDER = TEXTURES / "house"
SKY = skies.Sky(sun=(-0.04, 0.36, -0.93), horizon=(0.87, 0.89, 0.84), middle=(0.5, 0.7, 0.92),
                zenith=(0.22, 0.44, 0.83), cloud_cover=0.36, seed=11)


def _textured(name: str, image: str, tint: Color = (1, 1, 1)) -> Material:
    return Material(name, tint, maps={"map_Kd": FOLDER / image})


LIMEWASH = _textured("limewash", "plaster.jpg", (0.96, 0.9, 0.79))
STONE = _textured("stone", "ashlar.jpg")
TILES = _textured("tiles", "tiles.jpg", (0.9, 0.52, 0.37))
PATH = _textured("path", "cobbles.jpg")
GRASS = _textured("grass", "grass.jpg")
BOARDS = _textured("boards", "boards.jpg")
WALLPAPER = Material("wallpaper", (0.6, 0.46, 0.3))
OAK = Material("oak", (0.38, 0.25, 0.15))
WHITE = Material("white", (0.95, 0.94, 0.9))
TEAL = Material("teal", (0.2, 0.47, 0.5), (0.1, 0.1, 0.1), 30)
RED = Material("red", (0.7, 0.15, 0.12))
LINEN = Material("linen", (0.85, 0.42, 0.32))
BLUE = Material("blue", (0.2, 0.33, 0.62))
CLAY = Material("clay", (0.72, 0.39, 0.24))
IRON = Material("iron", (0.12, 0.12, 0.13))
BRASS = Material("brass", (0.85, 0.63, 0.2), (0.8, 0.7, 0.4), 40)
SHADE = Material("shade", (1, 0.88, 0.55), lit=False)
GLASS = Material("glass", (0.66, 0.86, 0.92), (0.6, 0.6, 0.6), 120, opacity=0.14)
DARK_PANE = Material("dark_pane", (0.2, 0.3, 0.4), (0.6, 0.6, 0.6), 120)

IMAGES: dict[Path, Callable[[], Array]] = {
    FOLDER / "sky.jpg": lambda: skies.skybox(SKY),
    FOLDER / "plaster.jpg": masonry_images.plaster,
    FOLDER / "ashlar.jpg": lambda: masonry_images.ashlar(256),
    FOLDER / "tiles.jpg": masonry_images.roof_tiles,
    FOLDER / "cobbles.jpg": lambda: masonry_images.cobbles() * (1.32, 1.22, 1.05),
    FOLDER / "grass.jpg": lambda: masonry_images.grass() * (1.24, 1.16, 1.1),
    FOLDER / "boards.jpg": lambda: 1.35 * wood.boards(count=6, seed=2)[::4, ::4],
}
