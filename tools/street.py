"""The old-town square's models and images. Lengths are metres; models/street.xml sets them out."""

from collections.abc import Callable

import street_car
import street_fittings
import street_furniture
import street_ground
import street_houses
import street_materials
import street_tower
import trees
from folders import MODELS
from images import write_image
from masonry import merged
from wavefront import Part, write_model

PARTS: dict[str, Callable[[], list[Part]]] = {
    "ground": street_ground.ground,
    "tower": street_tower.tower,
    "clock_hand": street_tower.clock_hand,
    "shutter": street_fittings.shutter,
    "fountain": street_furniture.fountain,
    "pools": street_furniture.pools,
    "falling_water": street_furniture.falling_water,
    "lamp_post": street_furniture.lamp_post,
    "lantern": street_furniture.lantern,
    "bench": street_furniture.bench,
    "flower_bed": street_furniture.flower_bed,
    "cafe_table": street_furniture.cafe_table,
    "car": street_car.car,
    "axle": street_car.axle,
    "cherry": lambda: trees.tree(trees.BLOSSOM, height=5.8, spread=2.6, seed=2, clumps=32, cards=9),
    "lime": lambda: trees.tree(trees.LEAVES, height=8, spread=2.8, seed=5, clumps=32, cards=10),
}


def make() -> None:
    trees.write_images()
    for path, paint in street_materials.IMAGES.items():
        write_image(path, paint())
    models = {name: build() for name, build in PARTS.items()}
    models |= {name: street_houses.house(design) for name, design in street_houses.DESIGNS.items()}
    for name, parts in models.items():
        write_model(MODELS / "street" / f"{name}.obj", merged(parts))
