"""The cottage's models and images. Lengths are metres; models/house.xml sets them out."""

from collections.abc import Callable

import house_cottage
import house_furniture
import house_garden
import house_materials
import trees
from folders import MODELS
from images import write_image
from masonry import merged
from wavefront import Part, write_model

PARTS: dict[str, Callable[[], list[Part]]] = {
    "cottage": house_cottage.cottage,
    "door": house_cottage.door,
    "furniture": house_furniture.furniture,
    "pendant": house_furniture.pendant,
    "lawn": house_garden.lawn,
    "fence": house_garden.fence,
    "gate": house_garden.gate,
    "planting": house_garden.planting,
    "copse": house_garden.copse,
    "oak": lambda: trees.tree(trees.LEAVES, height=8, spread=3.3, seed=8, clumps=40, cards=10),
    "apple": lambda: trees.tree(trees.BLOSSOM, height=4.2, spread=2, seed=4),
}


def make() -> None:
    trees.write_images()
    for path, paint in house_materials.IMAGES.items():
        write_image(path, paint())
    for name, build in PARTS.items():
        write_model(MODELS / "house" / f"{name}.obj", merged(build()))
