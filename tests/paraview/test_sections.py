"""Sections Along Curve, against closed forms and VTK's own filters."""

import ducts
import numpy as np
import pytest
from ducts import filtered, line, pipe, polygon_area, polygon_perimeter, pressure, unstructured
from numpy.testing import assert_allclose
from support import Result, add_arrays, messages, producer, simple, summary_of
from vtkmodules import vtkCommonDataModel as model
from vtkmodules.vtkCommonCore import vtkCommand
from vtkmodules.vtkFiltersGeneral import vtkDataSetTriangleFilter
from vtkmodules.vtkFiltersGeometry import vtkDataSetSurfaceFilter
from vtkmodules.vtkFiltersSources import vtkCellTypeSource

AXIS = [0, 0, 0], [10, 0, 0]


def as_source(data):
    return producer(data) if isinstance(data, model.vtkDataObject) else data


def sections(data, curves, **settings):
    settings.setdefault("NumberOfSamples", 9)
    return simple.SectionsAlongCurve(Input=as_source(data), Curves=as_source(curves), **settings)


def measured(data, curves, warning=None, **settings):
    """Returns the table. There must be no message, or only one that has the text `warning`."""
    with messages() as said:
        table = Result(sections(data, curves, **settings), 1)
    assert [warning in text for text in said] == [True] if warning else said == [], said
    return table


def blocks(*parts):
    data = model.vtkMultiBlockDataSet()
    for index, part in enumerate(parts):
        data.SetBlock(index, part)
    return data


def wall(data):
    return filtered(vtkDataSetSurfaceFilter(), data)


def tetrahedra(data):
    return filtered(vtkDataSetTriangleFilter(), data)


@pytest.mark.parametrize("convert", [lambda data: data, unstructured, tetrahedra, ducts.polyhedra])
def test_one_leg_of_a_u_bend(convert):
    found = measured(convert(ducts.u_bend()), ducts.bend_line(), NumberOfSamples=60)
    lengths = (np.arange(60) + 0.5) / 60 * ducts.BEND_LENGTH
    assert found["SectionId"].tolist() == list(range(60)) and not found["CurveId"].any()
    assert_allclose(found["ArcLength"], lengths, rtol=1e-6)
    # A chord of the mesh is up to 1e-4 of the radius inside its arc.
    exact = {"Area": 2, "Perimeter": 6, "MinimumDiameter": 1, "MaximumDiameter": 5**0.5}
    for name, value in (exact | {"EquivalentDiameter": (8 / np.pi) ** 0.5}).items():
        assert_allclose(found[name], value, rtol=2e-4, err_msg=name)
    assert_allclose(found["Centroid"], ducts.on_bend(lengths), atol=1e-3)
    assert_allclose(found["p_average"], pressure(found["Centroid"]), atol=1e-9)
    # The trapezoidal rule on 16 steps loses 1/256 of a parabola.
    assert_allclose(found["U_flux"], 4 / 3 * (1 - 1 / 256), rtol=5e-4)


def test_the_flux_is_positive_along_the_curve():
    backwards = line(*ducts.on_bend(np.linspace(ducts.BEND_LENGTH, 0, 401)))
    assert_allclose(measured(ducts.u_bend(), backwards)["U_flux"], -4 / 3, rtol=0.005)


def test_the_summary_says_that_half_of_a_streamline_runs_upstream():
    data = producer(ducts.u_bend())
    data.UpdatePipeline()
    lines = simple.StreamTracer(Input=data, SeedType="Point Cloud", Vectors=["POINTS", "U"])
    lines.SeedType.Center, lines.SeedType.Radius, lines.SeedType.NumberOfPoints = [0, 5, 0], 0, 1
    lines.MaximumStreamlineLength = 5
    source = sections(data, lines)
    assert_allclose(Result(source, 1)["U_flux"], np.repeat([4 / 3, -4 / 3], 9), rtol=0.01)
    assert "Touching Ends" in summary_of(source)


