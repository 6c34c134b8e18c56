"""What everything in the tea scene is made of."""

from folders import TEXTURES
from wavefront import Color, Material

WOOD_IMAGE = TEXTURES / "walnut.jpg"
ROOM_IMAGE = TEXTURES / "room_reflection.png"
GLOW_IMAGE = TEXTURES / "tea_glow.png"
FACET_IMAGE = TEXTURES / "glass_facet.png"
LEMON_IMAGE = TEXTURES / "lemon.jpg"
SUGAR_IMAGE = TEXTURES / "sugar.png"
PANE_IMAGE = TEXTURES / "rolled_glass.png"

MIRROR = {"refl -type sphere": ROOM_IMAGE}

# A metal has little colour of its own: nearly all that we see is reflection.
SILVER = Material("silver", (0.22, 0.215, 0.2), (1, 0.98, 0.93), 60, ambient=(0.24, 0.235, 0.22),
                  maps=MIRROR)
GILT = Material("gilt", (0.3, 0.21, 0.07), (0.95, 0.74, 0.36), 60, maps=MIRROR)
WOOD = Material("walnut", (1, 1, 1), (0.13, 0.11, 0.09), 24, maps={"map_Kd": WOOD_IMAGE})
# No lamp reaches under the table, so emission stands in for the light that the floor throws up.
SHADED_WOOD = Material("shaded_walnut", (1, 1, 1), (0.22, 0.18, 0.14), 24, (0.2, 0.17, 0.14),
                       maps={"map_Kd": WOOD_IMAGE, **MIRROR})

FACET = Material("facet", (0.5, 0.46, 0.4), (1, 1, 1), 120, opacity=0.5,
                 maps={"map_Kd": FACET_IMAGE, **MIRROR})
GLASS = Material("glass", (0.3, 0.33, 0.35), (1, 1, 1), 120, opacity=0.13, maps=MIRROR)
GLASS_LIP = Material("glass_lip", (0.25, 0.3, 0.3), (1, 1, 1), 120, opacity=0.62, maps=MIRROR)
TEA = Material("tea", (0.95, 0.6, 0.08), (0.6, 0.46, 0.3), 300, opacity=0.62,
               ambient=(0.2, 0.04, 0),
               maps={"refl -type sphere": GLOW_IMAGE})
TEA_SURFACE = Material("tea_surface", (0.55, 0.25, 0.02), (0.5, 0.34, 0.12), 200,
                       opacity=0.74, ambient=(0.1, 0.02, 0), maps=MIRROR)
MENISCUS = Material("meniscus", (0.7, 0.42, 0.1), (0.7, 0.6, 0.35), 60, opacity=0.7, maps=MIRROR)

# Emission stands in for the light that scatters inside fruit, sugar and china.
LEMON = Material("lemon", (0.32, 0.32, 0.32), (0.2, 0.2, 0.2), 40, emission=(0.72, 0.71, 0.66),
                 maps={"map_Kd": LEMON_IMAGE})
SUGAR = Material("sugar", (0.45, 0.47, 0.5), emission=(0.5, 0.48, 0.45),
                 maps={"map_Kd": SUGAR_IMAGE})
CHINA = Material("china", (0.5, 0.51, 0.53), (0.2, 0.2, 0.2), 120, emission=(0.24, 0.23, 0.22),
                 maps=MIRROR)
COBALT = Material("cobalt", (0.05, 0.1, 0.4), (0.3, 0.3, 0.3), 120, maps=MIRROR)


def tinted_glass(name: str, tint: Color, opacity: float) -> Material:
    """It glows a little, as a pane does with a lamp behind it, so it keeps its colour all round."""
    red, green, blue = (0.55 * channel for channel in tint)
    maps = {"map_Kd": PANE_IMAGE, **MIRROR}
    return Material(name, tint, (0.3, 0.3, 0.3), 150, (red, green, blue), opacity, maps=maps)
