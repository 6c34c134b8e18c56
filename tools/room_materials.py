"""What everything in the room is made of."""

from folders import TEXTURES
from tea_materials import MIRROR, WOOD_IMAGE
from wavefront import Material

FOLDER = TEXTURES / "room"
PARQUET_IMAGE = FOLDER / "parquet.jpg"
POLISH_IMAGE = FOLDER / "parquet_specular.jpg"
WALLPAPER_IMAGE = FOLDER / "wallpaper.jpg"
GILDING_IMAGE = FOLDER / "wallpaper_specular.jpg"
RUG_IMAGE = FOLDER / "rug.jpg"
CLOTH_IMAGE = FOLDER / "cloth.jpg"
BRICK_IMAGE = FOLDER / "brick.jpg"
SPINES_IMAGE = FOLDER / "spines.jpg"
TOOLING_IMAGE = FOLDER / "spines_specular.jpg"
PICTURES_IMAGE = FOLDER / "pictures.jpg"
PEEL_IMAGE = FOLDER / "peel.jpg"
WAX_IMAGE = FOLDER / "peel_specular.jpg"
LEAVES_IMAGE = FOLDER / "leaves.png"
FLAMES_IMAGE = FOLDER / "flames.png"
SHADE_IMAGE = FOLDER / "shade.jpg"
GARDEN_IMAGE = FOLDER / "garden.jpg"

WHITE = (1, 1, 1)

PARQUET = Material("parquet", WHITE, (0.55, 0.52, 0.48), 14,
                   maps={"map_Kd": PARQUET_IMAGE, "map_Ks": POLISH_IMAGE})
WALLPAPER = Material("wallpaper", WHITE, (0.6, 0.46, 0.2), 10,
                     maps={"map_Kd": WALLPAPER_IMAGE, "map_Ks": GILDING_IMAGE})
PAINT = Material("paint", (0.86, 0.83, 0.76), (0.1, 0.1, 0.1), 30)
# Emission stands in for the light that the floor throws up.
PLASTER = Material("plaster", (0.8, 0.76, 0.68), emission=(0.14, 0.11, 0.07))
STONE = Material("stone", (0.66, 0.61, 0.53), (0.1, 0.1, 0.1), 40)
BRICK = Material("brick", (0.3, 0.3, 0.3), emission=(0.75, 0.5, 0.3), maps={"map_Kd": BRICK_IMAGE})
WOOD = Material("walnut", (1, 0.86, 0.74), (0.25, 0.22, 0.18), 50, maps={"map_Kd": WOOD_IMAGE})
BRASS = Material("brass", (0.45, 0.31, 0.1), (0.8, 0.6, 0.28), 50, maps=MIRROR)
IRON = Material("iron", (0.09, 0.08, 0.08), (0.2, 0.2, 0.2), 30)
# The scene file gives each window its tint.
GLASS = Material("glass", WHITE, opacity=0.5)

RUG = Material("rug", (0.85, 0.85, 0.85), ambient=WHITE, maps={"map_Kd": RUG_IMAGE})
RED_CLOTH = Material("red_cloth", (0.66, 0.18, 0.15), maps={"map_Kd": CLOTH_IMAGE})
GOLD_CLOTH = Material("gold_cloth", (0.95, 0.68, 0.24), maps={"map_Kd": CLOTH_IMAGE})
LINEN = Material("linen", (0.62, 0.6, 0.55), ambient=(0.9, 0.86, 0.8), maps={"map_Kd": CLOTH_IMAGE})
BOOK = Material("book", WHITE, (0.9, 0.7, 0.3), 8,
                maps={"map_Kd": SPINES_IMAGE, "map_Ks": TOOLING_IMAGE})
CANVAS = Material("canvas", WHITE, emission=(0.12, 0.12, 0.14), maps={"map_Kd": PICTURES_IMAGE})

CHINA = Material("china", (0.62, 0.63, 0.65), (0.25, 0.25, 0.25), 90, (0.14, 0.14, 0.14),
                 maps=MIRROR)
COBALT = Material("cobalt", (0.08, 0.19, 0.55), (0.2, 0.2, 0.2), 90, maps=MIRROR)
TEA = Material("tea", (0.36, 0.14, 0.03), (0.5, 0.5, 0.5), 120)
CLAY = Material("clay", (0.68, 0.33, 0.19), (0.05, 0.05, 0.05), 12)
SOIL = Material("soil", (0.15, 0.1, 0.06))

# Emission stands in for the light that scatters inside fruit and passes through leaves.
PEEL = Material("peel", (0.75, 0.75, 0.75), (0.7, 0.7, 0.7), 40, (0.22, 0.22, 0.22),
                maps={"map_Kd": PEEL_IMAGE, "map_Ks": WAX_IMAGE})
LEAF = Material("leaf", (0.8, 0.8, 0.8), emission=(0.3, 0.32, 0.2), maps={"map_Kd": LEAVES_IMAGE})
STEM = Material("stem", (0.3, 0.44, 0.14))

FLAME = Material("flame", WHITE, lit=False, maps={"map_Kd": FLAMES_IMAGE})
SHADE = Material("shade", WHITE, lit=False, maps={"map_Kd": SHADE_IMAGE})
BULB = Material("bulb", (1, 0.98, 0.88), lit=False)