SOLIDS = "TETRA HEXAHEDRON WEDGE PYRAMID PENTAGONAL_PRISM HEXAGONAL_PRISM QUADRATIC_TETRA "
SOLIDS += "QUADRATIC_HEXAHEDRON QUADRATIC_WEDGE QUADRATIC_PYRAMID LAGRANGE_HEXAHEDRON"


@pytest.mark.parametrize("shape", SOLIDS.split())
def test_each_cell_type_agrees_with_slice_and_integrate_variables(shape):
    source = vtkCellTypeSource()
    source.SetCellType(getattr(model, "VTK_" + shape))
    source.SetBlocksDimensions(12, 3, 2)
    source.SetOutputPrecision(source.DOUBLE_PRECISION)
    data = producer(ducts.with_pressure(filtered(source)))
    start, end = np.array([[2, 1.2, 0.9], [10, 1.9, 1.2]])
    found = measured(data, line(start, end), NumberOfSamples=3)
    cut = simple.Slice(Input=data)
    for row in range(3):
        cut.SliceType.Origin = start + (row + 0.5) / 3 * (end - start)
        cut.SliceType.Normal = end - start
        sums = Result(simple.IntegrateVariables(Input=cut))
        assert found["Area"][row] == pytest.approx(sums["Area"][0], rel=1e-6)
        # Slice gives the cut of a Lagrange cell the data of another cell.
        for name in "p" if "LAGRANGE" in shape else "pq":
            assert found[f"{name}_average"][row] == pytest.approx(
                sums[name][0] / sums["Area"][0], rel=1e-5
            )


def test_a_turned_image_and_a_rectilinear_grid():
    from vtkmodules.util.numpy_support import numpy_to_vtk

    image = model.vtkImageData()
    image.SetExtent(-4, 16, -7, 7, -1, 1)
    image.SetSpacing(0.5, 0.25, 2)
    image.SetDirectionMatrix(0.6, -0.8, 0, 0.8, 0.6, 0, 0, 0, 1)
    uneven = model.vtkRectilinearGrid()
    uneven.SetDimensions(3, 3, 2)
    for axis, values in zip("XYZ", ([-1.0, 2, 9], [-1.75, 1, 1.75], [-2.0, 2])):
        getattr(uneven, f"Set{axis}Coordinates")(numpy_to_vtk(np.array(values), deep=True))
    for data, end in (image, [3, 4, 0]), (uneven, [5, 0, 0]):
        found = measured(ducts.with_pressure(data), line([0, 0, 0], end))
        assert_allclose(found["Area"], 14)
        assert_allclose(found["p_average"], pressure(np.outer(found["ArcLength"] / 5, end)))


def test_planes_between_layers_of_cells_and_in_the_ends():
    data = ducts.box([0, -1, -1], [10, 1, 1], [5, 2, 2])
    for each in data, tetrahedra(data):
        found = measured(each, line(*AXIS), SamplingMode="Spacing", Spacing=1)
        assert found["ArcLength"].tolist() == list(range(11))
        assert_allclose(np.column_stack([found["Area"], found["Perimeter"]]), [[4, 8]] * 11)
        assert_allclose(found["p_average"], np.arange(11), atol=1e-12)


def test_lengths_beyond_the_curve_are_left_out():
    settings = dict(SamplingMode="At Lengths", SamplePositions=[7, 11, 2])
    assert measured(pipe([1]), line(*AXIS), "beyond", **settings)["ArcLength"].tolist() == [7, 2]


@pytest.mark.parametrize("y", [0, 1.5], ids=["in the hole", "in the ring"])
def test_an_annulus_leaves_out_its_hole(y):
    found = measured(pipe([1, 1.4, 2]), line([0, y, 0], [10, y, 0]))
    assert_allclose(found["Area"], polygon_area(2) - polygon_area(1))
    assert_allclose(found["Perimeter"], polygon_perimeter(2) + polygon_perimeter(1))


