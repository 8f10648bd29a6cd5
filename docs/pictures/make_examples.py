"""Draws the manual's figures that use the Python package. Run by scripts/pictures."""

import contextlib
import doctest
import re
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plot
import numpy
from numpy.typing import NDArray

from spline_curves import read_table, smooth

Array = NDArray[numpy.float64]
Settings = dict[str, Any]
IMAGES = Path(__file__).resolve().parents[1] / "images"
RANDOM = numpy.random.default_rng(3)
ORANGE, BLUE, GREY = "#e6661a", "#0d59bf", "#555555"


def panel(axes: Any, title: str, dots: Array, data: Any, style: str = "-", **options: Any) -> None:
    axes.plot(*dots.T, "o", color=ORANGE, markersize=5 if len(dots) < 20 else 2)
    for curve in smooth(data, advice=False, **options).split():
        color = None if "parent_column" in options else BLUE
        axes.plot(*curve.T[:2], style, color=color, linewidth=1.4 if len(curve) < 2500 else 0.3)
    axes.set_title(title, fontsize=10)
    axes.set_aspect("equal")
    axes.axis("off")


def grow(start: Array, heading: float, bend: float, count: int) -> Array:
    angles = heading + bend * numpy.arange(count)
    steps = numpy.column_stack([numpy.cos(angles), numpy.sin(angles)])
    points = start + numpy.cumsum(steps, axis=0) + RANDOM.normal(0, 0.25, (count, 2))
    return numpy.vstack([start, points])


def draw_networks() -> None:
    figure, grid = plot.subplots(1, 5, figsize=(11, 2.6))
    fork = numpy.zeros(2)
    arms = [grow(fork, *shape, 14) for shape in [(-1.6, 0.08), (1.5, 0.1), (0.5, -0.12)]]
    dots = numpy.concatenate(arms)
    for axes, rule in zip(grid, ["Free", "Joined"]):
        panel(axes, f"Junctions {rule}", dots, arms, smoothing_lambda=300, junctions=rule)

    nodes = numpy.concatenate([arms[0][::-1], arms[1][1:], arms[2][1:]])
    parents = numpy.arange(len(nodes)) - 1
    parents[29] = 14
    tree = {"id": numpy.arange(len(nodes)), "x": nodes[:, 0], "y": nodes[:, 1], "up": parents}
    panel(
        grid[2],
        "ParentColumn",
        nodes,
        tree,
        parent_column="up",
        smoothing_lambda=9,
        junctions="joined",
    )

    angles = RANDOM.permutation(numpy.linspace(0, 6 * numpy.pi, 500))
    cloud = (3 + angles[:, None]) * numpy.column_stack([numpy.cos(angles), numpy.sin(angles)])
    cloud += RANDOM.normal(0, 0.35, cloud.shape)
    panel(grid[3], "PointOrder As Given", cloud, cloud)
    options: Settings = dict(
        point_order="along-curve", curve_type="smoothing", samples_per_segment=3
    )
    panel(grid[4], "Along Curve, Smoothing", cloud, cloud, **options)
    figure.tight_layout()
    figure.savefig(IMAGES / "networks.png", dpi=90)


def draw_control() -> None:
    figure, grid = plot.subplots(2, 3, figsize=(11, 4.8))
    poses = numpy.array([[0, 0], [1.5, 1], [3, 0], [4.5, 1.0]])
    tangents = numpy.array([[1, 0], [0.8, 0.6], [0, 0], [1, 0]])
    panel(grid[0, 0], "No tangents", poses, poses, samples_per_segment=40)
    panel(grid[1, 0], "TangentArray", poses, poses, samples_per_segment=40, tangent_array=tangents)
    grid[1, 0].quiver(*poses.T, *tangents.T, color=GREY, scale=8, zorder=3)
    grid[1, 0].set(xlim=(-0.2, 5.3), ylim=(-0.4, 1.6))

    x = numpy.linspace(0, 4, 9)
    cusp = numpy.column_stack([x, 0.4 * (2 - abs(x - 2)) ** 2])
    for axes, title, sampled in zip(grid[:, 1], ["Spacing 0.75", "SampleCorners"], [False, True]):
        panel(axes, title, cusp, cusp, ".-", corner_angle=60, spacing=0.75, sample_corners=sampled)

    x = numpy.linspace(0, 4.4, 120)
    wave = numpy.column_stack([x, 0.7 * numpy.sin(2 * x)]) + RANDOM.normal(0, 0.01, (120, 2))
    compact: Settings = dict(curve_type="least-squares", deviation=0.08)
    shapes: list[tuple[str, Array, Settings]] = [
        ("Control Polygon", poses, {}),
        ("Least Squares, with its control polygon", wave, compact),
    ]
    for axes, (title, points, shape) in zip(grid[:, 2], shapes):
        panel(axes, title, points, points, **shape)
        polygon = smooth(points, output_mode="control-polygon", **shape).points
        axes.plot(*polygon.T, "s--", color=GREY, markersize=4, linewidth=0.8)
    figure.tight_layout()
    figure.savefig(IMAGES / "control.png", dpi=90)


