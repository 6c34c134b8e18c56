"""Curves as arrays of points, one point a row: the profiles and paths that meshes are made from."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]


def array(values: ArrayLike) -> Array:
    return np.asarray(values, dtype=np.float64)


def unit(vectors: ArrayLike) -> Array:
    """Each vector along the last axis at length 1. A zero vector stays zero."""
    lengths = np.linalg.norm(array(vectors), axis=-1, keepdims=True)
    return array(vectors) / np.maximum(lengths, 1e-12)


def in_space(points: ArrayLike) -> Array:
    """Points of the XY plane get z = 0; points that have a z keep it."""
    given = array(points)
    return np.pad(given, ((0, 0), (0, 3 - given.shape[1])))


def arc(center: ArrayLike, radius: ArrayLike, start: float, end: float, count: int) -> Array:
    """`count` points from one angle to another, in degrees. `radius` may give one a point."""
    angles = np.radians(np.linspace(start, end, count))
    return array(center) + (np.array([np.cos(angles), np.sin(angles)]) * radius).T


def spiral(center: ArrayLike, outer: float, inner: float, start: float, turns: float) -> Array:
    """Winds inward from the angle `start`, anticlockwise when `turns` is positive."""
    count = round(abs(turns) * 8) + 1
    # Halfway between a snail's spiral and a clock spring's, which leaves room for a wire's width.
    radii = (np.geomspace(outer, inner, count) + np.linspace(outer, inner, count)) / 2
    return arc(center, radii, start, start + 360 * turns, count)


def spline(controls: ArrayLike, count: int) -> Array:
    """`count` points of a Catmull-Rom curve through the controls, closest where those are."""
    points = array(controls)
    slopes = np.gradient(points, axis=0)
    along = np.linspace(0, len(points) - 1, count)
    span = np.minimum(along.astype(int), len(points) - 2)
    t = (along - span)[:, None]
    leaving = (1 + 2 * t) * points[span] + t * slopes[span]
    arriving = (3 - 2 * t) * points[span + 1] - (1 - t) * slopes[span + 1]
    return (1 - t) ** 2 * leaving + t**2 * arriving


def relaxed(points: Array, passes: int) -> Array:
    """Irons out the kinks that unevenly spaced controls leave. The two ends stay put."""
    result = points.copy()
    for _ in range(passes):
        result[1:-1] = (result[:-2] + 2 * result[1:-1] + result[2:]) / 4
    return result


def ramp(values: ArrayLike, count: int) -> Array:
    """`count` numbers that pass through evenly spaced values, such as a tube's radii."""
    stops = array(values)
    return np.interp(np.linspace(0, 1, count), np.linspace(0, 1, len(stops)), stops)
