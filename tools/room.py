"""The furnished room's models and images. Lengths are metres; models/room.xml sets them out."""

import room_books
import room_fruit
import room_furniture
import room_materials
import room_ornaments
import room_plants
import room_shell
import room_surfaces
import room_views
import room_windows
from folders import MODELS
from images import write_image
from wavefront import write_model

IMAGES = {
    room_materials.PARQUET_IMAGE: room_surfaces.parquet,
    room_materials.POLISH_IMAGE: room_surfaces.polish,
    room_materials.WALLPAPER_IMAGE: room_surfaces.wallpaper,
    room_materials.GILDING_IMAGE: room_surfaces.gilding,
    room_materials.RUG_IMAGE: room_surfaces.rug,
    room_materials.CLOTH_IMAGE: room_surfaces.cloth,
    room_materials.BRICK_IMAGE: room_surfaces.brick,
    room_materials.FLAMES_IMAGE: room_surfaces.flames,
    room_materials.SHADE_IMAGE: room_surfaces.shade,
    room_materials.SPINES_IMAGE: room_books.spines,
    room_materials.TOOLING_IMAGE: room_books.tooling,
    room_materials.PEEL_IMAGE: room_fruit.peels,
    room_materials.WAX_IMAGE: room_fruit.wax,
    room_materials.LEAVES_IMAGE: room_plants.leaves,
    room_materials.PICTURES_IMAGE: room_views.pictures,
    room_materials.GARDEN_IMAGE: room_views.garden,
}

PARTS = {
    "floor": room_shell.floor,
    "walls": room_shell.walls,
    "ceiling": room_shell.ceiling,
    "door": room_shell.door,
    "casement": room_windows.casement,
    "pane": room_windows.pane,
    "curtains": room_windows.curtains,
    "table": room_furniture.table,
    "chair": room_furniture.chair,
    "armchair": room_furniture.armchair,
    "stand": room_furniture.stand,
    "sideboard": room_furniture.sideboard,
    "rug": room_furniture.rug,
    "bookcase": room_books.bookcase,
    "books": room_books.loose_books,
    "lamp": room_ornaments.lamp,
    "fireplace": room_ornaments.fireplace,
    "sailing": lambda: room_ornaments.picture(0, 0.95, 0.68),
    "mountains": lambda: room_ornaments.picture(1, 1.1, 0.72),
    "poppies": lambda: room_ornaments.picture(2, 0.42, 0.56),
    "lemons": lambda: room_ornaments.picture(3, 0.45, 0.54),
    "plate": room_ornaments.plate,
    "fern": room_plants.fern,
    "cheese_plant": room_plants.cheese_plant,
    "ivy": room_plants.ivy,
    "daisies": room_plants.daisies,
}

# These are seen from so near that rounding to millimetres would show.
SMALL_PARTS = {"fruit_bowl": room_fruit.fruit_bowl, "cup": room_ornaments.cup}


def make() -> None:
    for path, paint in IMAGES.items():
        write_image(path, paint())
    for parts, digits in ((PARTS, 3), (SMALL_PARTS, 4)):
        for name, build in parts.items():
            write_model(MODELS / "room" / f"{name}.obj", build(), digits)
