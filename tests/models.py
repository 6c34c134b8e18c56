"""Small models for the tests, made of numbers and saved as exporters would."""

import struct

import numpy as np

PLY_TYPES = {"f4": "float", "f8": "double", "u1": "uchar", "i1": "char", "u2": "ushort",
             "i4": "int"}


def box(low, high):
    """Twelve triangles, facing outward."""
    corners = np.array([[(low, high)[i >> axis & 1][axis] for axis in range(3)] for i in range(8)],
                       float)
    quads = [(0, 2, 3, 1), (4, 5, 7, 6), (0, 1, 5, 4), (2, 6, 7, 3), (0, 4, 6, 2), (1, 3, 7, 5)]
    return corners[[t for a, b, c, d in quads for t in ((a, b, c), (a, c, d))]]


def turned(radii, heights, slices=24):
    """A profile spun about Y, with no ends."""
    angles = np.linspace(0, 2 * np.pi, slices + 1)
    grid = np.array([[(r * np.sin(a), y, r * np.cos(a)) for a in angles]
                     for r, y in zip(radii, heights)])
    a, b, c, d = (g.reshape(-1, 3) for g in
                  (grid[:-1, :-1], grid[:-1, 1:], grid[1:, 1:], grid[1:, :-1]))
    return np.concatenate([np.stack([a, b, c], 1), np.stack([a, c, d], 1)])


def ball(radius=1, center=(0, 0, 0), stacks=16):
    angles = np.linspace(0, np.pi, stacks + 1)
    return turned(radius * np.sin(angles), -radius * np.cos(angles), 2 * stacks) + center


def ball_points(count, seed=1):
    points = np.random.default_rng(seed).normal(size=(count, 3))
    return points / np.linalg.norm(points, axis=1)[:, None]


def z_up(shape):
    """The same shape, as a program that has Z up holds it."""
    return shape[..., [0, 2, 1]] * (1, -1, 1)


def obj(triangles, head=""):
    vertices = "".join("v %r %r %r\n" % tuple(map(float, v)) for v in triangles.reshape(-1, 3))
    faces = "".join(f"f {i + 1} {i + 2} {i + 3}\n" for i in range(0, 3 * len(triangles), 3))
    return head + vertices + faces


def stl(triangles, header=b"part", attributes=0):
    facets = (struct.pack("<12fH", 0, 0, 0, *t.flat, a)
              for t, a in zip(triangles, np.broadcast_to(attributes, len(triangles))))
    return header.ljust(80) + struct.pack("<I", len(triangles)) + b"".join(facets)


def ply(shape, head="", kind="f4", **columns):
    """Binary, of triangles or of points. Each further column is (type, values)."""
    points = shape.reshape(-1, 3)
    columns = {**{name: (kind, points[:, i]) for i, name in enumerate("xyz")}, **columns}
    records = np.zeros(len(points), [(name, "<" + t) for name, (t, _) in columns.items()])
    header = f"ply\nformat binary_little_endian 1.0\n{head}element vertex {len(points)}\n"
    for name, (t, values) in columns.items():
        records[name] = values
        header += f"property {PLY_TYPES[t]} {name}\n"
    faces = b""
    if shape.ndim == 3:
        header += f"element face {len(shape)}\nproperty list uchar int vertex_indices\n"
        faces = b"".join(struct.pack("<B3i", 3, i, i + 1, i + 2) for i in range(0, len(points), 3))
    return (header + "end_header\n").encode() + records.tobytes() + faces


def rgb(kind, colors):
    return {name: (kind, np.array(colors)[..., i])
            for i, name in enumerate(["red", "green", "blue"])}
