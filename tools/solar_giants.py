"""Maps of the four giant planets, whose colours go by latitude, and of their rings."""

import numpy as np

from curves import Array
from images import coordinates, gradient, mix, smoothstep
from solar_noise import fractal, globe, latitudes, oval, stirred, whirled

CREAM, TAN, RUST = (0.96, 0.91, 0.8), (0.82, 0.66, 0.48), (0.68, 0.39, 0.24)
JUPITER_BANDS = {
    -90: (0.48, 0.44, 0.42), -55: (0.68, 0.58, 0.48), -44: (0.86, 0.78, 0.65), -36: TAN,
    -32: (0.7, 0.52, 0.38), -27: CREAM, -21: CREAM, -17: RUST, -9: (0.78, 0.5, 0.32), -6: CREAM,
    0: (0.92, 0.78, 0.58), 6: CREAM, 9: (0.6, 0.36, 0.26), 17: (0.76, 0.44, 0.25), 21: CREAM,
    26: CREAM, 30: (0.72, 0.48, 0.32), 36: (0.92, 0.85, 0.72), 42: (0.72, 0.56, 0.42),
    48: (0.85, 0.76, 0.62), 58: (0.68, 0.58, 0.48), 90: (0.48, 0.44, 0.42),
}
RED_SPOT = (0, -19)
SATURN_BANDS = {
    0: (0.98, 0.9, 0.68), 9: (0.96, 0.85, 0.6), 16: (0.82, 0.65, 0.4), 25: (0.93, 0.8, 0.55),
    36: (0.8, 0.66, 0.44), 46: (0.9, 0.79, 0.56), 62: (0.72, 0.63, 0.46), 74: (0.64, 0.6, 0.48),
    78: (0.44, 0.5, 0.5), 90: (0.36, 0.42, 0.46),
}
# From the inner edge: the dusky C ring, the bright B ring, Cassini's gap, and A with Encke's gap.
SATURN_RINGS = {
    0: (0.5, 0.45, 0.4, 0), 0.03: (0.5, 0.45, 0.4, 0.3), 0.2: (0.62, 0.55, 0.45, 0.5),
    0.23: (0.82, 0.7, 0.52, 0.8), 0.42: (1, 0.9, 0.7, 0.95), 0.61: (0.94, 0.84, 0.66, 0.92),
    0.63: (0.4, 0.36, 0.3, 0.1), 0.68: (0.4, 0.36, 0.3, 0.1), 0.7: (0.84, 0.76, 0.62, 0.8),
    0.88: (0.76, 0.69, 0.58, 0.7), 0.895: (0.5, 0.45, 0.4, 0.1), 0.91: (0.78, 0.72, 0.62, 0.65),
    0.97: (0.74, 0.69, 0.6, 0.6), 0.99: (0.74, 0.69, 0.6, 0),
}


def _streaks(points: Array, strength: float, seed: int) -> Array:
    """A factor of brightness, drawn out east and west by the winds."""
    return 1 + strength * fractal(points * (1.5, 22, 1.5), 3, seed, roughness=0.7)[..., None]


def jupiter() -> Array:
    points = globe(1024)
    flow = stirred(whirled(points, RED_SPOT, 13, 0.4), 9, 0.032, seed=21)
    color = gradient(latitudes(flow), JUPITER_BANDS) * _streaks(flow, 0.12, seed=21)
    for longitude in range(-160, 180, 47):
        storm = oval(points, (longitude, -38 if longitude % 2 else 41), 3.4, 2)
        color = mix(color, CREAM, smoothstep(1.2, 0.6, storm))
    spot = oval(points, RED_SPOT, 16, 9.5) + 0.07 * fractal(flow * 10, 2, seed=22)
    stops = {0: (0.72, 0.24, 0.13), 0.4: (0.88, 0.42, 0.24), 0.75: (0.78, 0.3, 0.17), 0.95: CREAM}
    return mix(color, gradient(spot, stops), smoothstep(1.2, 1, spot))


def saturn() -> Array:
    flow = stirred(globe(512), 8, 0.007, seed=23)
    return gradient(np.abs(latitudes(flow)), SATURN_BANDS) * _streaks(flow, 0.08, seed=23)


def uranus() -> Array:
    flow = stirred(globe(512), 5, 0.012, seed=24)
    stops = {0: (0.42, 0.76, 0.83), 35: (0.52, 0.84, 0.87), 50: (0.7, 0.93, 0.92),
             60: (0.6, 0.88, 0.89), 90: (0.78, 0.95, 0.94)}
    return gradient(np.abs(latitudes(flow)), stops) * _streaks(flow, 0.035, seed=24)


def neptune() -> Array:
    flow = stirred(globe(512), 5, 0.025, seed=25)
    stops = {0: (0.22, 0.44, 0.95), 22: (0.18, 0.35, 0.86), 40: (0.28, 0.52, 0.97),
             60: (0.17, 0.32, 0.8), 90: (0.25, 0.45, 0.9)}
    color = gradient(np.abs(latitudes(flow)), stops) * _streaks(flow, 0.1, seed=25)
    color = mix(color, (0.08, 0.16, 0.55), smoothstep(1.2, 0.6, oval(flow, (0, 12), 17, 9)))
    cirrus = smoothstep(0.45, 0.95, fractal(flow * (2, 14, 2), 3, seed=26))
    return mix(color, (0.9, 0.96, 1), 0.8 * cirrus * smoothstep(0.9, 0.6, np.abs(flow[..., 1])))


def saturn_rings() -> Array:
    """One strip, from the inner edge at the bottom to the outer at the top."""
    _, v = coordinates(4, 512)
    ringlets = fractal(v[..., None] * (26, 0, 0), 3, seed=27, roughness=0.8)
    return gradient(v, SATURN_RINGS) * (1 + ringlets[..., None] * (0.14, 0.14, 0.14, 0.08))


def uranus_rings() -> Array:
    _, v = coordinates(4, 128)
    hoops = sum(np.exp(-(((v - at) / width) ** 2)) for at, width in
                ((0.15, 0.04), (0.4, 0.05), (0.8, 0.11)))
    return gradient(np.asarray(hoops), {0: (0.7, 0.84, 0.9, 0), 1: (0.7, 0.84, 0.9, 0.6)})