def test_a_wall_is_filled_and_averaged_by_length():
    def found_at(y):
        return measured(blocks(wall(pipe([2])), pipe([1])), line([0, y, 0], [10, y, 0]))

    assert_allclose(found_at(0)["Area"], polygon_area(1))
    ring = found_at(1.5)
    assert_allclose(ring["Area"], polygon_area(2) - polygon_area(1))
    assert_allclose(ring["p_average"], ring["ArcLength"], atol=1e-12)
    bend = measured(wall(ducts.u_bend()), ducts.bend_line(), NumberOfSamples=60)
    assert_allclose(np.column_stack([bend["Area"], bend["Perimeter"]]), [[2, 6]] * 60, rtol=2e-4)
    assert "U_flux" not in bend


@pytest.mark.parametrize("seed", range(4))
def test_the_triangles_of_a_star_shaped_wall_cover_it_once(seed):
    random = np.random.default_rng(seed)
    radii = np.append(*[random.uniform(0.5, 3, 60)] * 2)[:61]
    x, angle = np.meshgrid([0.0, 10], np.arange(61) % 60 * np.pi / 30, indexing="ij")
    star = ducts.grid(*(each[None] for each in (x, radii * np.cos(angle), radii * np.sin(angle))))
    holes = [pipe([0.08], 5) for _ in range(3)]
    for hole, place in zip(holes, [[0, 0.3, 0], [0, -0.2, 0.2], [0, -0.2, -0.2]]):
        ducts.points_of(hole)[:] += place
    exact = np.sum(radii[1:] * radii[:-1]) * np.sin(np.pi / 30) / 2 - 3 * polygon_area(0.08, 5)
    cuts = sections(blocks(star, *holes), line(*AXIS), NumberOfSamples=1)
    assert Result(cuts, 1)["Area"] == pytest.approx([exact])
    # Integrate Variables adds the areas without their signs.
    assert Result(simple.IntegrateVariables(Input=cuts))["Area"] == pytest.approx([exact])


def test_a_hole_in_the_wall_gives_nan_and_one_warning():
    data = pipe([1], along=10)
    data.BlankCell(48 * 4 + 7)
    data.BlankCell(48 * 8 + 30)
    warning = "NaN for 2 of 10 sections. The first is section 4, at the length 4.5 of curve 0"
    found = measured(data, line(*AXIS), warning, NumberOfSamples=10)
    for name in found.keys() - {"CurveId", "SectionId", "ArcLength"}:
        assert np.isnan(found[name]).reshape(10, -1).any(1).nonzero()[0].tolist() == [4, 8], name


@pytest.mark.parametrize("radii", [[1], [0, 1]], ids=["wall", "volume"])
def test_a_curve_outside_the_data_gives_nan(radii):
    curves = blocks(line([0, 0, 0], [20, 0, 0]), line([0, 3, 0], [10, 3, 0]))
    found = measured(pipe(radii), curves, "NaN for 6 of 8 sections", NumberOfSamples=4)
    assert_allclose(found["Area"], [polygon_area(1)] * 2 + [np.nan] * 6)
    assert found["CurveId"].tolist() == [0] * 4 + [1] * 4
    assert np.isnan(found["q_average"][2:]).all()


def test_a_plane_that_leaves_through_the_inlet_is_reported():
    data = ducts.box([0, -2, -2], [10, 2, 2], [10, 4, 4])
    measured(data, line([0, -1, 0], [10, 1, 0]), "through an end", NumberOfSamples=100)


@pytest.mark.parametrize("convert", [lambda data: data, tetrahedra])
@pytest.mark.parametrize("offset", [2e-4, 1e-3, 0.01, 0.5])
def test_a_plane_that_leaves_the_inlet_along_an_edge_is_reported(convert, offset):
    data = convert(ducts.box([0, -1, -1], [10, 1, 1], [10, 4, 4]))
    curve, settings = line([0, 0, 0], [10, offset, 0]), dict(SamplingMode="Spacing", Spacing=5)
    with messages() as said:
        areas = Result(sections(data, curve, **settings), 1)["Area"]
    wrong = np.flatnonzero(abs(areas - 4) > 0.01)
    assert f"in {len(wrong)} of 3 sections" in said[0] and f"section {wrong[0]}," in said[0]


