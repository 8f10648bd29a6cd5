vtk_module_add_module(SplineCurves::Filters
  CLASSES
    vtkCubicSpline
    vtkLocateOnSplineCurve
    vtkMapTrackReader
    vtkParametricSplineCurve
    vtkPathTableReader
    vtkSplineCurveAlgorithm
    vtkSplineCurveFilter
    vtkSplineInterpolateTable
    vtkTableToSplineCurve
  HEADERS
    vtkSplineChoices.h
  # VTK's wrappers expand this header's macros where it is included, but cannot parse it on its
  # own, because the macros contain comments.
  NOWRAP_HEADERS
    vtkSplineSharedOptions.h
  SOURCES
    UpstreamGuard.cxx vtkSplineChoices.cxx
    adapters/Arrays.cpp adapters/Datasets.cpp adapters/Locating.cpp adapters/Properties.cpp adapters/VtkHost.cpp
    adapters/TimeSteps.cpp adapters/Variants.cpp
    ranks/Blocks.cpp ranks/Gathering.cpp ranks/MovePaths.cpp ranks/MoveRows.cpp ranks/Packing.cpp
    ranks/Ranks.cpp ranks/UniteChains.cpp ranks/UniteGroups.cpp ranks/UniteNetworks.cpp)

splinecurves_compile_by_folder(Filters)
vtk_module_link(SplineCurves::Filters PRIVATE SplineCurves::Core SplineCurvesEngine)
vtk_module_compile_features(SplineCurves::Filters PUBLIC cxx_std_17)
