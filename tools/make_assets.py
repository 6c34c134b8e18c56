"""Generates the models and textures that ship with Vitrine. Needs NumPy and Pillow."""

import argparse
from collections.abc import Callable

import tea

SETS: dict[str, Callable[[], None]] = {
    "tea": tea.make,
}


def main() -> None:
    known = ", ".join(SETS)
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", nargs="*", metavar="SET", help=f"any of: {known} (default: all)")
    names = parser.parse_args().sets or list(SETS)
    for name in names:
        if name not in SETS:
            parser.error(f"there is no set called '{name}'; choose from: {known}")
    for name in names:
        SETS[name]()


if __name__ == "__main__":
    main()
