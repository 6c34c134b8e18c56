"""The default scene's models and images. Lengths are centimetres; models/tea.xml sets them out."""

import tea_glass
import tea_holder
import tea_images
import tea_materials
import tea_panes
import tea_spoon
import tea_table
import wood
from folders import MODELS
from images import write_image
from wavefront import write_model

IMAGES = {
    tea_materials.WOOD_IMAGE: lambda: wood.boards(count=3, seed=1),
    tea_materials.ROOM_IMAGE: tea_images.room_reflection,
    tea_materials.GLOW_IMAGE: tea_images.tea_glow,
    tea_materials.FACET_IMAGE: tea_images.facet,
    tea_materials.LEMON_IMAGE: tea_images.lemon,
    tea_materials.PANE_IMAGE: tea_images.rolled_glass,
    tea_materials.SUGAR_IMAGE: tea_images.sugar,
}

PARTS = {
    "holder": tea_holder.holder,
    "glass": tea_glass.tumbler,
    "tea": tea_glass.tea,
    "lemon": tea_glass.lemon_on_rim,
    "spoon": tea_spoon.spoon,
    "ruby_pane": tea_panes.ruby_pane,
    "blue_pane": tea_panes.blue_pane,
    "green_pane": tea_panes.green_pane,
    "saucer": tea_table.saucer,
    "table": tea_table.table,
}


def make() -> None:
    for path, paint in IMAGES.items():
        write_image(path, paint())
    for name, build in PARTS.items():
        write_model(MODELS / "tea" / f"{name}.obj", build())
