"""The public functions. Each converts its input to blocks, runs a job, and converts the output."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Protocol, overload

import numpy

from . import paths
from .blocks import Block
from .columns import by_name, from_numpy
from .dataframes import is_from, is_grouped, is_table, with_named_axes
from .describing import description_of
from .engine import Job, file_name
from .keywords import ARRAY_OPTIONS, document_options, is_fit_option, keywords_of, settings_of
from .library import Task
from .messages import KEYWORDS
from .options import Option, Settings, options_of, with_implied_modes
from .paths import is_vtk
from .results import Curves, Description, Samples, SplineError, SplineWarning, Table
from .running import emit_warnings, run
from .spline import Spline
from .tables import function_table_of, stack_tables, table_of

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

    from .running import Setting


class VtkObject(Protocol):
    def IsA(self, name: str, /) -> int:
        ...


class ShapelyGeometry(Protocol):
    @property
    def geom_type(self) -> str:
        ...


class DataFrameLike(Protocol):
    @property
    def columns(self) -> Any:
        ...


def per_point(values: Any, count: int, vectors: bool) -> Any:
    """Flatten the values for one path, or for several paths, to one row per point.

    `count` is the total number of points. If `vectors` is true, a row may have 2 or 3 components.
    """
    if isinstance(values, (list, tuple)) and values and numpy.ndim(values[0]) > 0:
        if not (vectors and len(values) == count and numpy.ndim(values[0]) == 1):
            values = numpy.concatenate(values)
    shape = numpy.shape(values)
    if vectors and len(shape) == 3:
        return numpy.reshape(values, (-1, shape[2]))
    is_vectors = vectors and len(shape) == 2 and shape[1] in (2, 3) and shape[0] == count
    return numpy.ravel(values) if len(shape) == 2 and not is_vectors else values


def attach_array_options(task: str, options: dict[str, Any], blocks: Sequence[Block]) -> None:
    """Handle options such as `weight_array` that hold values instead of an array's name.

    The engine only takes names, so the values are added to the input as a point array, and the
    option is changed to that array's name.
    """
    for keyword, values in options.items():
        option = keywords_of(task).get(keyword)
        if option is None or (name := option.name) not in ARRAY_OPTIONS:
            continue
        if values is None or isinstance(values, str):
            continue
        if name == "TangentArray" and isinstance(values, (list, tuple)):
            if values and all(isinstance(value, str) for value in values):
                options[keyword] = ",".join(values)
                continue
        array = from_numpy(name, per_point(values, blocks[0].size, name == "TangentArray"))
        if [block.size for block in blocks] != [len(array.values)]:
            sizes = " and ".join(str(block.size) for block in blocks)
            raise SplineError(f"{keyword} has {len(array.values)} values for {sizes} points.")
        blocks[0].point_data.append(array)
        options[keyword] = name


def require_planar_derivatives(settings: Settings) -> None:
    for name in ("StartDerivative", "EndDerivative"):
        if numpy.any(numpy.ravel(settings.get(name, 0))[2:]):
            raise SplineError("An end's derivative has a z, but the points have none.")


def prepare_curve_input(
    points: Any, options: dict[str, Any]
) -> tuple[str, list[Block], int, Settings]:
    """Return the task, the input blocks, the result's dimension (2 or 3) and the settings."""
    if is_vtk(points):
        from .vtk import objects

        source = objects.VtkInput(points)
        task = Task.TABLE if source.holds_tables() else Task.LINES
        blocks = source.blocks(task)
        attach_array_options(task, options, blocks)
        return task, blocks, 3, settings_of(task, options)
    points = [table for _, table in points] if is_grouped(points) else with_named_axes(points)
    if is_table(points):
        task, block, dimension = Task.TABLE, table_of(points), 3
    elif isinstance(points, (list, tuple)) and points and all(map(is_table, points)):
        task, dimension = Task.TABLE, 3
        block, options["group_column"] = stack_tables(points, options.get("group_column"))
    else:
        task, (block, dimension) = Task.LINES, paths.lines_of(points)
    attach_array_options(task, options, [block])
    settings = settings_of(task, options)
    if block.cells:
        settings.setdefault("JoinMode", options_of(task)["JoinMode"].choose("None"))
    elif task == Task.LINES:
        settings.setdefault("Grouping", options_of(task)["Grouping"].choose("Off"))
    if dimension == 2:
        require_planar_derivatives(settings)
    return task, [block], dimension, settings


