"""Shapes to loft and sweep, and measures of the surfaces that they give."""

from collections import Counter

import numpy as np
from surfaces import distances_to_triangles

SQUARE = np.array([[1, 1], [-1, 1], [-1, -1], [1, -1], [1, 1]], float)
ELL = np.array([[0, 0], [2, 0], [2, 1], [1, 1], [1, 3], [0, 3], [0, 0]], float)


def circle(count, radius=1.0, start=0.0):
    angles = start + 2 * np.pi * np.r_[:count, 0] / count
    return radius * np.c_[np.cos(angles), np.sin(angles)]


def at_height(outline, z):
    return np.c_[outline, np.full(len(outline), float(z))]


def turned(outline, degrees):
    cosine, sine = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return outline @ np.array([[cosine, sine], [-sine, cosine]])


def shuffled(loop, rng):
    """Returns the same loop from another start, and perhaps in the other direction."""
    points = np.roll(loop[:-1], rng.integers(len(loop)), axis=0)[:: rng.choice([1, -1])]
    return np.r_[points, points[:1]]


def subdivided(line, steps):
    fractions = np.arange((len(line) - 1) * steps + 1) / steps
    return np.transpose(
        [np.interp(fractions, range(len(line)), axis) for axis in np.transpose(line)]
    )


def area_vectors(surface):
    a, b, c = surface.points[surface.triangles().T]
    return np.cross(b - a, c - a) / 2


def area(surface):
    return np.linalg.norm(area_vectors(surface), axis=1).sum()


def volume(surface):
    """Counts each quad as a bilinear patch, which lies half-way between its two triangulations."""
    other = np.r_[surface.quads[:, [1, 2, 3, 1, 3, 0]].reshape(-1, 3), surface.caps]
    points = surface.points - surface.points.mean(axis=0, dtype=float)
    return np.linalg.det(points[np.r_[surface.triangles(), other]]).sum() / 12


def distance_from(surface, points):
    return distances_to_triangles(points, surface.points[surface.triangles()]).min(axis=1).max()


def assert_watertight(surface):
    """After merging points that are exactly equal, each edge must be used once in each direction."""
    merged = np.unique(surface.points + 0.0, axis=0, return_inverse=True)[1].ravel()
    faces = merged[surface.triangles()].tolist()
    edges = Counter((face[i - 1], face[i]) for face in faces for i in range(3))
    assert all(count == 1 == edges[b, a] for (a, b), count in list(edges.items()))
    assert volume(surface) > 0


def normal_error(surface):
    """Returns the largest angle, in degrees, between a face and the normal of one of its corners."""
    faces = area_vectors(surface)
    sizes = np.linalg.norm(faces, axis=1)
    cosines = np.einsum("fcx,fx->fc", surface.point_arrays["Normals"][surface.triangles()], faces)
    real = sizes > 1e-9 * sizes.max()
    return np.degrees(np.arccos(min((cosines[real] / sizes[real, None]).min(), 1)))
