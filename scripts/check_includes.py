"""check_includes.py [ROOT]: checks that the source is in layers.

docs/development.md lists the wings, and each wing's README lists its folders. A folder may include
only itself and those before it. No modules may include each other in a circle, or hide one by
declaring a struct ahead of its header.
"""

import graphlib
import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

MOST_C_FILES = 20


class Include(NamedTuple):
    place: str
    user: Path  # a module: a path below src/ with no suffix
    used: Path


def first_column(page: Path, pattern: str) -> list[str]:
    text = page.read_text() if page.exists() else ""
    return re.findall(r"^\| " + pattern, text, re.MULTILINE)


def listed_folders(root: Path) -> list[Path]:
    return [Path(wing, folder)
            for wing in first_column(root / "docs" / "development.md", r"\[`src/(\w+)/`\]")
            for folder in first_column(root / "src" / wing / "README.md", r"`(\w+)/`")]


def matches(src: Path, pattern: str) -> Iterator[tuple[str, Path, str]]:
    """The place, the module and the first group of each line that matches."""
    for file in sorted(src.rglob("*.[ch]")):
        for number, line in enumerate(file.read_text().splitlines(), 1):
            if match := re.match(pattern, line):
                name = file.relative_to(src)
                yield f"src/{name}:{number}", name.with_suffix(""), match[1]


def folder_faults(src: Path, folders: list[Path]) -> Iterator[str]:
    present = {file.parent.relative_to(src) for file in src.rglob("*.[ch]")}
    for folder in sorted(present - set(folders)):
        yield f"src/{folder}: not listed in the README of a wing that docs/development.md lists"
    for folder in sorted(set(folders) - present):
        yield f"src/{folder.parent}/README.md: lists {folder.name}/, which has no source"
    for folder, count in Counter(file.parent.relative_to(src) for file in src.rglob("*.c")).items():
        if count > MOST_C_FILES:
            yield f"src/{folder}: {count} .c files, where {MOST_C_FILES} is the most"


def upward_faults(includes: list[Include], folders: list[Path]) -> Iterator[str]:
    for place, user, used in includes:
        if user.parent in folders and used.parent not in folders[:folders.index(user.parent) + 1]:
            yield f"{place}: {user.parent}/ may not include {used}.h, which is not in a layer above"


def circle_faults(includes: list[Include]) -> Iterator[str]:
    sorter: graphlib.TopologicalSorter[Path] = graphlib.TopologicalSorter()
    for _, user, used in includes:
        if user != used:
            sorter.add(user, used)
    try:
        sorter.prepare()
    except graphlib.CycleError as error:
        yield "modules include each other: " + " -> ".join(map(str, reversed(error.args[1])))


def faults(root: Path) -> Iterator[str]:
    src = root / "src"
    folders = listed_folders(root)
    includes = [Include(place, module, Path(name))
                for place, module, name in matches(src, r'\s*#\s*include "(.+)\.h"')]
    yield from folder_faults(src, folders)
    yield from upward_faults(includes, folders)
    yield from circle_faults(includes)
    for place, _, name in matches(src, r"struct (\w+);"):
        yield f"{place}: struct {name} is declared ahead; include its header instead"


def main() -> int:
    root = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).resolve().parent.parent
    found = list(faults(root))
    print("\n".join(found) or "includes: one way")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
