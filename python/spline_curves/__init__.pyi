# Generated from the option table by scripts/generate.
import datetime
import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal, Protocol, SupportsFloat, SupportsIndex, Union, overload

from numpy.typing import ArrayLike

from spline_curves.results import Curves as Curves
from spline_curves.results import Decision as Decision
from spline_curves.results import Description as Description
from spline_curves.results import Samples as Samples
from spline_curves import Spline as Spline
from spline_curves.results import SplineError as SplineError
from spline_curves.results import SplineWarning as SplineWarning
from spline_curves.results import Surface as Surface
from spline_curves.results import Table as Table

__version__: str
__all__ = ["Curves", "Decision", "Description", "Samples", "Spline", "SplineError", "SplineWarning", "Surface", "Table", "describe", "fit", "interpolate", "locate", "loft", "on_surface", "read_table", "resample_along", "sections", "smooth", "sweep"]

Number = Union[SupportsFloat, datetime.timedelta]
Switch = Union[bool, int, Literal["on", "off"]]
CurveTypeChoice = Union[Literal["interpolating", "b-spline", "smoothing", "monotone", "akima", "catmull-rom", "quadratic", "linear", "least-squares", "Interpolating", "B-Spline", "Smoothing", "Monotone", "Akima", "Catmull-Rom", "Quadratic", "Linear", "Least Squares"], int]
StartConditionChoice = Union[Literal["not-a-knot", "natural", "clamped", "second-derivative", "slope-relation", "Not-a-Knot", "Natural", "Clamped", "Second Derivative", "Slope Relation"], int]
EndConditionChoice = Union[Literal["not-a-knot", "natural", "clamped", "second-derivative", "slope-relation", "Not-a-Knot", "Natural", "Clamped", "Second Derivative", "Slope Relation"], int]
SmoothingModeChoice = Union[Literal["automatic", "lambda", "rms-deviation", "maximum-deviation", "cross-validation", "cutoff", "Automatic", "Lambda", "RMS Deviation", "Maximum Deviation", "Cross-Validation", "Cutoff"], int]
OutliersChoice = Union[Literal["automatic", "reject", "keep", "Automatic", "Reject", "Keep"], int]
GapsChoice = Union[Literal["curve", "straight", "split", "Curve", "Straight", "Split"], int]
DateOrderChoice = Union[Literal["automatic", "day-first", "month-first", "Automatic", "Day First", "Month First"], int]
RotationsChoice = Union[Literal["automatic", "off", "Automatic", "Off"], int]
SamplingModeChoice = Union[Literal["per-segment", "count", "spacing", "adaptive", "parameter-step", "at-lengths", "at-parameters", "Per Segment", "Count", "Spacing", "Adaptive", "Parameter Step", "At Lengths", "At Parameters"], int]
ClosureChoice = Union[Literal["automatic", "open", "closed", "Automatic", "Open", "Closed"], int]
PhantomPointsChoice = Union[Literal["reflected", "repeat-once", "repeat-twice", "none", "Reflected", "Repeat Once", "Repeat Twice", "None"], int]
ParameterizationChoice = Union[Literal["chord-length", "centripetal", "uniform", "array", "Chord Length", "Centripetal", "Uniform", "Array"], int]
PointOrderChoice = Union[Literal["as-given", "along-curve", "As Given", "Along Curve"], int]
JunctionsChoice = Union[Literal["automatic", "joined", "free", "Automatic", "Joined", "Free"], int]
CoordinatesChoice = Union[Literal["automatic", "cartesian", "geographic", "Automatic", "Cartesian", "Geographic"], int]
GeographicOutputChoice = Union[Literal["local-metres", "degrees", "Local Metres", "Degrees"], int]
MissingPointsChoice = Union[Literal["skip", "split", "Skip", "Split"], int]
OutputModeChoice = Union[Literal["curves", "control-polygon", "input-points", "Curves", "Control Polygon", "Input Points"], int]
ArrayInterpolationChoice = Union[Literal["linear", "spline", "nearest", "Linear", "Spline", "Nearest"], int]
GenerateTCoordsChoice = Union[Literal["off", "normalized-length", "length", "scalars", "Off", "Normalized Length", "Length", "Scalars"], int]
OutputPointsPrecisionChoice = Union[Literal["single", "double", "same-as-input", "Single", "Double", "Same as input"], int]
JoinModeChoice = Union[Literal["segments", "touching-ends", "none", "Segments", "Touching Ends", "None"], int]
GroupingChoice = Union[Literal["automatic", "off", "Automatic", "Off"], int]
ExtrapolationChoice = Union[Literal["polynomial", "linear", "constant", "nan", "Polynomial", "Linear", "Constant", "NaN"], int]
DelimiterChoice = Union[Literal["automatic", "comma", "semicolon", "tab", "spaces", "vertical-bar", "Automatic", "Comma", "Semicolon", "Tab", "Spaces", "Vertical Bar"], int]
DecimalMarkChoice = Union[Literal["automatic", "point", "comma", "Automatic", "Point", "Comma"], int]
HeaderChoice = Union[Literal["automatic", "present", "absent", "Automatic", "Present", "Absent"], int]
UnitsRowChoice = Union[Literal["automatic", "present", "absent", "Automatic", "Present", "Absent"], int]