def test_a_thin_wall_divides_two_ducts():
    near, far = (ducts.box([0, y, -1], [10, y + 2, 1], [2, 2, 2]) for y in (-1, 1.01))
    source = sections(blocks(near, far), line(*AXIS))
    assert_allclose(Result(source, 1)["Area"], 4)
    assert "In 9 of 9 sections a part beyond a very thin gap is left out" in summary_of(source)


@pytest.mark.parametrize("sides", [96, 70, 24])
def test_blocks_that_divide_a_curved_face_differently_are_one_piece(sides):
    found = measured(blocks(pipe([0, 1], sides), pipe([1, 2])), line([0, 0.1, 0], [10, 0.1, 0]))
    assert_allclose(found["Area"], polygon_area(2) - polygon_area(1) + polygon_area(1, sides))
    assert_allclose(found["Perimeter"], polygon_perimeter(2))


def test_a_rough_curve_is_reported():
    zigzag = line(*[[x / 5, 0.05 * (-1) ** x, 0] for x in range(10, 41)])
    measured(pipe([1]), zigzag, "with a CutoffLength of about 4")


def test_blocks_that_share_no_points_are_one_dataset():
    left, right = ducts.box([0, -1, 0], [10, 0, 1], [4, 3, 2]), ducts.box(
        [0, 0, 0], [10, 2, 1], [7, 2, 5]
    )
    apart = ducts.box([0, 2.5, 0], [10, 3, 1], [2, 2, 2])
    data = blocks(left, None, wall(left), blocks(tetrahedra(right), apart))
    found = measured(data, line([0, 1, 0.5], [10, 1, 0.5]))
    assert_allclose(np.column_stack([found["Area"], found["Perimeter"]]), [[3, 8]] * 9)
    assert_allclose(found["p_average"], found["ArcLength"] + 0.5)


def test_ghost_cells_are_left_out_and_other_overlaps_are_reported():
    left, right = (unstructured(ducts.box([0, y, -1], [10, y + 3, 1], [1, 3, 1])) for y in (-2, -1))
    measured(blocks(left, right), line(*AXIS), "overlap")
    add_arrays(left.GetCellData(), {"vtkGhostType": np.uint8([0, 0, 1])})
    add_arrays(right.GetCellData(), {"vtkGhostType": np.uint8([1, 0, 0])})
    found = measured(blocks(left, right), line(*AXIS))
    assert_allclose(found["Area"], 8)
    assert_allclose(found["q_average"], 5)


def test_a_maximum_radius_bounds_an_open_volume():
    data = ducts.box([0, -5, -5], [10, 5, 5], [3, 17, 13])
    found = measured(data, line([0, 1, 0], [10, 1, 0]), MaximumRadius=2)
    assert_allclose(found["Area"], 4 * np.pi)
    assert_allclose(found["Perimeter"], 4 * np.pi, rtol=1e-4)
    assert_allclose(found["p_average"], found["ArcLength"] - 2, atol=1e-9)


@pytest.mark.parametrize("scale,shift", [(1e-6, 0), (1, 4e6), (1e5, 0)])
def test_the_unit_and_the_origin_do_not_matter(scale, shift):
    data, curve = unstructured(ducts.u_bend(40, 2)), ducts.bend_line()
    expected = measured(data, curve)
    for each in data, curve:
        ducts.points_of(each)[:] = ducts.points_of(each) * scale + shift
    found = measured(data, curve)
    for name, power in ("Area", 2), ("Perimeter", 1), ("U_flux", 2), ("p_average", 0):
        assert_allclose(found[name], expected[name] * scale**power, rtol=1e-6, err_msg=name)


