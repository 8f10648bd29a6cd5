"""The class Spline, which evaluates and measures one fitted curve through the C library."""

from __future__ import annotations

import warnings
import weakref
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy

from . import library, paths
from .blocks import Pieces, Values
from .dataframes import is_table
from .host import Host, exception_safe_callback
from .library import Question, c
from .results import SplineError, SplineWarning
from .times import array_as_seconds

if TYPE_CHECKING:
    from numpy.typing import ArrayLike


class Frame(NamedTuple):
    """Three orthonormal 3D vectors at each position, as `Spline.frame` returns them."""

    tangent: Values
    normal: Values
    binormal: Values


class Projection(NamedTuple):
    """The nearest point on the curve to each given point, as `Spline.project` returns it."""

    parameter: Values
    arc_length: Values
    distance: Values
    points: Values


class Measures(NamedTuple):
    """Numbers that describe a whole curve, as `Spline.measures` returns them."""

    tortuosity: float
    maximum_curvature: float
    total_curvature: float
    area: float


def warn_if_degrees(points: Values, origin: Values | None) -> None:
    """Warn if points for a geographic curve seem to be in degrees instead of metres.

    They seem so if every x and y is within 5 of the longitude and latitude of the curve's origin.
    """
    if origin is not None and points.size and numpy.all(abs(points[..., :2] - origin[:2]) < 5):
        warning = SplineWarning(
            "The points look like degrees, but the curve is in metres. Convert them with the from_degrees() of a Spline."
        )
        warning.kind = "degrees"
        warnings.warn(warning, stacklevel=3)