@overload
def smooth(points: VtkObject, **options: Setting) -> Any:
    ...


@overload
def smooth(
    points: ArrayLike | Mapping[str, Any] | DataFrameLike | Iterable[Any] | ShapelyGeometry,
    **options: Setting,
) -> Curves:
    ...


@document_options(Task.LINES, Task.TABLE)
def smooth(points: Any, **options: Any) -> Any:
    """Fit a curve to each path, and return samples of the curves.

    By default the curve is a cubic spline that passes through the points. For noisy points, pass
    ``curve_type="smoothing"``, which estimates the noise and removes it. A `smoothing_strength`
    above 1 makes the curve smoother still. For a centerline or a contour, pass `cutoff_length`
    instead, which removes the wiggles that are shorter than that.

    Parameters
    ----------
    points : array_like, table, list, Shapely line or VTK dataset
        The paths, in one of these forms:

        - An array of shape (n, 2) or (n, 3), a Shapely line, or the points of a mesh is one path.
          The result has as many coordinates as the input.
        - A list of such paths, an array of shape (m, n, 2) or (m, n, 3), or a Shapely
          ``MultiLineString`` is several paths. The curve array ``Path`` holds each curve's index
          in the list.
        - A table has one row per point. It may be a mapping of columns, a table of pandas, Polars,
          Arrow or xarray, a GeoDataFrame of points, a structured array, or a list of records. The
          coordinate columns and the paths are detected automatically, the result is 3D, and the
          other columns are carried over to the samples.
        - A list of tables, or a ``groupby``, is one path per table, or one path per value of
          `group_column` in each table. ``Path`` holds the table's index.
        - A VTK or PyVista dataset, table or composite is treated as the ParaView filters treat it.
          Put several meshes in a ``MultiBlock``, not in a list.
    **options
        The properties of the filters, in snake case: ``SamplesPerSegment`` is
        ``samples_per_segment``. A choice is given by its name, in which case, spaces and hyphens
        are ignored. None leaves an option unset.

        An option that belongs to one mode also selects that mode, so ``spacing=0.5`` is enough to
        sample by spacing. `at_lengths` and `at_parameters` set both `sampling_mode` and
        `sample_positions`. `parameter_array`, `weight_array`, `tangent_array`, `group_array` and
        `order_array` take either the name of an array or the values themselves, one per point.

    Returns
    -------
    Curves or dataset
        The samples and their arrays. For a VTK or PyVista input, the result is poly data of the
        same library, or a composite of poly data.

    Raises
    ------
    SplineError
        If the input or the value of an option is invalid.
    TypeError
        If a keyword is unknown, or its value has the wrong type.
    MemoryError
        If memory runs out.

    Warns
    -----
    SplineWarning
        If some input was left out or changed, if an option has no effect, or if the result is
        probably not what was intended.

    See Also
    --------
    fit : Return the curve itself instead of samples.
    describe : Show how the columns of a table are interpreted.

    Notes
    -----
    **Tables.** The index of a data frame counts as columns if it has a name, has several levels, or
    holds times. The coordinates and units of xarray are used too. Rows with labels that are not x,
    y and z in that order, such as those of ``itertuples()``, are read as a table. For a
    GeoDataFrame of lines, pass ``list(frame.geometry.explode())``.

    **Missing values.** Masked values, None, NaN and the missing values of pandas all count as
    missing.

    **Times.** A ``datetime64`` column can be the `parameter_array`, and is returned as
    ``datetime64``. Times with a time zone are returned as ISO 8601 text, and a ``timedelta64``
    column as seconds.

    **Memory.** Contiguous numeric arrays are read in place, and the output is written directly
    into NumPy's or VTK's memory. Strided arrays, 2D points, lists of paths and text are copied
    once.

    **Threads.** A call uses all cores, or as many threads as the environment variable
    ``VTK_SMP_MAX_THREADS`` allows. It releases the GIL, so several Python threads may call at once.
    Ctrl-C interrupts the work with `KeyboardInterrupt`.

    Examples
    --------
    Sample a circle of radius 2 about every 0.5 units of length, and measure it:

    >>> import numpy as np
    >>> from spline_curves import smooth
    >>> angles = np.linspace(0, 2 * np.pi, 40)
    >>> circle = 2 * np.column_stack([np.cos(angles), np.sin(angles)])
    >>> result = smooth(circle, spacing=0.5, compute_curvature=True, compute_arc_length=True)
    >>> print(result["Length"].round(3), result["Curvature"].mean().round(2))
    [12.566] 0.5

    The other columns of a table are interpolated along the curve:

    >>> table = {"x": [0, 1, 2], "y": [0, 0, 0], "pressure": [10.5, 11.5, 12.5]}
    >>> smooth(table, samples_per_segment=2)["pressure"].round(9).tolist()
    [10.5, 11.0, 11.5, 12.0, 12.5]
    """
    points = paths.as_arrays(points)
    task, blocks, dimension, settings = prepare_curve_input(points, options)
    if is_vtk(points):
        from .vtk import objects

        source = objects.VtkInput(points)
        job_output = run(task, settings, blocks, objects.VtkHost())
        return objects.wrapped_like(points, source.fill(source.new_output(), job_output.blocks))
    job_output = run(task, settings, blocks)
    # A geographic curve in local metres is 3D, even if the input had no heights.
    local = any(array.name == "Height" for array in job_output.block().point_data)
    curves = paths.curves_of(job_output.block(), 3 if local else dimension)
    curves.coordinate_columns = tuple(job_output.coordinates)
    curves.chosen_smoothing, curves.summary = job_output.smoothing, job_output.summary
    return curves