def locate(
    data: Any, curves: Any,
    *,
    straighten: Switch | None = ...,
    interpolate: Switch | None = ...,
) -> Any: ...

def sections(
    data: Any, curves: Any,
    *,
    sampling_mode: SamplingModeChoice | None = ...,
    number_of_samples: SupportsIndex | None = ...,
    spacing: Number | None = ...,
    sample_positions: ArrayLike | Iterable[datetime.date | datetime.timedelta] | None = ...,
    maximum_radius: Number | None = ...,
    at_lengths: ArrayLike | Iterable[datetime.date | datetime.timedelta] | None = ...,
) -> tuple[Any, dict[str, Any]]: ...

def resample_along(
    data: Any, curves: Any,
    *,
    curve_id: SupportsIndex | None = ...,
    width: Number | None = ...,
    height: Number | None = ...,
    spacing: Number | None = ...,
    angle: Number | None = ...,
    maximum_number_of_points: Number | None = ...,
) -> Any: ...

def on_surface(
    points: Any, surface: Any,
    *,
    curve_type: CurveTypeChoice | None = ...,
    closure: ClosureChoice | None = ...,
) -> Any: ...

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

@overload
def smooth(
    points: VtkObject,
    *,
    curve_type: CurveTypeChoice | None = ...,
    start_condition: StartConditionChoice | None = ...,
    start_derivative: ArrayLike | None = ...,
    start_slope_weight: Number | None = ...,
    end_condition: EndConditionChoice | None = ...,
    end_derivative: ArrayLike | None = ...,
    end_slope_weight: Number | None = ...,
    smoothing_mode: SmoothingModeChoice | None = ...,
    smoothing_strength: Number | None = ...,
    cutoff_length: Number | None = ...,
    smoothing_lambda: Number | None = ...,
    deviation: Number | None = ...,
    number_of_control_points: SupportsIndex | None = ...,
    pin_ends: Switch | None = ...,
    weight_array: ArrayLike | Sequence[ArrayLike] | None = ...,
    tension: Number | None = ...,
    continuity: Number | None = ...,
    bias: Number | None = ...,
    outliers: OutliersChoice | None = ...,
    gaps: GapsChoice | None = ...,
    maximum_gap: Number | None = ...,
    date_order: DateOrderChoice | None = ...,
    advice: Switch | None = ...,
    rotations: RotationsChoice | None = ...,
    angle_arrays: Iterable[str] | None = ...,
    quaternion_arrays: Iterable[str] | None = ...,
    sampling_mode: SamplingModeChoice | None = ...,
    samples_per_segment: SupportsIndex | None = ...,
    number_of_samples: SupportsIndex | None = ...,
    parameter_step: Number | None = ...,
    maximum_number_of_points: Number | None = ...,
    compute_derivatives: Switch | None = ...,
    closure: ClosureChoice | None = ...,
    phantom_points: PhantomPointsChoice | None = ...,
    spacing: Number | None = ...,
    tolerance: Number | None = ...,
    sample_positions: ArrayLike | Iterable[datetime.date | datetime.timedelta] | None = ...,
    sample_corners: Switch | None = ...,
    parameterization: ParameterizationChoice | None = ...,
    parameter_array: ArrayLike | Sequence[ArrayLike] | None = ...,
    tangent_array: ArrayLike | Sequence[ArrayLike] | None = ...,
    point_order: PointOrderChoice | None = ...,
    junctions: JunctionsChoice | None = ...,
    corner_angle: Number | None = ...,
    start_extension: Number | None = ...,
    end_extension: Number | None = ...,
    coordinates: CoordinatesChoice | None = ...,
    geographic_output: GeographicOutputChoice | None = ...,
    missing_points: MissingPointsChoice | None = ...,
    output_mode: OutputModeChoice | None = ...,
    compute_arc_length: Switch | None = ...,
    compute_curvature: Switch | None = ...,
    compute_measures: Switch | None = ...,
    compute_frame: Switch | None = ...,
    compute_parameter: Switch | None = ...,
    compute_deviation: Switch | None = ...,
    compute_curve_id: Switch | None = ...,
    array_interpolation: ArrayInterpolationChoice | None = ...,
    measurement_arrays: Iterable[str] | None = ...,
    label_arrays: Iterable[str] | None = ...,
    generate_tcoords: GenerateTCoordsChoice | None = ...,
    texture_length: Number | None = ...,
    output_points_precision: OutputPointsPrecisionChoice | None = ...,
    join_mode: JoinModeChoice | None = ...,
    group_array: ArrayLike | Sequence[ArrayLike] | None = ...,
    order_array: ArrayLike | Sequence[ArrayLike] | None = ...,
    grouping: GroupingChoice | None = ...,
    at_lengths: ArrayLike | Iterable[datetime.date | datetime.timedelta] | None = ...,
    at_parameters: ArrayLike | Iterable[datetime.date | datetime.timedelta] | None = ...,
    group_column: str | None = ...,
    order_column: str | None = ...,
    x_column: str | None = ...,
    y_column: str | None = ...,
    z_column: str | None = ...,
    planar: Switch | None = ...,
    parent_column: str | None = ...,
) -> Any: ...

