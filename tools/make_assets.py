"""Generates the models and textures that ship with Vitrine. Needs NumPy and Pillow."""

import argparse
import importlib

# Each is a module beside this one, with a make().
SETS: tuple[str, ...] = ("tea", "teapot", "house", "street", "room", "solar", "lessons")


def main() -> None:
    known = ", ".join(SETS)
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", nargs="*", metavar="SET", help=f"any of: {known} (default: all)")
    names = parser.parse_args().sets or list(SETS)
    for name in names:
        if name not in SETS:
            parser.error(f"there is no set called '{name}'; choose from: {known}")
    for name in names:
        importlib.import_module(name).make()


if __name__ == "__main__":
    main()