@document_options(Task.LINES, Task.TABLE, only=is_fit_option)
def fit(
    points: ArrayLike
    | Mapping[str, Any]
    | DataFrameLike
    | Iterable[Any]
    | ShapelyGeometry
    | VtkObject,
    **options: Setting,
) -> Any:
    """Fit a curve to each path, and return it as an object that can be evaluated and measured.

    Parameters
    ----------
    points : array_like, table, list, Shapely line or VTK dataset
        The paths, in any form that `smooth` accepts.
    **options
        The options of `smooth` that affect the shape of a curve. The options for sampling and for
        output arrays do not apply.

    Returns
    -------
    Spline or list of Spline
        One `Spline` for a single path. The result is a list if `points` is a list of paths, if
        `group_column` is given, or if the input turns out to hold several paths.

    Raises
    ------
    SplineError
        If the input or the value of an option is invalid, or if a single path has no usable point.
    TypeError
        If a keyword is unknown or applies only to `smooth`, or if its value has the wrong type.

    Warns
    -----
    SplineWarning
        In the same cases as `smooth`.

    See Also
    --------
    smooth : Return samples of the curves, with the input's other arrays.

    Examples
    --------
    >>> from spline_curves import fit
    >>> curve = fit([[0, 0], [3, 4], [6, 8]])
    >>> round(curve.length, 9), curve.at_length(2.5).round(9).tolist()
    (10.0, [1.5, 2.0])

    A list of paths returns a list of curves:

    >>> curves = fit([[[0, 0], [1, 0]], [[0, 1], [2, 1]]])
    >>> [round(curve.length, 9) for curve in curves]
    [1.0, 2.0]
    """
    for keyword, option in keywords_of(Task.TABLE).items():
        if options.get(keyword) is not None and not is_fit_option(option):
            raise TypeError(f"{keyword} is for smooth(), since fit() gives no samples.")
    points = paths.as_arrays(points)
    task, blocks, dimension, given = prepare_curve_input(points, options)
    settings, unused_option_warnings = with_implied_modes(task, given, Option.keyword)
    job_output, fitted = Job(task, settings, blocks, KEYWORDS).fit()
    emit_warnings(unused_option_warnings, job_output, 1)
    ends = [paths.curves_of(block) for block in job_output.blocks]
    origin = next(
        (
            each.field_arrays["GeographicOrigin"]
            for each in ends
            if "GeographicOrigin" in each.field_arrays
        ),
        None,
    )
    curve_arrays = [
        {name: values[i] for name, values in each.curve_arrays.items()}
        for each in ends
        for i in range(len(each.offsets) - 1)
    ]
    splines = [
        Spline(pieces, dimension if origin is None else 3, job_output.smoothing, origin, arrays)
        for pieces, arrays in zip(fitted, curve_arrays)
    ]
    is_grouped_by_name = given.get("GroupColumn") or given.get("GroupArray")
    is_list = is_grouped_by_name or (blocks and blocks[0].cells and not is_vtk(points))
    if not splines and not is_list:
        raise SplineError(
            "There is no curve: the input has no usable point, or all of it is trimmed off."
        )
    return splines if is_list or len(splines) > 1 else splines[0]


