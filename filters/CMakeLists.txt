vtk_module_add_module(SplineCurves::Filters
  CLASSES
    vtkCubicSpline
    vtkPathTableReader
    vtkSplineCurveAlgorithm
    vtkSplineCurveFilter
    vtkSplineInterpolateTable
    vtkTableToSplineCurve
  SOURCES
    UpstreamGuard.cxx
    adapters/Properties.cpp
    columns/Calendar.cpp columns/CoordinateColumns.cpp columns/Groups.cpp columns/IsoTime.cpp
    columns/NumericColumn.cpp
    curves/CarriedArrays.cpp curves/CarriedParameter.cpp curves/ComputedArrays.cpp
    curves/CurveBuilder.cpp curves/CurveOutput.cpp curves/PathSource.cpp curves/Pipeline.cpp
    curves/Polylines.cpp
    functions/TableInterpolation.cpp
    paths/Blocks.cpp paths/CellPaths.cpp paths/Chains.cpp paths/DatasetPaths.cpp paths/LineEnds.cpp
    paths/PathSet.cpp paths/TablePaths.cpp
    ranks/Concatenate.cpp ranks/MovePaths.cpp ranks/MoveRows.cpp ranks/Packing.cpp ranks/Ranks.cpp
    ranks/UniteChains.cpp ranks/UniteGroups.cpp
    support/Arrays.cpp support/Execution.cpp support/Ghosts.cpp support/Report.cpp
    support/TimeSteps.cpp)

vtk_module_link(SplineCurves::Filters PRIVATE SplineCurves::Core SplineCurvesEngine)
vtk_module_compile_features(SplineCurves::Filters PUBLIC cxx_std_17)