@overload
def smooth(
    points: ArrayLike | Mapping[str, Any] | DataFrameLike | Iterable[Any] | ShapelyGeometry,
    *,
    curve_type: CurveTypeChoice | None = ...,
    start_condition: StartConditionChoice | None = ...,
    start_derivative: ArrayLike | None = ...,
    start_slope_weight: Number | None = ...,
    end_condition: EndConditionChoice | None = ...,
    end_derivative: ArrayLike | None = ...,
    end_slope_weight: Number | None = ...,
    smoothing_mode: SmoothingModeChoice | None = ...,
    smoothing_strength: Number | None = ...,
    cutoff_length: Number | None = ...,
    smoothing_lambda: Number | None = ...,
    deviation: Number | None = ...,
    number_of_control_points: SupportsIndex | None = ...,
    pin_ends: Switch | None = ...,
    weight_array: ArrayLike | Sequence[ArrayLike] | None = ...,
    tension: Number | None = ...,
    continuity: Number | None = ...,
    bias: Number | None = ...,
    outliers: OutliersChoice | None = ...,
    gaps: GapsChoice | None = ...,
    maximum_gap: Number | None = ...,
    date_order: DateOrderChoice | None = ...,
    advice: Switch | None = ...,
    rotations: RotationsChoice | None = ...,
    angle_arrays: Iterable[str] | None = ...,
    quaternion_arrays: Iterable[str] | None = ...,
    sampling_mode: SamplingModeChoice | None = ...,
    samples_per_segment: SupportsIndex | None = ...,
    number_of_samples: SupportsIndex | None = ...,
    parameter_step: Number | None = ...,
    maximum_number_of_points: Number | None = ...,
    compute_derivatives: Switch | None = ...,
    closure: ClosureChoice | None = ...,
    phantom_points: PhantomPointsChoice | None = ...,
    spacing: Number | None = ...,
    tolerance: Number | None = ...,
    sample_positions: ArrayLike | Iterable[datetime.date | datetime.timedelta] | None = ...,
    sample_corners: Switch | None = ...,
    parameterization: ParameterizationChoice | None = ...,
    parameter_array: ArrayLike | Sequence[ArrayLike] | None = ...,
    tangent_array: ArrayLike | Sequence[ArrayLike] | None = ...,
    point_order: PointOrderChoice | None = ...,
    junctions: JunctionsChoice | None = ...,
    corner_angle: Number | None = ...,
    start_extension: Number | None = ...,
    end_extension: Number | None = ...,
    coordinates: CoordinatesChoice | None = ...,
    geographic_output: GeographicOutputChoice | None = ...,
    missing_points: MissingPointsChoice | None = ...,
    output_mode: OutputModeChoice | None = ...,
    compute_arc_length: Switch | None = ...,
    compute_curvature: Switch | None = ...,
    compute_measures: Switch | None = ...,
    compute_frame: Switch | None = ...,
    compute_parameter: Switch | None = ...,
    compute_deviation: Switch | None = ...,
    compute_curve_id: Switch | None = ...,
    array_interpolation: ArrayInterpolationChoice | None = ...,
    measurement_arrays: Iterable[str] | None = ...,
    label_arrays: Iterable[str] | None = ...,
    generate_tcoords: GenerateTCoordsChoice | None = ...,
    texture_length: Number | None = ...,
    output_points_precision: OutputPointsPrecisionChoice | None = ...,
    join_mode: JoinModeChoice | None = ...,
    group_array: ArrayLike | Sequence[ArrayLike] | None = ...,
    order_array: ArrayLike | Sequence[ArrayLike] | None = ...,
    grouping: GroupingChoice | None = ...,
    at_lengths: ArrayLike | Iterable[datetime.date | datetime.timedelta] | None = ...,
    at_parameters: ArrayLike | Iterable[datetime.date | datetime.timedelta] | None = ...,
    group_column: str | None = ...,
    order_column: str | None = ...,
    x_column: str | None = ...,
    y_column: str | None = ...,
    z_column: str | None = ...,
    planar: Switch | None = ...,
    parent_column: str | None = ...,
) -> Curves: ...