def test_the_cuts_have_the_arrays_of_the_input():
    data = ducts.u_bend(40, 2)
    add_arrays(data.GetCellData(), {"p": np.full(320, 7), "name": ["duct"] * 320})
    source = sections(data, ducts.bend_line())
    table, cuts = Result(source, 1), Result(source)
    on_points = cuts.data.GetPointData().GetArray("p")
    assert_allclose(np.array(on_points), pressure(cuts.points), atol=1e-12)
    assert set(cuts["name"]) == {"duct"} and set(cuts["SectionId"]) == set(range(9))
    assert_allclose(cuts["ArcLength"], table["ArcLength"][cuts["SectionId"]])
    assert_allclose(table["p_average"], 7)
    assert_allclose(table["p_point_average"], pressure(table["Centroid"]), atol=1e-12)
    assert summary_of(source) == "Cut 9 sections from a volume."


def test_it_follows_the_time(tmp_path):
    files = [str(tmp_path / f"pipe_{i}.vtu") for i in range(3)]
    for i, file in enumerate(files):
        simple.SaveData(file, producer(unstructured(pipe([0, 1 + i]))), DataMode="Binary")
    source = sections(simple.OpenDataFile(files), line(*AXIS))
    for time in 2, 0, 1:
        source.UpdatePipeline(time)
        areas = source.GetClientSideObject().GetOutputDataObject(1).GetColumnByName("Area")
        assert_allclose(np.array(areas), polygon_area(1 + time))


def test_an_exodus_file_works_as_it_is_read(tmp_path):
    halves = (unstructured(ducts.box([0, y, 0], [10, y + 1, 2], [4, 2, 2])) for y in (-1, 0))
    simple.SaveData(str(tmp_path / "duct.ex2"), producer(blocks(*halves)))
    found = measured(simple.OpenDataFile(str(tmp_path / "duct.ex2")), line([0, 0, 1], [10, 0, 1]))
    assert_allclose(found["Area"], 4)
    assert_allclose(found["p_average"], found["ArcLength"] + 3, rtol=1e-6)


@pytest.mark.parametrize(
    "data,curves,settings,error",
    [
        (simple.Sphere, lambda: None, {}, "missing or empty"),
        (simple.Line, simple.Sphere, {}, "not swapped"),
        (simple.Line, simple.Line, {}, "no volume and no surface"),
        (simple.Sphere, simple.Line, {"SamplingMode": "At Lengths"}, "SamplePositions"),
        (simple.Sphere, simple.Line, {"SamplingMode": "Spacing", "Spacing": 1e-9}, "a million"),
        (simple.Sphere, simple.Line, {"MaximumRadius": -1}, "MaximumRadius"),
    ],
)
def test_errors(data, curves, settings, error):
    source = sections(data(), curves(), **settings)
    with messages() as said:
        assert len(Result(source).points) == 0
    assert error in said[0] and error in summary_of(source)


@pytest.mark.parametrize("name", ["SectionsAlongCurve", "ResampleAlongCurve"])
def test_progress_and_abort(name):
    settings = {"NumberOfSamples": 500} if "Sections" in name else {"Width": 2, "Spacing": 0.007}
    inputs = dict(Input=producer(ducts.u_bend()), Curves=producer(ducts.bend_line()))
    algorithm = getattr(simple, name)(**inputs, **settings).GetClientSideObject()
    seen = []
    algorithm.AddObserver(vtkCommand.ProgressEvent, lambda *_: seen.append(algorithm.GetProgress()))
    algorithm.Update()
    assert seen == sorted(seen) and any(0.1 < value < 0.9 for value in seen)
    algorithm.AddObserver(vtkCommand.ProgressEvent, lambda *_: algorithm.SetAbortExecute(1))
    algorithm.Modified()
    algorithm.Update()
    assert algorithm.GetOutputDataObject(0).GetNumberOfPoints() == 0
