"""Images as arrays [row][column] or [row][column][channel] of 0 to 1, with row 0 at the top."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike
from PIL import Image

from curves import Array, array

JPEG_QUALITY = 90


def coordinates(width: int, height: int) -> tuple[Array, Array]:
    """The u and v of each pixel's centre. As in OBJ files, v runs upward."""
    u, v = np.meshgrid((np.arange(width) + 0.5) / width, 1 - (np.arange(height) + 0.5) / height)
    return u, v


def noise(size: int, grain_u: float, grain_v: float, seed: int) -> Array:
    """Tileable noise of mean 0 and deviation 1, blurred over so many pixels each way."""
    # NumPy promises that RandomState's numbers stay the same in every version.
    white = np.random.RandomState(seed).standard_normal((size, size))
    # A Fourier transform takes the image to repeat, so a blur made with it wraps round the edges.
    frequency_u, frequency_v = np.meshgrid(np.fft.fftfreq(size), np.fft.fftfreq(size))
    blur = np.exp(-2 * np.pi**2 * ((frequency_u * grain_u) ** 2 + (frequency_v * grain_v) ** 2))
    field = np.fft.ifft2(np.fft.fft2(white) * blur).real
    return (field - field.mean()) / field.std()


def smoothstep(start: float, end: float, values: ArrayLike) -> Array:
    """Eases from 0 at `start` to 1 at `end`, which may be the smaller of the two."""
    t = np.clip((array(values) - start) / (end - start), 0, 1)
    return t * t * (3 - 2 * t)


def mix(under: ArrayLike, over: ArrayLike, mask: Array) -> Array:
    """Paints one colour or image over another, as far as a one-channel mask says."""
    return array(under) + (array(over) - array(under)) * mask[..., None]


def gradient(values: Array, stops: Mapping[float, Sequence[float]]) -> Array:
    """Colours a one-channel image. The stops ascend, and are all RGB or all RGBA."""
    channels = zip(*stops.values())
    return np.stack([np.interp(values, list(stops), channel) for channel in channels], axis=-1)


def sphere_map_directions(size: int) -> Array:
    """The reflected ray, in eye space, for which GL_SPHERE_MAP looks up each pixel."""
    u, v = coordinates(size, size)
    x, y = 2 * u - 1, 2 * v - 1
    z = np.sqrt(np.maximum(1 - x * x - y * y, 0))
    return np.stack([2 * z * x, 2 * z * y, 2 * z * z - 1], axis=-1)


def write_image(path: Path, pixels: Array) -> None:
    """PNG or JPEG, by the name. Only PNG keeps a fourth channel."""
    path.parent.mkdir(parents=True, exist_ok=True)
    image = Image.fromarray(np.round(np.clip(pixels, 0, 1) * 255).astype(np.uint8))
    image.save(path, quality=JPEG_QUALITY, optimize=True)
