"""The solar system's models and images. models/solar.xml sets them out and moves them."""

import numpy as np
from PIL import Image

import solar_earth
import solar_giants
import solar_glows
import solar_meshes
import solar_rocky
import solar_sky
from folders import MODELS, TEXTURES
from images import write_image
from shapes import cylindrical
from solar_unlit import write_loop, write_specks
from wavefront import Material, Part, write_model

MODEL_FOLDER = MODELS / "solar"
IMAGE_FOLDER = TEXTURES / "solar"
STONE = Material("stone", diffuse=(0.62, 0.55, 0.48))

IMAGES = {
    "sun.jpg": solar_glows.sun,
    "sun_core.png": solar_glows.sun_core,
    "corona.png": solar_glows.corona,
    "haze.png": solar_glows.haze,
    "coma.png": solar_glows.coma,
    "gas_tail.png": lambda: solar_glows.tail((0.3, 0.6, 1), seed=34),
    "dust_tail.png": lambda: solar_glows.tail((1, 0.93, 0.8), seed=35),
    "mercury.jpg": solar_rocky.mercury,
    "venus.jpg": solar_rocky.venus,
    "earth.jpg": solar_earth.surface,
    "earth_gloss.jpg": solar_earth.gloss,
    "mars.jpg": solar_rocky.mars,
    "moon.jpg": solar_rocky.moon,
    "io.jpg": solar_rocky.io,
    "ice.jpg": solar_rocky.ice,
    "jupiter.jpg": solar_giants.jupiter,
    "saturn.jpg": solar_giants.saturn,
    "saturn_rings.png": solar_giants.saturn_rings,
    "uranus.jpg": solar_giants.uranus,
    "uranus_rings.png": solar_giants.uranus_rings,
    "neptune.jpg": solar_giants.neptune,
}


def _shining(name: str) -> Material:
    maps = {"map_Kd -clamp on": IMAGE_FOLDER / f"{name}.png"}
    return Material(name, (1, 1, 1), lit=False, maps=maps)


def _icy(name: str, emission: float) -> Material:
    """Sunlight only grazes a ring. Emission stands in for the light that its grains scatter."""
    maps = {"map_Kd": IMAGE_FOLDER / f"{name}.png"}
    return Material(name, (1, 1, 1), emission=(emission, emission, emission), maps=maps)


def _models() -> dict[str, list[Part]]:
    """Rings and corona are measured in radii of the body that they surround."""
    return {
        "corona": [(_shining("corona"), solar_meshes.glow(solar_glows.CORONA_RADIUS))],
        "saturn_rings": [(_icy("saturn_rings", 0.2), solar_meshes.ring(1.18, 2, 72))],
        "uranus_rings": [(_icy("uranus_rings", 0.3), solar_meshes.ring(1.25, 1.55, 48))],
        "asteroids": [(STONE, solar_meshes.asteroids(90))],
        "moonlet": [(STONE, solar_meshes.rock(1, 12, seed=52))],
        "comet": [
            (_shining("coma"), solar_meshes.glow(1.25)),
            (_shining("gas_tail"), solar_meshes.tail((-10, 9), bend=0, width=3.4)),
            (_shining("dust_tail"), solar_meshes.tail((-8, 6.5), bend=6, width=6.5)),
        ],
    }


def _write_sky() -> None:
    """The sky is dark and much magnified, so JPEG's blocks would show at the usual quality."""
    pixels = np.round(np.clip(solar_sky.skybox(), 0, 1) * 255).astype(np.uint8)
    Image.fromarray(pixels).save(IMAGE_FOLDER / "sky.jpg", quality=97, subsampling=0, optimize=True)


def make() -> None:
    for name, paint in IMAGES.items():
        write_image(IMAGE_FOLDER / name, paint())
    _write_sky()
    for name, parts in _models().items():
        write_model(MODEL_FOLDER / f"{name}.obj", parts)
    angles = np.linspace(0, 2 * np.pi, 120, endpoint=False)
    write_loop(MODEL_FOLDER / "orbit.obj", cylindrical(1, angles, 0))
    write_specks(MODEL_FOLDER / "stars.obj", *solar_sky.bright_stars(1300))