def function_input(data: Any, argument: Any) -> Block:
    """Return the table for y(x). `argument` is the column that the caller named as x, or None."""
    if is_vtk(data):
        from .vtk import datasets

        return datasets.table_of(getattr(data, "VTKObject", data))
    if is_grouped(data):
        raise TypeError("interpolate() takes one table. Call it for each group.")
    # A series is a table of one column, whose argument is its index.
    if is_table(data) or is_from(data, "pandas") or is_from(data, "xarray"):
        block = function_table_of(data, argument is not None)
        if is_table(data) or len(block.point_data) > 1:
            return block
    raise TypeError('The columns need names, as in {"x": x, "y": y}.')


@document_options(Task.FUNCTION)
def interpolate(
    columns: Mapping[str, Any] | DataFrameLike | VtkObject | Iterable[Any],
    queries: ArrayLike | Mapping[str, Any] | DataFrameLike | VtkObject | None = None,
    **options: Setting,
) -> Samples:
    """Fit the columns of a table as functions y(x), and return samples of the functions.

    This function is the ParaView filter Spline Interpolate Table. Each value column is fitted on
    its own. The rows may come in any order, rows with the same x are averaged, and missing values
    are skipped.

    Parameters
    ----------
    columns : table
        One table in any form that `smooth` accepts, a pandas or xarray series, or a ``vtkTable``.
        By default x is the first column of numbers or times, and every other numeric column is a
        y. The index of a data frame is x if it has a name, or holds times or floats. If the index
        has several levels, name one of them as `argument_column`.
    queries : array_like or table, optional
        The values of x to evaluate at, as a one-dimensional array or as a table. By default the
        sampling options choose them.
    **options
        The properties of the filter, in snake case, with the same conventions as in `smooth`.

    Returns
    -------
    Samples
        A dictionary with the column of x, followed by each column of y. Times are returned as Unix
        seconds.

    Raises
    ------
    SplineError
        If the table, the queries or the value of an option is invalid.
    TypeError
        If `columns` is not one table with named columns, if a keyword is unknown, or if its value
        has the wrong type.

    Warns
    -----
    SplineWarning
        If some input was left out or averaged, if an option has no effect, or if the result is
        probably not what was intended.

    Examples
    --------
    The default spline has not-a-knot ends, so it reproduces a cubic such as y = x³:

    >>> from spline_curves import interpolate
    >>> cubes = {"x": [0, 1, 2, 3], "y": [0, 1, 8, 27]}
    >>> interpolate(cubes, [0.5, 1.5])["y"].round(9).tolist()
    [0.125, 3.375]
    """
    blocks = [function_input(columns, options.get("argument_column"))]
    attach_array_options(Task.FUNCTION, options, blocks)
    if queries is not None:
        named = is_vtk(queries) or is_table(queries)
        if not named and numpy.array(queries).ndim > 1:
            raise SplineError("The queries need one dimension. Flatten them.")
        table = queries if named else {"queries": numpy.array(queries, ndmin=1, subok=True)}
        blocks.append(function_input(table, None) if is_vtk(table) else table_of(table))
    settings = settings_of(Task.FUNCTION, options)
    for name in settings if queries is not None and settings.get("Advice", True) else ():
        option = options_of(Task.FUNCTION)[name]
        if "SamplingMode" in [name, *(condition.option for condition in option.conditions)]:
            warnings.warn(f"{option.keyword()} has no effect beside queries.", SplineWarning, 2)
    job_output = run(Task.FUNCTION, settings, blocks)
    samples = Samples(by_name(job_output.block(0).point_data))
    samples.coefficients = by_name(job_output.block(1).point_data)
    samples.chosen_smoothing, samples.summary = job_output.smoothing, job_output.summary
    field_arrays = by_name(job_output.block(0).field_data)
    names = list(field_arrays["SmoothedColumns"]) if job_output.smoothing else []
    samples.smoothing_lambda = dict(zip(names, map(float, field_arrays.get("SmoothingLambda", ()))))
    rejected: dict[str, list[int]] = {name: [] for name in names}
    for i, name in enumerate(field_arrays["OutlierColumns"].tolist() if names else []):
        rejected[name].append(i)
    samples.outliers = {name: field_arrays["OutlierRows"][at] for name, at in rejected.items()}
    return samples