class Spline:
    """A fitted curve: a piecewise cubic polynomial of a parameter t.

    Create a `Spline` with `fit`. The arguments of the constructor are not public. The curve is
    immutable, and can be pickled.

    Attributes
    ----------
    chosen_smoothing : str
        A one-line summary of the smoothing of all the curves that were fitted together, or an
        empty string if nothing was smoothed.
    geographic_origin : ndarray or None
        A geographic curve is in metres east, north and up from an origin. This attribute holds the
        longitude, latitude and height of that origin. It is None for any other curve.
    curve_arrays : dict
        The values that the input has once for this curve, such as its group label, or its index in
        a list of paths as ``Path``.

    Notes
    -----
    Each method takes one value or an array of any shape. A NaN or masked value yields NaN.

    On a closed curve, parameters and arc lengths wrap around. Beyond the ends of an open curve, the
    points, derivatives, curvature and torsion are extrapolated from the end segments, as in SciPy,
    and the other methods raise `SplineError`.

    If the curve was fitted with times as its `parameter_array`, t is in Unix seconds, and may also
    be given as a ``datetime``, a ``datetime64`` or ISO 8601 text. A time without a time zone is in
    UTC. A time is never extrapolated or wrapped: one outside `domain` raises `SplineError`.

    Examples
    --------
    >>> import numpy as np
    >>> from spline_curves import fit
    >>> angles = np.linspace(0, 2 * np.pi, 40)
    >>> circle = fit(2 * np.column_stack([np.cos(angles), np.sin(angles)]))
    >>> print(circle.closed, round(circle.length, 3), circle.at_length(np.pi / 2).round(3))
    True 12.566 [1.414 1.414]
    """

    # Pickles refer to the class by its public name, so they still load if this module is renamed.
    __module__ = "spline_curves"

    def __init__(
        self,
        pieces: tuple[Values, Values, float, int, bool],
        dimension: int,
        chosen_smoothing: str = "",
        geographic_origin: Values | None = None,
        curve_arrays: dict[str, Any] | None = None,
    ) -> None:
        self._pieces, self._dimension = Pieces(*pieces), dimension
        self.chosen_smoothing = chosen_smoothing
        self.geographic_origin = geographic_origin
        self.curve_arrays = curve_arrays or {}

    def __reduce__(self) -> tuple[Any, ...]:
        return Spline, (
            tuple(self._pieces),
            self._dimension,
            self.chosen_smoothing,
            self.geographic_origin,
            self.curve_arrays,
        )

    def __repr__(self) -> str:
        start, end = self.domain
        return f"Spline(domain=({start:.10g}, {end:.10g}), length={self.length:.6g}, closed={self.closed})"

    @cached_property
    def _handle(self) -> int:
        """The address of the spline_curves_curve, which is created on first use.

        Its parameter counts from the curve's origin, so that times keep their nanoseconds.
        """
        pieces = self._pieces
        breaks, coefficients = (
            numpy.ascontiguousarray(each, float) for each in (pieces.breaks, pieces.coefficients)
        )
        handle: int = c.spline_curves_curve_new(
            library.CPieces(
                len(coefficients),
                breaks.ctypes.data,
                coefficients.ctypes.data,
                0,
                pieces.direction,
                pieces.closed,
            )
        )
        if not handle:
            raise MemoryError
        weakref.finalize(self, c.spline_curves_curve_free, handle).atexit = False
        return handle

    def _query(self, question: int, given: Values, shape: tuple[int, ...], width: int) -> Values:
        """Call spline_curves_ask(). `shape` is that of the queries, and each yields `width`
        numbers.
        """
        given, answers = numpy.ascontiguousarray(given, float), numpy.empty((*shape, width))
        caught: list[BaseException] = []
        poll = library.Poll(exception_safe_callback(lambda _: False, True, caught))
        host = library.CHost(Host().thread_count(), None, poll)
        status = c.spline_curves_ask(
            self._handle,
            question,
            given.ctypes.data,
            answers.size // width,
            answers.ctypes.data,
            host,
        )
        if status:
            raise caught.pop(0) if caught else MemoryError()
        return answers

    def _from_origin(self, t: ArrayLike) -> Values:
        """Return parameters or times as the offsets from the curve's origin that `_handle` takes.

        A time outside the domain is refused. The usual cause is a wrong zone or an untimed curve.
        """
        origin, ends = self._pieces.origin, self._pieces.direction * self._pieces.breaks[[0, -1]]
        offsets = array_as_seconds(t, int(origin))
        if numpy.asarray(t).dtype.kind not in "MmOU":
            # An end of `domain` is rounded, but must still count as on the curve.
            for end in list(ends) if origin else []:
                offsets = numpy.where(offsets == (origin + end) - origin, end, offsets)
            return offsets
        if (beyond := offsets[(offsets < min(ends) - 1e-6) | (offsets > max(ends) + 1e-6)]).size:
            low, high = sorted(self.domain)
            raise SplineError(
                f"A time of {origin + beyond[0]:.15g} seconds is not on the curve, whose parameter runs from {low:.15g} to {high:.15g}. "
                "A curve has times only if it was fitted with a parameter_array, and a time with no zone is in UTC."
            )
        return numpy.asarray(numpy.clip(offsets, min(ends), max(ends)))

    def _points(self, points: ArrayLike, dimension: int) -> Values:
        """Return the points with three coordinates each, and with NaN for masked values."""
        given = paths.xyz_columns_as_points(paths.as_arrays(points))
        array = numpy.ma.filled(numpy.ma.asarray(given, float), numpy.nan)
        if is_table(points) and array.shape[-1] == 2:
            dimension = 2  # As in fit(), a table with no z is planar.
        if array.shape[-1:] != (dimension,):
            raise SplineError(
                f"The points have the shape {array.shape}, and {dimension} coordinates are needed."
            )
        return numpy.concatenate([array, numpy.zeros((*array.shape[:-1], 3 - dimension))], -1)

    def _evaluate(self, question: int, positions: ArrayLike, width: int) -> Values:
        """Query the curve at parameters or arc lengths, and raise for any that is out of range."""
        by_length = question in (Question.AT_LENGTH, Question.PARAMETER_AT_LENGTH)
        if by_length and numpy.asarray(positions).dtype.kind in "Mm":
            raise SplineError("A time is no arc length. For the point at a time, call the curve.")
        given = array_as_seconds(positions) if by_length else self._from_origin(positions)
        answers = self._query(question, given, given.shape, width)
        if (failed := numpy.isnan(answers[..., 0]) & ~numpy.isnan(given)).any():
            beyond = array_as_seconds(positions)[failed]
            what, (start, end) = (
                ("length", (0.0, self.length)) if by_length else ("parameter", self.domain)
            )
            raise SplineError(
                f"The {what} {beyond[0]:.15g} is not on the curve, which runs from {start:.15g} to {end:.15g}."
            )
        return answers[..., 0][()] if width == 1 else answers

    @property
    def breaks(self) -> Values:
        """The breakpoints, as an array: the parameter at the start of each segment and at the end.

        Examples
        --------
        >>> from spline_curves import fit
        >>> fit([[0, 0], [3, 4], [6, 8]]).breaks.tolist()
        [0.0, 5.0, 10.0]
        """
        return self._pieces.origin + self._pieces.direction * self._pieces.breaks

    @property
    def domain(self) -> tuple[float, float]:
        """The parameter at the start and at the end of the curve, as a tuple of two floats.

        The first is the larger if the `parameter_array` was decreasing.

        Examples
        --------
        >>> from spline_curves import fit
        >>> fit([[0, 0], [3, 4], [6, 8]], parameter_array=[10, 11, 12]).domain
        (10.0, 12.0)
        """
        start, end = self._pieces.origin + self._pieces.direction * self._pieces.breaks[[0, -1]]
        return float(start), float(end)

    @property
    def closed(self) -> bool:
        """Whether the curve is a closed loop.

        Examples
        --------
        >>> from spline_curves import fit
        >>> fit([[1, 0], [0, 1], [-1, 0], [0, -1]], closure="closed").closed
        True
        """
        return self._pieces.closed

    @property
    def length(self) -> float:
        """The arc length of the whole curve.

        Examples
        --------
        >>> from spline_curves import fit
        >>> round(fit([[0, 0], [3, 4]]).length, 9)
        5.0
        """
        return float(self._query(Question.LENGTH, numpy.empty(0), (), 1)[0])

    def __call__(self, t: ArrayLike, nu: int = 0) -> Values:
        """Evaluate the curve, or one of its derivatives.

        Parameters
        ----------
        t : array_like
            The parameters or times.
        nu : int, optional
            The order of the derivative with respect to t, as in SciPy. The default, 0, returns the
            points. Derivatives above the third are zero.

        Returns
        -------
        ndarray
            The shape of `t`, with a last axis for the curve's 2 or 3 coordinates.

        Raises
        ------
        SplineError
            If `nu` is not a non-negative integer, or if a time is outside `domain`.

        Examples
        --------
        >>> from spline_curves import fit
        >>> curve = fit([[0, 0], [3, 4], [6, 8]], parameter_array=[0, 1, 2])
        >>> curve([0.5, 1.5]).round(9).tolist()
        [[1.5, 2.0], [4.5, 6.0]]
        >>> curve(0.5, nu=1).round(9).tolist()
        [3.0, 4.0]
        """
        if nu < 0 or nu != int(nu):
            raise SplineError(f"The order of a derivative is a whole number from 0, and not {nu}.")
        values = self._evaluate(Question.VALUE + min(int(nu), 3), t, 3)[..., : self._dimension]
        return values if nu <= 3 else 0 * values

    def at_length(self, length: ArrayLike) -> Values:
        """Return the points at given arc lengths.

        Parameters
        ----------
        length : array_like
            The arc lengths from the start of the curve.

        Returns
        -------
        ndarray
            The shape of `length`, with a last axis for the curve's 2 or 3 coordinates.

        Raises
        ------
        SplineError
            If a length is beyond the ends of an open curve.

        Examples
        --------
        >>> from spline_curves import fit
        >>> fit([[0, 0], [3, 4], [6, 8]]).at_length([2.5, 5]).round(9).tolist()
        [[1.5, 2.0], [3.0, 4.0]]
        """
        return self._evaluate(Question.AT_LENGTH, length, 3)[..., : self._dimension]

    def parameter_at_length(self, length: ArrayLike) -> Values:
        """Return the parameters at given arc lengths. This is the inverse of `arc_length`.

        Parameters
        ----------
        length : array_like
            The arc lengths from the start of the curve.

        Returns
        -------
        float or ndarray
            The parameters, in the shape of `length`.

        Raises
        ------
        SplineError
            If a length is beyond the ends of an open curve.

        Examples
        --------
        >>> from spline_curves import fit
        >>> curve = fit([[0, 0], [3, 4], [6, 8]], parameter_array=[0, 1, 2])
        >>> print(curve.parameter_at_length(7.5).round(9))
        1.5
        """
        return self._pieces.origin + self._evaluate(Question.PARAMETER_AT_LENGTH, length, 1)

    def arc_length(self, t: ArrayLike) -> Values:
        """Return the arc lengths from the start of the curve to given parameters.

        Parameters
        ----------
        t : array_like
            The parameters or times.

        Returns
        -------
        float or ndarray
            The arc lengths, in the shape of `t`.

        Raises
        ------
        SplineError
            If a parameter is beyond the ends of an open curve, or a time is outside `domain`.

        Examples
        --------
        >>> from spline_curves import fit
        >>> curve = fit([[0, 0], [3, 4], [6, 8]], parameter_array=[0, 1, 2])
        >>> print(curve.arc_length(1.5).round(9))
        7.5
        """
        return self._evaluate(Question.LENGTH_TO, t, 1)

    def curvature(self, t: ArrayLike) -> Values:
        """Return the unsigned curvature, which is 1 over the radius of the osculating circle.

        Parameters
        ----------
        t : array_like
            The parameters or times.

        Returns
        -------
        float or ndarray
            The curvatures, in the shape of `t`.

        Raises
        ------
        SplineError
            If a time is outside `domain`.

        Examples
        --------
        The parabola y = x² has the curvature 2 at its vertex:

        >>> from spline_curves import fit
        >>> parabola = fit([[-1, 1], [0, 0], [1, 1]], parameter_array=[-1, 0, 1])
        >>> print(parabola.curvature(0).round(9))
        2.0
        """
        return self._evaluate(Question.CURVATURE, t, 1)

    def torsion(self, t: ArrayLike) -> Values:
        """Return the torsion: the rate per unit length at which the osculating plane turns.

        Parameters
        ----------
        t : array_like
            The parameters or times.

        Returns
        -------
        float or ndarray
            The torsions, in the shape of `t`. A right-handed helix has a positive torsion.

        Raises
        ------
        SplineError
            If a time is outside `domain`.

        Examples
        --------
        The twisted cubic (t, t², t³) has the torsion 3 at t = 0:

        >>> from spline_curves import fit
        >>> ts = [-1, -0.5, 0, 0.5, 1]
        >>> cubic = fit([[t, t**2, t**3] for t in ts], parameter_array=ts)
        >>> print(cubic.torsion(0).round(9))
        3.0
        """
        return self._evaluate(Question.TORSION, t, 1)

    def frame(self, t: ArrayLike) -> Frame:
        """Return the rotation-minimizing frame, as the option `compute_frame` does.

        Unlike the Frenet frame, this frame does not flip at inflection points.

        Parameters
        ----------
        t : array_like
            The parameters or times.

        Returns
        -------
        tangent, normal, binormal : ndarray
            A named tuple of three orthonormal vectors. Each has the shape of `t`, with a last axis
            of length 3 even for a 2D curve.

        Raises
        ------
        SplineError
            If a parameter is beyond the ends of an open curve, or a time is outside `domain`.

        Examples
        --------
        >>> from spline_curves import fit
        >>> frame = fit([[0, 0], [3, 4]]).frame(1)
        >>> frame.tangent.round(9).tolist()
        [0.6, 0.8, 0.0]
        """
        return Frame(*numpy.split(self._evaluate(Question.FRAME, t, 9), 3, axis=-1))

    def project(self, points: ArrayLike) -> Projection:
        """Find the nearest point on the whole curve to each given point.

        Parameters
        ----------
        points : array_like or table
            One point or an array of points, with as many coordinates as the curve has. A table
            needs the columns x, y and z, or only the two columns x and y. For a geographic curve,
            convert degrees with `from_degrees` first.

        Returns
        -------
        parameter : float or ndarray
            The parameter t of each nearest point. The four results form a named tuple.
        arc_length : float or ndarray
            The arc length from the start of the curve to each nearest point.
        distance : float or ndarray
            The distance from each given point to its nearest point.
        points : ndarray
            The coordinates of the nearest points.

        Raises
        ------
        SplineError
            If the points have the wrong number of coordinates.

        Warns
        -----
        SplineWarning
            If the curve is geographic and the points look like degrees.

        Examples
        --------
        >>> from spline_curves import fit
        >>> nearest = fit([[0, 0], [3, 4], [6, 8]]).project([0, 5])
        >>> print(nearest.arc_length.round(9), nearest.distance.round(9), nearest.points.round(9))
        4.0 3.0 [2.4 3.2]
        """
        given = self._points(points, self._dimension)
        warn_if_degrees(given, self.geographic_origin)
        found = self._query(Question.PROJECTION, given, given.shape[:-1], 6)
        return Projection(
            self._pieces.origin + found[..., 0][()],
            found[..., 1][()],
            found[..., 2][()],
            found[..., 3 : 3 + self._dimension],
        )

    def _converted(self, convert: Any, points: ArrayLike) -> Values:
        if self.geographic_origin is None:
            raise SplineError("The curve is not geographic.")
        origin = numpy.ascontiguousarray(self.geographic_origin, float)
        result = numpy.ascontiguousarray(self._points(points, 3))
        convert(origin.ctypes.data, result.ctypes.data, result.size // 3)
        return result

    def from_degrees(self, points: ArrayLike) -> Values:
        """Convert longitude, latitude and height to the coordinates of a geographic curve.

        Parameters
        ----------
        points : array_like, shape (..., 3)
            WGS 84 longitude and latitude in degrees, and height in metres.

        Returns
        -------
        ndarray, shape (..., 3)
            Metres east, north and up from `geographic_origin`.

        Raises
        ------
        SplineError
            If the curve is not geographic, or if the points do not have three coordinates.

        Examples
        --------
        Find how far along a track a photo was taken. On the equator, 0.01 degrees are 1113 m:

        >>> from spline_curves import fit
        >>> track = fit({"lon": [0, 0.01, 0.02], "lat": [0, 0, 0]}, coordinates="geographic")
        >>> photo = track.from_degrees([0.01, 0.001, 0])
        >>> round(float(track.project(photo).arc_length))
        1113
        """
        return self._converted(c.spline_curves_from_degrees, points)

    def to_degrees(self, points: ArrayLike) -> Values:
        """Convert the coordinates of a geographic curve to longitude, latitude and height.

        Parameters
        ----------
        points : array_like, shape (..., 3)
            Metres east, north and up from `geographic_origin`.

        Returns
        -------
        ndarray, shape (..., 3)
            WGS 84 longitude and latitude in degrees, and height in metres.

        Raises
        ------
        SplineError
            If the curve is not geographic, or if the points do not have three coordinates.

        Examples
        --------
        >>> from spline_curves import fit
        >>> track = fit({"lon": [8, 8.01, 8.02], "lat": [50, 50.01, 50]}, coordinates="geographic")
        >>> track.to_degrees(track.at_length(0))[:2].round(6).tolist()
        [8.0, 50.0]
        """
        return self._converted(c.spline_curves_to_degrees, points)

    def measures(self) -> Measures:
        """Measure the whole curve, as the option `compute_measures` does.

        Returns
        -------
        tortuosity : float
            The length divided by the distance between the ends. It is infinite for a closed curve.
            The four results form a named tuple.
        maximum_curvature : float
            The largest curvature. It is infinite if the curve has a corner or a cusp.
        total_curvature : float
            The total angle through which the tangent turns, in radians, including corners.
        area : float
            The area that a closed curve encloses, or NaN for an open curve. For a curve that is not
            planar, it is the area of the largest projection.

        Examples
        --------
        >>> import numpy as np
        >>> from spline_curves import fit
        >>> angles = np.linspace(0, 2 * np.pi, 100)
        >>> measures = fit(np.column_stack([np.cos(angles), np.sin(angles)])).measures()
        >>> round(measures.area, 3), round(measures.total_curvature, 3)
        (3.142, 6.283)
        """
        return Measures(*self._query(Question.MEASURES, numpy.empty(0), (), 4).tolist())

    def to_scipy(self) -> Any:
        """Convert the curve to SciPy's piecewise polynomial.

        Returns
        -------
        scipy.interpolate.PPoly
            The same function of t. It is periodic if the curve is closed.

        Raises
        ------
        ImportError
            If SciPy is not installed.

        Examples
        --------
        >>> from spline_curves import fit
        >>> polynomial = fit([[0, 0], [3, 4], [6, 8]]).to_scipy()
        >>> polynomial(2.5).round(9).tolist()
        [1.5, 2.0]
        """
        from scipy.interpolate import PPoly

        pieces = self._pieces
        widths = pieces.direction * numpy.diff(pieces.breaks)
        powers = (
            pieces.coefficients.reshape(-1, 4, 3) / (widths[:, None] ** numpy.arange(4))[..., None]
        )
        extrapolate: Any = "periodic" if self.closed else True
        return PPoly(
            powers.transpose(1, 0, 2)[::-1, :, : self._dimension], self.breaks, extrapolate
        )
