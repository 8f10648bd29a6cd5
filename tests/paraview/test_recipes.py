"""The manual's recipes give the right numbers."""

import pytest
from support import ROOT, XVFB, run

# Each runs after its recipe, in the same namespace.
CHECKS = {
    "field_along_centerline": """
found = Result(values)
x, y, z = (-found.points / 20).T
wavelet = 255 * np.exp(-2 * (x**2 + y**2 + z**2)) + 10 * np.sin(60 * x) + 18 * np.sin(30 * y) + 5 * np.cos(40 * z)
assert np.allclose(np.diff(found["ArcLength"])[:-1], 0.1)
# The volume has the formula's values only at its nodes, which the ends of the curve are.
assert np.allclose(found["RTData"][[0, -1]], wavelet[[0, -1]], atol=1e-3)
""",
    "several_curves_in_a_chart": """
shown = [Result(each.Input) for each in chart.Representations]
assert sorted((each.points[0, 1], *set(each["CurveId"])) for each in shown) == [(-8, 0), (-4, 1), (0, 2)]
assert all(np.allclose(np.diff(each["ArcLength"])[:-1], 0.1) and "RTData" in each for each in shown)
""",
    "marker_along_curve": """
for time, place in (0, [0, 0, 0]), (4, [4, 5, 0]), (6, [9, -2, 1]), (10, [25, 0, 0]):
    scene.AnimationTime = time
    assert np.allclose(Result(position).points, [place], atol=1e-5) and len(Result(position).points) == 1
""",
    "cross_section_area": """
found = Result(sections, 1)
radii = 2 - np.exp(-(((found["Centroid"][:, 0] - 16) / 3) ** 2))
assert len(radii) == 40 and np.allclose(found["Area"], np.pi * radii**2, rtol=0.01)
plot = chart.Representations[0]
assert (plot.XArrayName, plot.UseIndexForXAxis, list(plot.SeriesVisibility)) == ("ArcLength", 0, ["Area"])
""",
    "straightened_vessel": """
image = straight.GetClientSideObject().GetOutputDataObject(0)
rows = arrays_of(image.GetPointData())["Brightness"].reshape(image.GetDimensions()[1::-1])
# The vessel is brightest within half a voxel of the middle row, all along the image.
offsets = (rows.argmax(axis=0) - len(rows) // 2) * image.GetSpacing()[1]
assert np.abs(offsets).max() <= 0.61 and rows.shape[1] > 300
""",
    "field_on_surface": """
found = Result(curve)
x, y, z = found.points.T
assert np.allclose(found["Height"], z, atol=1e-6) and np.allclose(z, np.sin(x) * np.sin(0.8 * y), atol=0.005)
assert np.allclose(np.diff(found["ArcLength"]), np.linalg.norm(np.diff(found.points, axis=0), axis=1))
""",
    "lofted_wing": """
from skins import enclosed_by
# The chord is the parabola through those of the sections, and the airfoil's area is 0.0817.
z = np.linspace(0, 2.5, 1001)
chords = np.polyval(np.polyfit([0, 1, 2.5], [1, 0.7, 0.3], 2), z)
assert np.isclose(enclosed_by(wing), 0.0817 * 2.5 * np.mean(chords**2), rtol=0.01)
""",
    "swept_channel": """
from skins import enclosed_by
# By Pappus's theorem, the volume is the area times the way of its centroid, which is 0.3 above the path.
points = Result(path).points.astype(float)
along = np.gradient(points, axis=0)
up = np.cross(np.cross(along, [0, 0, 1]), along)
way = np.linalg.norm(np.diff(points + 0.3 * up / np.linalg.norm(up, axis=1)[:, None], axis=0), axis=1).sum()
assert np.isclose(enclosed_by(channel), 0.8 * way, rtol=0.002), (enclosed_by(channel), 0.8 * way)
""",
    "camera_along_curve": """
camera = view.GetActiveCamera()
assert np.allclose(camera.GetPosition(), 0.2 * places[39] + 0.8 * places[40], atol=0.01)
scene.AnimationTime = 50 / 199
assert np.allclose(camera.GetPosition(), places[50], atol=1e-4)
assert np.allclose(camera.GetDirectionOfProjection(), tangents[50], atol=1e-4)
""",
    "draw_by_hand": """
handles.Points[4] = 7
assert list(Result(simple.FindSource("Curve")).points[30]) == [2, 7, 0]
assert simple.GetDisplayProperties(handles).Visibility == 1
""",
}


def test_each_recipe_has_a_check():
    assert {path.stem for path in (ROOT / "examples" / "recipes").glob("*.py")} == set(CHECKS)


@pytest.mark.parametrize("name", CHECKS)
def test_a_recipe(tmp_path, name):
    (tmp_path / "run.py").write_text(
        f"""
import os, sys; sys.path.insert(0, {str(ROOT / "tests" / "paraview")!r})
from support import *
with messages() as said:
    exec(open({str(ROOT / "examples" / "recipes" / f"{name}.py")!r}).read())
assert said == [], said
{CHECKS[name]}
os.write(1, b"checked")
os._exit(0)  # ParaView 5.11 may crash while it takes down a view at exit
"""
    )
    assert "checked" in run(*XVFB, "pvpython", "--dr", tmp_path / "run.py").stdout
