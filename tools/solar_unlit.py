"""Writes the OBJ files that need no normals: a loop of lines, and triangles with colours."""

from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np

from curves import Array
from wavefront import HEADER


def _vertex(values: Iterable[float]) -> str:
    # Adding zero turns -0 into 0.
    return "v " + " ".join(f"{value + 0.0:g}" for value in values)


def _write(path: Path, lines: Sequence[str]) -> None:
    path.write_text("\n".join([HEADER, *lines, ""]), encoding="utf-8", newline="\n")


def write_loop(path: Path, positions: Array) -> None:
    """One closed line, whose colour is left to the scene."""
    indices = [*range(1, len(positions) + 1), 1]
    _write(path, [*map(_vertex, positions.round(4)), "l " + " ".join(map(str, indices))])


def write_specks(path: Path, triangles: Array, colors: Array) -> None:
    """triangles[n][corner], each of one colour that no light changes."""
    library = path.with_suffix(".mtl")
    lines = [f"mtllib {library.name}", "usemtl speck"]
    for corners, color in zip(triangles.round(1), colors.round(2)):
        lines += [_vertex(np.append(corner, color)) for corner in corners]
        lines.append("f -3 -2 -1")
    _write(path, lines)
    _write(library, ["newmtl speck", "Kd 1 1 1", "illum 0"])
