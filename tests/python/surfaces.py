"""Meshes as pairs of points and faces, and measures of a curve on them."""

import numpy as np
from scipy.spatial import cKDTree


def grid(rows, columns, place):
    """Returns the triangles of a sheet whose points are place(u, v), with u and v from 0 to 1."""
    u, v = np.meshgrid(np.linspace(0, 1, rows + 1), np.linspace(0, 1, columns + 1), indexing="ij")
    first = (np.arange(rows)[:, None] * (columns + 1) + np.arange(columns)).reshape(-1, 1)
    faces = np.r_[first + [0, columns + 1, columns + 2], first + [0, columns + 2, 1]]
    return np.column_stack(np.broadcast_arrays(*place(u.ravel(), v.ravel()))).astype(float), faces


def square(cells):
    return grid(cells, cells, lambda u, v: (u, v, 0))


def without(mesh, is_hole):
    points, faces = mesh
    return points, faces[~is_hole(*points[faces].mean(axis=1)[:, :2].T)]


def on_sphere(longitude, latitude):
    ring = np.cos(latitude)
    return np.broadcast_arrays(ring * np.cos(longitude), ring * np.sin(longitude), np.sin(latitude))


def sphere(cells):
    """Its seam and its poles close only to within rounding."""
    return grid(2 * cells, cells, lambda u, v: on_sphere(2 * np.pi * u, np.pi * (v - 0.5)))


def wing(thickness=0.01):
    """Has a chord of 1 along x, a span of 2 along y, and a sharp edge at x = 1."""

    def place(u, v):
        x = (1 + np.cos(2 * np.pi * u)) / 2
        return x, 2 * v, thickness * np.sin(2 * np.pi * u) * (1 - x)

    return grid(40, 10, place)


def distances_to_triangles(points, corners):
    """Returns a row for each point, and a column for each triangle."""
    offsets = points[:, None, None] - corners
    sides = np.roll(corners, -1, axis=1) - corners
    shares = np.sum(offsets * sides, -1) / np.maximum(np.sum(sides**2, -1), 1e-300)
    misses = offsets - shares.clip(0, 1)[..., None] * sides
    normals = np.cross(sides[:, 0], sides[:, 1])
    normals /= np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-300)
    is_above = np.all(np.sum(np.cross(sides, offsets) * normals[:, None], -1) > 0, axis=-1)
    heights = np.where(is_above, np.abs(np.sum(offsets[:, :, 0] * normals, -1)), np.inf)
    return np.minimum(heights, np.linalg.norm(misses, axis=-1).min(axis=-1))


def distance_from_faces(line, mesh):
    """Returns how far the worst segment is from having both of its ends in one triangle."""
    corners, worst = mesh[0][mesh[1]], 0
    for start in range(0, len(line) - 1, 32):
        part = line[start : start + 33]
        overlaps = (corners.min(1) <= part.max(0) + 1e-6) & (corners.max(1) >= part.min(0) - 1e-6)
        distances = distances_to_triangles(part, corners[overlaps.all(axis=1)])
        worst = max(worst, np.maximum(distances[:-1], distances[1:]).min(axis=1).max())
    return worst


def farthest(points, line):
    """Returns the greatest distance from one of the points to the nearest point of `line`."""
    return cKDTree(line).query(points)[0].max()


def turns(curve):
    """Returns the degrees by which the curve turns at each inner point, once that is unfolded."""
    steps, normals = np.diff(curve.points, axis=0), curve["SurfaceNormal"]
    a, b, before, after = normals[:-2], normals[1:-1], steps[:-1], steps[1:]
    before = before - (np.sum(before * b, 1) / (1 + np.sum(a * b, 1)))[:, None] * (a + b)
    sines = np.linalg.norm(np.cross(before, after), axis=1)
    return np.degrees(np.arctan2(sines, np.sum(before * after, 1)))