def fit(
    points: ArrayLike | Mapping[str, Any] | DataFrameLike | Iterable[Any] | ShapelyGeometry | VtkObject,
    *,
    curve_type: CurveTypeChoice | None = ...,
    start_condition: StartConditionChoice | None = ...,
    start_derivative: ArrayLike | None = ...,
    start_slope_weight: Number | None = ...,
    end_condition: EndConditionChoice | None = ...,
    end_derivative: ArrayLike | None = ...,
    end_slope_weight: Number | None = ...,
    smoothing_mode: SmoothingModeChoice | None = ...,
    smoothing_strength: Number | None = ...,
    cutoff_length: Number | None = ...,
    smoothing_lambda: Number | None = ...,
    deviation: Number | None = ...,
    number_of_control_points: SupportsIndex | None = ...,
    pin_ends: Switch | None = ...,
    weight_array: ArrayLike | Sequence[ArrayLike] | None = ...,
    tension: Number | None = ...,
    continuity: Number | None = ...,
    bias: Number | None = ...,
    outliers: OutliersChoice | None = ...,
    gaps: GapsChoice | None = ...,
    maximum_gap: Number | None = ...,
    date_order: DateOrderChoice | None = ...,
    advice: Switch | None = ...,
    closure: ClosureChoice | None = ...,
    phantom_points: PhantomPointsChoice | None = ...,
    parameterization: ParameterizationChoice | None = ...,
    parameter_array: ArrayLike | Sequence[ArrayLike] | None = ...,
    tangent_array: ArrayLike | Sequence[ArrayLike] | None = ...,
    point_order: PointOrderChoice | None = ...,
    junctions: JunctionsChoice | None = ...,
    corner_angle: Number | None = ...,
    start_extension: Number | None = ...,
    end_extension: Number | None = ...,
    coordinates: CoordinatesChoice | None = ...,
    missing_points: MissingPointsChoice | None = ...,
    join_mode: JoinModeChoice | None = ...,
    group_array: ArrayLike | Sequence[ArrayLike] | None = ...,
    order_array: ArrayLike | Sequence[ArrayLike] | None = ...,
    grouping: GroupingChoice | None = ...,
    group_column: str | None = ...,
    order_column: str | None = ...,
    x_column: str | None = ...,
    y_column: str | None = ...,
    z_column: str | None = ...,
    planar: Switch | None = ...,
    parent_column: str | None = ...,
) -> Any: ...