def draw_cutoff() -> None:
    """The measured response to waves, and the curvature of a centerline under both modes."""
    figure, (left, right) = plot.subplots(1, 2, figsize=(11, 3.4))
    x, lengths = numpy.linspace(0, 60, 6001), numpy.geomspace(0.25, 4, 41)
    waves = [
        numpy.column_stack([x, 0.001 * numpy.sin(2 * numpy.pi * x / each)]) for each in lengths
    ]
    curves = smooth(waves, cutoff_length=1, samples_per_segment=1, junctions="free").split()
    left.semilogx(lengths, [curve[1000:-1000, 1].max() / 0.001 for curve in curves], color=BLUE)
    ticks = [0.25, 0.5, 1, 2, 4]
    left.set_xticks(ticks, map(str, ticks))
    left.set(xlabel="Wavelength / CutoffLength", ylabel="Share of the amplitude that is kept")
    left.minorticks_off()
    left.grid()

    table = read_table(IMAGES.parents[1] / "examples" / "paths" / "centerline.csv")
    modes: dict[str, Settings] = {"Automatic": {}, "Cutoff 20": {"cutoff_length": 20}}
    for (label, mode), color in zip(modes.items(), [ORANGE, BLUE]):
        asked: Settings = dict(compute_curvature=True, compute_arc_length=True, advice=False)
        curve = smooth(table, curve_type="smoothing", **asked, **mode)
        right.semilogy(curve["ArcLength"], curve["Curvature"], color=color, label=label, lw=1)
    right.axhline(1 / 40, color=GREY, linestyle=":", label="True")
    right.set(xlabel="Length along a centerline, mm", ylabel="Curvature, 1 / mm", ylim=(0.003, 30))
    right.legend(ncol=3)
    figure.tight_layout()
    figure.savefig(IMAGES / "cutoff.png", dpi=90)


def draw_cpp_tutorial() -> None:
    angles = numpy.linspace(0, numpy.pi, 9)
    arch = 10.0 * numpy.column_stack([numpy.cos(angles), numpy.sin(angles)])
    clamped: Settings = {"start_condition": "clamped", "start_derivative": [0, 1, 0]}
    clamped |= {"end_condition": "clamped", "end_derivative": [0, -1, 0]}
    steps: dict[str, Settings] = {
        "Default": {},
        "Natural": {"start_condition": "natural", "end_condition": "natural"},
        "Clamped": clamped,
        "Spacing": clamped | {"spacing": 2},
    }
    figure, grid = plot.subplots(2, 2, figsize=(8, 4.6))
    for axes, (title, options) in zip(grid.flat, steps.items()):
        panel(axes, title, arch, arch, ".", **options)
    figure.tight_layout()
    figure.savefig(IMAGES / "tutorial_cpp.png", dpi=90)


def draw_python_tutorial() -> None:
    """Runs the page's own code, so that the picture is the one that its reader gets."""
    page = (IMAGES.parent / "tutorials" / "python.md").read_text("utf-8")
    plot.figure(figsize=(8, 4.4))
    namespace: dict[str, Any] = {}
    for language, code in re.findall(r"```(pycon|python)\n(.*?)```", page, re.S):
        code = doctest.script_from_examples(code) if language == "pycon" else code
        with contextlib.redirect_stdout(None):
            exec(code.replace("plt.show()", ""), namespace)
    plot.savefig(IMAGES / "tutorial_python.png", dpi=90, bbox_inches="tight")


plot.switch_backend("agg")
draw_networks()
draw_control()
draw_cutoff()
draw_cpp_tutorial()
draw_python_tutorial()
