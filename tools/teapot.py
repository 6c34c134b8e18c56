"""A pear-shaped teapot of bicubic Bezier patches, standing on y = 0 with its spout toward +X."""

import numpy as np
from numpy.typing import ArrayLike

from curves import Array, array, unit
from folders import MODELS

# With handles of this length, a cubic strays from a quarter circle by less than 0.03%.
HANDLE = 4 * (np.sqrt(2) - 1) / 3
QUARTER = ((1, 0), (1, HANDLE), (HANDLE, 1), (0, 1))

# Each curve is a chain of cubics: a starting point, then three more for each piece.
# Profiles are (radius, y). Where the radius is 0, an edge of each patch collapses to a point.
BODY = (
    (0, 0.03),
    (0.26, 0.03), (0.27, 0), (0.37, 0),  # the base
    (0.45, 0), (0.35, 0.065), (0.4, 0.09),  # the foot
    (0.54, 0.16), (0.63, 0.27), (0.63, 0.43),  # the belly
    (0.63, 0.7), (0.35, 0.76), (0.335, 0.92),  # the shoulder
    (0.332, 0.952), (0.41, 0.995), (0.3, 0.975),  # the rim
)
LID = (
    (0.3, 0.975),
    (0.3, 1.11), (0.045, 1.09), (0.04, 1.16),  # the dome
    (0.038, 1.188), (0.085, 1.19), (0.085, 1.235),  # the knob
    (0.085, 1.28), (0.04, 1.305), (0, 1.305),
)
# Spines are (x, y, half thickness, half width). They begin inside the body.
SPOUT = (
    (0.46, 0.34, 0.17, 0.16),
    (0.7, 0.33, 0.15, 0.14), (0.8, 0.45, 0.1, 0.095), (0.83, 0.62, 0.078, 0.075),
    (0.86, 0.79, 0.056, 0.055), (0.89, 0.89, 0.048, 0.048), (1.01, 0.96, 0.045, 0.045),
)
EAR = (
    (-0.36, 0.74, 0.045, 0.07),
    (-0.48, 0.84, 0.035, 0.055), (-0.56, 0.97, 0.04, 0.06), (-0.73, 0.97, 0.042, 0.06),
    (-0.88, 0.97, 0.044, 0.06), (-0.97, 0.86, 0.04, 0.058), (-0.97, 0.72, 0.038, 0.055),
    (-0.97, 0.48, 0.034, 0.05), (-0.72, 0.42, 0.022, 0.035), (-0.52, 0.26, 0.05, 0.065),
)


def _rings(centers: Array, first: Array, second: Array) -> Array:
    """A net [row][column] with an ellipse in each row, turning from one axis toward the other."""
    quarter = array(QUARTER) @ (1, 1j)
    circle = np.append([quarter[:3] * 1j**turn for turn in range(4)], 1)[:, None]
    return centers[:, None] + circle.real * first[:, None] + circle.imag * second[:, None]


def _turned(profile: ArrayLike) -> Array:
    radius, y = array(profile).T[..., None]
    return _rings(y * (0, 1, 0), radius * (0, 0, 1), radius * (1, 0, 0))


def _swept(spine: ArrayLike) -> Array:
    x, y, thickness, width = array(spine).T[..., None]
    centers = x * (1, 0, 0) + y * (0, 1, 0)
    tangents = unit(np.gradient(centers, axis=0))
    # The three rings at a joint stay parallel, or the surface would have a crease there.
    tangents = tangents[(np.arange(len(centers)) + 1) // 3 * 3]
    return _rings(centers, width * (0, 0, 1), thickness * np.cross(tangents, (0, 0, 1)))


def _with_lip(tube: Array) -> Array:
    """Rolls the end of a tube over and back down its inside, so that the wall has thickness."""
    end = tube[-1]
    center = end[:-1].mean(axis=0)
    onward = unit(center - tube[-2, :-1].mean(axis=0))
    steps = ((1, 0.02), (0.75, 0.02), (0.75, 0), (0.75, -0.03), (0.6, -0.06), (0, -0.06))
    lip = [center + scale * (end - center) + along * onward for scale, along in steps]
    return np.vstack([tube, lip])


def _patches(net: Array) -> list[Array]:
    """Cuts a net into blocks of four by four that share their edges."""
    rows, columns = (range(0, size - 1, 3) for size in net.shape[:2])
    return [net[i : i + 4, j : j + 4].reshape(16, 3) for i in rows for j in columns]


def _index(point: Array, known: dict[str, int]) -> str:
    # Adding zero turns -0 into 0.
    line = ", ".join(f"{value:g}" for value in point.round(5) + 0.0)
    return str(known.setdefault(line, len(known)))


def make() -> None:
    nets = [_turned(BODY), _turned(LID), _with_lip(_swept(SPOUT)), _swept(EAR)]
    points: dict[str, int] = {}
    patches = [patch for net in nets for patch in _patches(net)]
    indices = [", ".join(_index(point, points) for point in patch) for patch in patches]
    lines = [str(len(indices)), *indices, str(len(points)), *points, ""]
    (MODELS / "teapot.patch").write_text("\n".join(lines), encoding="utf-8", newline="\n")
    print(f"teapot.patch: {len(indices)} patches, {len(points)} points")