def interpolate(
    columns: Mapping[str, Any] | DataFrameLike | VtkObject | Iterable[Any], queries: ArrayLike | Mapping[str, Any] | DataFrameLike | VtkObject | None=None,
    *,
    curve_type: CurveTypeChoice | None = ...,
    start_condition: StartConditionChoice | None = ...,
    start_derivative: ArrayLike | None = ...,
    start_slope_weight: Number | None = ...,
    end_condition: EndConditionChoice | None = ...,
    end_derivative: ArrayLike | None = ...,
    end_slope_weight: Number | None = ...,
    smoothing_mode: SmoothingModeChoice | None = ...,
    smoothing_strength: Number | None = ...,
    cutoff_length: Number | None = ...,
    smoothing_lambda: Number | None = ...,
    deviation: Number | None = ...,
    number_of_control_points: SupportsIndex | None = ...,
    pin_ends: Switch | None = ...,
    weight_array: ArrayLike | Sequence[ArrayLike] | None = ...,
    tension: Number | None = ...,
    continuity: Number | None = ...,
    bias: Number | None = ...,
    outliers: OutliersChoice | None = ...,
    gaps: GapsChoice | None = ...,
    maximum_gap: Number | None = ...,
    date_order: DateOrderChoice | None = ...,
    advice: Switch | None = ...,
    rotations: RotationsChoice | None = ...,
    angle_arrays: Iterable[str] | None = ...,
    quaternion_arrays: Iterable[str] | None = ...,
    sampling_mode: SamplingModeChoice | None = ...,
    samples_per_segment: SupportsIndex | None = ...,
    number_of_samples: SupportsIndex | None = ...,
    parameter_step: Number | None = ...,
    maximum_number_of_points: Number | None = ...,
    compute_derivatives: Switch | None = ...,
    periodic: Switch | None = ...,
    query_column: str | None = ...,
    extrapolation: ExtrapolationChoice | None = ...,
    argument_column: str | None = ...,
    value_columns: Iterable[str] | None = ...,
    compute_integral: Switch | None = ...,
) -> Samples: ...

