"""The Earth's maps: rough outlines of the continents, with noise for coasts, climate and cloud."""

from functools import cache

import numpy as np
from PIL import Image, ImageDraw, ImageFilter

from curves import Array, array
from images import gradient, mix, smoothstep
from solar_noise import fractal, globe, latitudes, longitudes, oval, stirred, whirled

WIDTH = 1024

# Corners, as degrees east and north.
LANDS = {
    "Africa": """-6,36 10,37 11,33 19,30 22,33 32,31 37,20 43,11 51,12 47,4 39,-5 41,-15 35,-21
        32,-29 26,-34 19,-35 12,-18 13,-10 9,-1 9,4 4,6 -8,4 -17,13 -16,22""",
    "Eurasia": """-9,37 -9,43 -1,44 -4,48 5,52 9,57 11,54 21,55 24,59 29,60 21,61 24,66 17,62 18,59
        13,56 11,59 5,59 6,63 17,69 28,71 42,67 68,69 78,73 104,77 114,73 140,72 179,69 179,63
        164,60 157,51 156,61 142,59 136,55 141,51 130,42 129,35 122,40 118,38 122,30 116,23
        106,20 109,12 105,9 100,13 104,1 98,8 97,17 91,22 80,15 78,8 72,21 66,25 56,27 49,30
        52,24 59,23 54,17 44,13 35,28 33,31 36,36 27,37 26,41 22,37 19,42 13,45 18,40 16,38
        9,44 3,43 -2,37""",
    "North America": """-166,68 -156,71 -128,70 -96,68 -84,69 -94,60 -81,52 -77,62 -66,59 -56,52
        -66,45 -74,40 -76,35 -81,31 -80,25 -84,30 -95,29 -98,23 -94,18 -87,21 -88,16 -83,15
        -83,10 -77,8 -81,7 -92,14 -105,19 -113,30 -110,23 -121,35 -124,41 -124,49 -135,58
        -148,61 -162,55""",
    "South America": """-77,8 -72,12 -61,10 -51,4 -49,-1 -35,-6 -39,-14 -41,-22 -48,-26 -57,-37
        -65,-41 -69,-51 -66,-55 -75,-52 -73,-37 -70,-18 -76,-14 -81,-5""",
    "Australia": """114,-22 122,-18 131,-12 137,-12 140,-18 142,-11 153,-26 150,-37 143,-39
        132,-31 116,-35""",
    "Greenland": "-70,78 -35,83 -19,80 -23,70 -40,65 -44,60 -52,65 -57,75",
    "Arctic islands": "-122,72 -110,78 -80,82 -78,73 -62,67 -68,62 -82,72 -105,70",
    "Britain": "-5,50 1,51 -3,59 -6,57 -3,54",
    "Iceland": "-23,64 -15,64 -14,66 -23,66",
    "Madagascar": "44,-17 49,-12 50,-16 47,-25 44,-24",
    "Japan": "130,32 140,35 145,44 141,45 138,38",
    "Sumatra and Java": "95,5 104,-1 107,-6 115,-8 105,-8",
    "Borneo": "109,1 117,7 119,1 116,-4 110,-3",
    "New Guinea": "131,-1 144,-4 150,-10 139,-8",
    "New Zealand": "166,-46 173,-40 173,-35 178,-38 170,-47",
}
# Each has a place, and radii east and north.
DESERTS = [
    ((8, 23), 30, 11), ((46, 26), 18, 12), ((82, 41), 30, 9), ((130, -25), 18, 9),
    ((-110, 33), 10, 11), ((20, -25), 9, 8), ((-69, -30), 4, 16),
]
STORMS = [(-35, 48), (-150, 42), (160, 30), (75, -42), (-20, -45), (-115, -40)]


def _outlines() -> Array:
    """1 on land and 0 at sea, blurred so that there is a shelf between the two."""
    image = Image.new("L", (WIDTH, WIDTH // 2))
    for outline in LANDS.values():
        corners = array([corner.split(",") for corner in outline.split()])
        pixels = (corners * (1, -1) + (180, 90)) * WIDTH / 360
        ImageDraw.Draw(image).polygon(pixels.ravel().tolist(), fill=255)
    return array(image.filter(ImageFilter.GaussianBlur(2))) / 255


@cache
def _height() -> Array:
    """The coast is at 0.5."""
    points = stirred(globe(WIDTH), 14, 0.014, seed=11)
    rows = ((90 - latitudes(points)) * WIDTH / 360).astype(int).clip(0, WIDTH // 2 - 1)
    columns = ((longitudes(points) + 180) * WIDTH / 360).astype(int) % WIDTH
    return array(_outlines()[rows, columns])


@cache
def _clouds() -> Array:
    points = stirred(globe(WIDTH), 3, 0.05, seed=12)
    for place in STORMS:
        points = whirled(points, place, 12, 0.35 * np.sign(place[1]))
    dry_belts = np.exp(-(((np.abs(latitudes(points)) - 22) / 11) ** 2))
    cover = fractal(points * (3, 6, 3), 5, seed=12, roughness=0.68) - 0.3 * dry_belts
    return 0.92 * smoothstep(0, 0.85, cover)


def surface() -> Array:
    points = globe(WIDTH)
    rough = fractal(points * 9, 4, seed=13, roughness=0.7)
    cold = np.abs(latitudes(points)) + 6 * rough
    land = gradient(cold, {0: (0.12, 0.42, 0.14), 30: (0.34, 0.54, 0.2), 55: (0.18, 0.4, 0.18),
                           66: (0.5, 0.5, 0.38), 72: (0.95, 0.97, 1)})
    desert = np.min([oval(points, *each) for each in DESERTS], axis=0) + 0.35 * rough
    land = mix(land, (0.86, 0.72, 0.44), smoothstep(1.25, 0.7, desert))
    sea = gradient(_height(), {0: (0.05, 0.22, 0.58), 0.5: (0.1, 0.46, 0.72)})
    color = mix(sea, land * (1 + 0.15 * rough[..., None]), smoothstep(0.42, 0.56, _height()))
    ice = smoothstep(74, 76, cold + 6 * (points[..., 1] < 0))
    return mix(color, (0.97, 0.98, 1), np.maximum(ice, _clouds()))


def gloss() -> Array:
    """Open water glints. The rest keeps a little, because this map also scales the haze."""
    return (1 - 0.55 * np.maximum(smoothstep(0.42, 0.56, _height()), _clouds()))[::4, ::4]
