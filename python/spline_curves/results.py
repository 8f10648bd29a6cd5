"""The public result types, the exception and the warning."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy

from .blocks import Array, Values


class SplineError(ValueError):
    """The input or the options are invalid.

    This exception is a `ValueError`. Its message names the cause and, where there is one, the
    remedy. An unknown keyword or a value of the wrong type raises `TypeError` instead.

    Examples
    --------
    >>> from spline_curves import SplineError, smooth
    >>> try:
    ...     smooth([[0, 1, 2, 3], [0, 1, 0, 1]])
    ... except SplineError as error:
    ...     print(error)
    The points have the shape (2, 4), not (n, 2) or (n, 3). Transpose them.
    """


class SplineWarning(UserWarning):
    """Some input was left out or changed, or the result is probably not what was intended.

    This warning is a `UserWarning`. The option ``advice=False`` turns off the warnings that are
    only advice. Warnings about lost or changed data are always issued.

    Attributes
    ----------
    kind : str
        A name for programs to test, such as ``"missing-points"``, ``"swing"`` (the curve
        overshoots) or ``"idle-option"`` (an option has no effect).
    remedies : sequence of (str, str or float)
        The keywords and values that the message recommends, in the order of the message.

    Examples
    --------
    >>> import warnings
    >>> from spline_curves import smooth
    >>> with warnings.catch_warnings(record=True) as caught:
    ...     warnings.simplefilter("always")
    ...     result = smooth({"lon": [8, 8.1, 8.2, 8.4], "lat": [50, 50.1, 50.3, 50.4]})
    >>> caught[0].message.kind, caught[0].message.remedies
    ('degrees', [('coordinates', 'Geographic')])
    """

    kind: str = "idle-option"
    remedies: Sequence[tuple[str, str | float]] = ()


@dataclass(eq=False, repr=False)
class Curves:
    """Sampled curves, as `smooth` returns them.

    The samples of all curves are stored one curve after another. ``curves[name]`` returns an array
    by its name, and `split` separates the curves.

    Attributes
    ----------
    points : ndarray, shape (n, 2) or (n, 3)
        The coordinates of the samples.
    offsets : ndarray, shape (m + 1,)
        The index at which each of the m curves starts, followed by n. Curve i is
        ``points[offsets[i]:offsets[i + 1]]``.
    point_arrays : dict of ndarray
        The arrays with one row per sample, such as ``Curvature`` and the input's other columns.
    curve_arrays : dict of ndarray
        The arrays with one row per curve, such as ``Length`` and ``Path``.
    coordinate_columns : tuple of str
        The columns of an input table that were used as x, y and z.
    field_arrays : dict of ndarray
        The arrays that describe the whole result, such as ``Grouping`` and ``GeographicOrigin``.
    chosen_smoothing : str
        A one-line summary of the smoothing, or an empty string if nothing was smoothed.
    summary : str
        Several lines on what was read and done, as ParaView's panel shows them.

    Notes
    -----
    If no point array has several components,
    ``pandas.DataFrame(curves.points).assign(**curves.point_arrays)`` makes a data frame of the
    result.

    Examples
    --------
    >>> from spline_curves import smooth
    >>> paths = [[[0, 0], [1, 0]], [[0, 1], [2, 1]]]
    >>> curves = smooth(paths, number_of_samples=3, compute_arc_length=True)
    >>> curves.points.shape, curves.offsets.tolist()
    ((6, 2), [0, 3, 6])
    >>> curves["Length"].round(9).tolist()
    [1.0, 2.0]
    """

    points: Values
    offsets: Values
    point_arrays: dict[str, Values]
    curve_arrays: dict[str, Values]
    coordinate_columns: tuple[str, ...] = ()
    field_arrays: dict[str, Values] = field(default_factory=dict)
    chosen_smoothing: str = ""
    summary: str = ""

    def __getitem__(self, name: str) -> Values:
        """Return an array by its name.

        Parameters
        ----------
        name : str
            The name, which is looked up in `point_arrays`, then in `curve_arrays`, and then in
            `field_arrays`.

        Returns
        -------
        ndarray
            The array itself, not a copy.

        Raises
        ------
        KeyError
            If there is no such array.

        Examples
        --------
        >>> from spline_curves import smooth
        >>> curves = smooth([[0, 0], [2, 0]], number_of_samples=3, compute_arc_length=True)
        >>> curves["ArcLength"].round(9).tolist()
        [0.0, 1.0, 2.0]
        """
        for arrays in (self.point_arrays, self.curve_arrays, self.field_arrays):
            if name in arrays:
                return arrays[name]
        advice = (
            "The compute_ options add more."
            if isinstance(name, str)
            else "split() gives the curves."
        )
        raise KeyError(f"There is no array {name!r}, only {self.keys()}. {advice}")

    def __contains__(self, name: object) -> bool:
        """Return whether there is a point array or a curve array of this name."""
        return name in self.point_arrays or name in self.curve_arrays

    def keys(self) -> list[str]:
        """Return the names of the point arrays and the curve arrays.

        Returns
        -------
        list of str
            The names, without those of `field_arrays`.

        Examples
        --------
        >>> from spline_curves import smooth
        >>> smooth([[0, 0], [2, 0]], compute_arc_length=True).keys()
        ['ArcLength', 'Length']
        """
        return list({**self.point_arrays, **self.curve_arrays})

    def split(self, name: str | None = None) -> list[Values]:
        """Split the points, or one point array, into one array per curve.

        Parameters
        ----------
        name : str, optional
            The name of a point array, or ``"Knots"`` for the knot vectors of a control polygon. By
            default the points are split.

        Returns
        -------
        list of ndarray
            One view per curve. Nothing is copied.

        Raises
        ------
        KeyError
            If there is no such point array.

        Examples
        --------
        >>> from spline_curves import smooth
        >>> curves = smooth([[[0, 0], [1, 0]], [[0, 1], [2, 1]]], number_of_samples=3)
        >>> [points[:, 0].round(9).tolist() for points in curves.split()]
        [[0.0, 0.5, 1.0], [0.0, 1.0, 2.0]]
        """
        if name == "Knots" and name in self.field_arrays:
            return numpy.split(self[name], self["KnotOffsets"][1:-1])
        values = self.points if name is None else self.point_arrays[name]
        return [values[start:end] for start, end in zip(self.offsets, self.offsets[1:])]

    def __repr__(self) -> str:
        return f"Curves(curves={len(self.offsets) - 1}, points={len(self.points)}, arrays={self.keys()})"


class Table(dict[str, Values]):
    """The columns of a file, as `read_table` returns them.

    A `Table` is a dictionary from column names to arrays. Pass the table itself to `smooth` or
    `interpolate`, because a plain ``dict`` copy loses the units and the other metadata.

    Attributes
    ----------
    units : dict of str
        The unit of each column for which the file states one.
    detected_format : str
        A description of the encoding, the delimiter and the header that were detected.
    notes : list
        Metadata for `smooth` and `interpolate`, such as where the file's blocks of rows begin and
        the names in its additional header rows. The type of the items is not public.

    Examples
    --------
    >>> import pathlib, tempfile
    >>> from spline_curves import read_table
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "path.csv")
    ...     _ = path.write_text("x,y\\nft,ft\\n0,1\\n1,2\\n")
    ...     table = read_table(path)
    >>> list(table), table.units
    (['x', 'y'], {'x': 'ft', 'y': 'ft'})
    """

    units: dict[str, str]
    detected_format: str
    notes: list[Array]


class Samples(dict[str, Values]):
    """Samples of functions y(x), as `interpolate` returns them.

    `Samples` is a dictionary from column names to arrays. The column of x comes first.

    Attributes
    ----------
    coefficients : dict of ndarray
        The fitted polynomials, as a table with one row per value column and segment. Its columns
        are ``Column``, ``Start``, ``End`` and ``C0`` to ``C3``. From ``Start`` to ``End``,
        y = C0 + C1 s + C2 s² + C3 s³, where s = x - ``Start``.
    chosen_smoothing : str
        A one-line summary of the smoothing, or an empty string if nothing was smoothed.
    summary : str
        Several lines on what was read and done, as ParaView's panel shows them.
    smoothing_lambda : dict of float
        The smoothing parameter λ of each column that was smoothed.
    outliers : dict of ndarray
        For each column that was smoothed, the indices of the input rows that were rejected as
        outliers.

    Examples
    --------
    >>> from spline_curves import interpolate
    >>> samples = interpolate({"x": [0, 1, 2, 3], "y": [0, 1, 4, 9]}, [0.5, 2.5])
    >>> list(samples), samples["y"].round(9).tolist()
    (['x', 'y'], [0.25, 6.25])
    >>> samples.coefficients["C2"].round(9).tolist()
    [1.0, 1.0, 1.0]
    """

    coefficients: dict[str, Values]
    chosen_smoothing: str
    summary: str
    smoothing_lambda: dict[str, float]
    outliers: dict[str, Values]


@dataclass(frozen=True)
class Decision:
    """One decision about the meaning of some columns, or of the whole input.

    Attributes
    ----------
    columns : tuple of str
        The columns that the decision is about. It is empty for a decision about the whole input.
    meaning : str
        What the columns are taken to mean.
    reason : str
        The evidence for that meaning.
    option : str
        The keyword that overrides the decision, or an empty string if there is none.

    Examples
    --------
    >>> from spline_curves import describe
    >>> decision = describe({"x": [0, 1, 2], "y": [0, 1, 0]})["y"]
    >>> decision.columns, decision.meaning, decision.option
    (('y',), 'y', 'y_column')
    """

    columns: tuple[str, ...]
    meaning: str
    reason: str
    option: str


@dataclass(eq=False, repr=False)
class Description:
    """The interpretation of an input, as `describe` returns it.

    A description prints as a table. ``description[name]`` returns the `Decision` about a column,
    ``name in description`` tests for one, and iterating yields all decisions.

    Attributes
    ----------
    decisions : list of Decision
        All decisions, including those about the whole input.
    warnings : list of SplineWarning
        The warnings about these decisions. Fitting the curves may produce more.

    Examples
    --------
    >>> from spline_curves import describe
    >>> description = describe({"x": [0, 1, 2], "y": [0, 1, 0]})
    >>> [decision.option for decision in description if decision.columns]
    ['x_column', 'y_column']
    """

    decisions: list[Decision]
    warnings: list[SplineWarning]

    def __getitem__(self, column: str) -> Decision:
        """Return the decision about a column.

        Parameters
        ----------
        column : str
            The name of the column.

        Returns
        -------
        Decision
            The decision whose `columns` include this column.

        Raises
        ------
        KeyError
            If the input has no such column.

        Examples
        --------
        >>> from spline_curves import describe
        >>> describe({"x": [0, 1, 2], "y": [0, 1, 0]})["x"].option
        'x_column'
        """
        for decision in self.decisions:
            if column in decision.columns:
                return decision
        raise KeyError(f"The input has no column {column!r}.")

    def __contains__(self, column: object) -> bool:
        """Return whether there is a decision about this column."""
        return any(column in decision.columns for decision in self.decisions)

    def __iter__(self) -> Iterator[Decision]:
        """Iterate over the decisions."""
        return iter(self.decisions)

    def __repr__(self) -> str:
        rows = [("Column", "Taken for", "Overruled by", "Because")] + [
            (", ".join(each.columns) or "(all)", each.meaning, each.option, each.reason)
            for each in self.decisions
        ]
        # The widths are capped, so that one long cell cannot push the whole table off the screen.
        widths = [min(max(map(len, column)), 44) for column in zip(*rows)]
        lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
        return "\n".join(lines + [f"Warning: {warning}" for warning in self.warnings])


@dataclass(eq=False, repr=False)
class Surface:
    """A surface, as `loft` and `sweep` return it for arrays.

    The points at corners and seams are repeated, so that each side has its own normal and texture
    coordinates. The corners of each face run anticlockwise, as seen from outside.

    Attributes
    ----------
    points : ndarray, shape (n, 3)
        The coordinates.
    quads : ndarray, shape (m, 4)
        The point ids of the faces, without the caps.
    caps : ndarray, shape (k, 3)
        The point ids of the triangles that ``capping=True`` adds.
    point_arrays : dict of ndarray
        ``Normals``, ``TCoords`` and the point arrays of the curves.
    cell_arrays : dict of ndarray
        The arrays with one value for each curve, such as ``CurveId``. They have a row for each
        quad, and then for each triangle of the caps.
    summary : str
        Several lines on what was done, as ParaView's panel shows them.

    Examples
    --------
    >>> from spline_curves import sweep
    >>> road = sweep([[0, 0], [5, 0], [9, 1]], [[-1, 0], [1, 0]], up_vector=(0, 0, 1))
    >>> road.quads.shape, road.point_arrays["Normals"][:, 2].tolist()
    ((2, 4), [1.0, 1.0, 1.0, 1.0, 1.0, 1.0])
    """

    points: Values
    quads: Values
    caps: Values
    point_arrays: dict[str, Values]
    cell_arrays: dict[str, Values]
    summary: str = ""

    def triangles(self) -> Values:
        """Return the whole surface as triangles, as an STL file needs it.

        Returns
        -------
        ndarray, shape (t, 3)
            The point ids of both halves of each quad, and then those of the caps. A half with
            two corners in one place, as at the tip of a cone, is left out.

        Examples
        --------
        >>> from spline_curves import sweep
        >>> sweep([[0, 0], [5, 0]], [[-1, 0], [1, 0]]).triangles().shape
        (2, 3)
        """
        halves = self.quads[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3)
        a, b, c = self.points[halves.T]
        is_flat = (a == b).all(axis=1) | (b == c).all(axis=1) | (c == a).all(axis=1)
        triangles: Values = numpy.concatenate([halves[~is_flat], self.caps])
        return triangles

    def __repr__(self) -> str:
        sizes = f"points={len(self.points)}, quads={len(self.quads)}, caps={len(self.caps)}"
        return f"Surface({sizes}, arrays={[*self.point_arrays, *self.cell_arrays]})"