def describe(
    table: Any, *, function: bool=False,
    curve_type: CurveTypeChoice | None = ...,
    start_condition: StartConditionChoice | None = ...,
    start_derivative: ArrayLike | None = ...,
    start_slope_weight: Number | None = ...,
    end_condition: EndConditionChoice | None = ...,
    end_derivative: ArrayLike | None = ...,
    end_slope_weight: Number | None = ...,
    smoothing_mode: SmoothingModeChoice | None = ...,
    smoothing_strength: Number | None = ...,
    cutoff_length: Number | None = ...,
    smoothing_lambda: Number | None = ...,
    deviation: Number | None = ...,
    number_of_control_points: SupportsIndex | None = ...,
    pin_ends: Switch | None = ...,
    weight_array: ArrayLike | Sequence[ArrayLike] | None = ...,
    tension: Number | None = ...,
    continuity: Number | None = ...,
    bias: Number | None = ...,
    outliers: OutliersChoice | None = ...,
    gaps: GapsChoice | None = ...,
    maximum_gap: Number | None = ...,
    date_order: DateOrderChoice | None = ...,
    advice: Switch | None = ...,
    rotations: RotationsChoice | None = ...,
    angle_arrays: Iterable[str] | None = ...,
    quaternion_arrays: Iterable[str] | None = ...,
    sampling_mode: SamplingModeChoice | None = ...,
    samples_per_segment: SupportsIndex | None = ...,
    number_of_samples: SupportsIndex | None = ...,
    parameter_step: Number | None = ...,
    maximum_number_of_points: Number | None = ...,
    compute_derivatives: Switch | None = ...,
    closure: ClosureChoice | None = ...,
    phantom_points: PhantomPointsChoice | None = ...,
    spacing: Number | None = ...,
    tolerance: Number | None = ...,
    sample_positions: ArrayLike | Iterable[datetime.date | datetime.timedelta] | None = ...,
    sample_corners: Switch | None = ...,
    parameterization: ParameterizationChoice | None = ...,
    parameter_array: ArrayLike | Sequence[ArrayLike] | None = ...,
    tangent_array: ArrayLike | Sequence[ArrayLike] | None = ...,
    point_order: PointOrderChoice | None = ...,
    junctions: JunctionsChoice | None = ...,
    corner_angle: Number | None = ...,
    start_extension: Number | None = ...,
    end_extension: Number | None = ...,
    coordinates: CoordinatesChoice | None = ...,
    geographic_output: GeographicOutputChoice | None = ...,
    missing_points: MissingPointsChoice | None = ...,
    output_mode: OutputModeChoice | None = ...,
    compute_arc_length: Switch | None = ...,
    compute_curvature: Switch | None = ...,
    compute_measures: Switch | None = ...,
    compute_frame: Switch | None = ...,
    compute_parameter: Switch | None = ...,
    compute_deviation: Switch | None = ...,
    compute_curve_id: Switch | None = ...,
    array_interpolation: ArrayInterpolationChoice | None = ...,
    measurement_arrays: Iterable[str] | None = ...,
    label_arrays: Iterable[str] | None = ...,
    generate_tcoords: GenerateTCoordsChoice | None = ...,
    texture_length: Number | None = ...,
    output_points_precision: OutputPointsPrecisionChoice | None = ...,
    join_mode: JoinModeChoice | None = ...,
    group_array: ArrayLike | Sequence[ArrayLike] | None = ...,
    order_array: ArrayLike | Sequence[ArrayLike] | None = ...,
    grouping: GroupingChoice | None = ...,
    at_lengths: ArrayLike | Iterable[datetime.date | datetime.timedelta] | None = ...,
    at_parameters: ArrayLike | Iterable[datetime.date | datetime.timedelta] | None = ...,
    group_column: str | None = ...,
    order_column: str | None = ...,
    x_column: str | None = ...,
    y_column: str | None = ...,
    z_column: str | None = ...,
    planar: Switch | None = ...,
    parent_column: str | None = ...,
    periodic: Switch | None = ...,
    query_column: str | None = ...,
    extrapolation: ExtrapolationChoice | None = ...,
    argument_column: str | None = ...,
    value_columns: Iterable[str] | None = ...,
    compute_integral: Switch | None = ...,
    delimiter: DelimiterChoice | None = ...,
    decimal_mark: DecimalMarkChoice | None = ...,
    header: HeaderChoice | None = ...,
    units_row: UnitsRowChoice | None = ...,
    skip_lines: SupportsIndex | None = ...,
    encoding: str | None = ...,
    comment_prefixes: Iterable[str] | None = ...,
    text_columns: Iterable[str] | None = ...,
    missing_values: ArrayLike | Iterable[datetime.date | datetime.timedelta] | None = ...,
) -> Description: ...

def read_table(
    path: str | os.PathLike[str],
    *,
    delimiter: DelimiterChoice | None = ...,
    decimal_mark: DecimalMarkChoice | None = ...,
    header: HeaderChoice | None = ...,
    units_row: UnitsRowChoice | None = ...,
    skip_lines: SupportsIndex | None = ...,
    encoding: str | None = ...,
    comment_prefixes: Iterable[str] | None = ...,
    text_columns: Iterable[str] | None = ...,
    missing_values: ArrayLike | Iterable[datetime.date | datetime.timedelta] | None = ...,
) -> Table: ...

def loft(
    sections: Any,
    *,
    number_of_samples: SupportsIndex | None = ...,
    corner_angle: Number | None = ...,
    capping: Switch | None = ...,
    samples_per_segment: SupportsIndex | None = ...,
    curve_type: CurveTypeChoice | None = ...,
    closure: ClosureChoice | None = ...,
    start_condition: StartConditionChoice | None = ...,
    start_derivative: ArrayLike | None = ...,
    start_slope_weight: Number | None = ...,
    end_condition: EndConditionChoice | None = ...,
    end_derivative: ArrayLike | None = ...,
    end_slope_weight: Number | None = ...,
    phantom_points: PhantomPointsChoice | None = ...,
    sort_sections: Switch | None = ...,
    maximum_number_of_points: Number | None = ...,
) -> Any: ...

def sweep(
    curves: Any, profile: Any,
    *,
    scale_array: ArrayLike | Sequence[ArrayLike] | None = ...,
    up_vector: ArrayLike | None = ...,
    twist: Number | None = ...,
    capping: Switch | None = ...,
    corner_angle: Number | None = ...,
    maximum_number_of_points: Number | None = ...,
) -> Any: ...