def describe(table: Any, *, function: bool = False, **options: Setting) -> Description:
    """Show how each column of an input is interpreted, without fitting anything.

    For each column, the result says what it is taken to mean, why, and which option overrides that
    decision.

    Parameters
    ----------
    table : array_like, table, list, VTK dataset, str or path
        Any input that `smooth` accepts, or the name of a file for `read_table`.
    function : bool, optional
        If true, describe the input as `interpolate` would read it, instead of as `smooth` would.
        Passing an option that only `interpolate` has implies this.
    **options
        The options of `smooth` or `interpolate` and, for a file, those of `read_table`.

    Returns
    -------
    Description
        The decisions, which print as a table. Warnings about the decisions are stored in the
        result instead of being issued.

    Raises
    ------
    SplineError
        If the input or the value of an option is invalid.
    TypeError
        If a keyword is unknown, or its value has the wrong type.
    OSError
        If the file cannot be opened.

    Examples
    --------
    >>> from spline_curves import describe
    >>> found = describe({"x": [0, 1, 2], "y": [0, 1, 0], "heading": [350.0, 0, 10]})
    >>> found["heading"].meaning, found["heading"].option
    ('an angle in degrees', 'rotations')
    """
    if isinstance(table, (str, os.PathLike)):
        reading = options.keys() & keywords_of(Task.READ).keys()
        table = read_table(table, **{keyword: options.pop(keyword) for keyword in reading})
    function_only = keywords_of(Task.FUNCTION).keys() - keywords_of(Task.TABLE).keys()
    if function or options.keys() & function_only:
        task, blocks = Task.FUNCTION, [function_input(table, options.get("argument_column"))]
        attach_array_options(task, options, blocks)
        given = settings_of(task, options)
    else:
        task, blocks, _, given = prepare_curve_input(paths.as_arrays(table), options)
    settings, _ = with_implied_modes(task, given, Option.keyword)
    file_format = getattr(table, "detected_format", "") if isinstance(table, Table) else ""
    return description_of(task, settings, blocks, KEYWORDS, file_format)


@document_options(Task.READ)
def read_table(path: str | os.PathLike[str], **options: Setting) -> Table:
    """Read a text table, or a GPX or KML file, into a dictionary of columns.

    The encoding, the delimiter, the decimal mark and the header of a text table are detected
    automatically. A GPX or KML file yields one row per point, and the column ``path`` numbers its
    tracks.

    Parameters
    ----------
    path : str or path
        The file to read.
    **options
        The properties of the table reader, in snake case. They override what is detected.

    Returns
    -------
    Table
        One array per column. Integers stay exact, empty cells in a numeric column are NaN, and
        text and times are Python strings.

    Raises
    ------
    SplineError
        If the file is malformed or ambiguous. The message names the line.
    TypeError
        If a keyword is unknown, or its value has the wrong type.
    OSError
        If the file cannot be opened.

    Warns
    -----
    SplineWarning
        If part of the file was left out, such as a row of totals.

    Examples
    --------
    This file has semicolons and decimal commas:

    >>> import pathlib, tempfile
    >>> from spline_curves import read_table
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "path.csv")
    ...     _ = path.write_text("x;y\\n0,5;1\\n1,5;2\\n2,5;4\\n")
    ...     table = read_table(path)
    >>> table["x"].tolist(), table["y"].tolist()
    ([0.5, 1.5, 2.5], [1, 2, 4])
    """
    settings = settings_of(Task.READ, options)
    with open(path, "rb"):  # A file that cannot be opened raises Python's usual OSError.
        job_output = run(Task.READ, {**settings, "FileName": file_name(path)}, [])
    arrays = job_output.block().point_data
    table = Table(by_name(arrays))
    table.units = {array.name: array.unit for array in arrays if array.unit}
    table.notes = job_output.block().field_data
    table.detected_format = job_output.finding
    return table
