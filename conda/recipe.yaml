# The conda package of the Python package and the command. scripts/conda-package builds it.
# Before it can go to conda-forge, the project's owner must supply the source's url and sha256 in
# place of its path, about.license, about.license_file, about.homepage and
# extra.recipe-maintainers. The licence files must include those of nanoflann and, on macOS, of
# fast_float and fmt, whose headers are compiled in.
schema_version: 1

context:
  version: "1.5.0"

package:
  name: spline-curves
  version: ${{ version }}

source:
  path: ..

build:
  number: 0
  # The project has not been built with MSVC.
  skip: win
  script: ${{ PYTHON }} -m pip install . -vv --no-deps --no-build-isolation
  python:
    entry_points:
      - spline-curves = spline_curves.batch.command:main

requirements:
  build:
    - ${{ compiler("c") }}
    - ${{ compiler("cxx") }}
    - ${{ stdlib("c") }}
    - cmake >=3.21
    - make
    - if: build_platform != target_platform
      then:
        - python
        - cross-python_${{ target_platform }}
  host:
    - python
    - pip
    - setuptools >=61
    - wheel
    - nanoflann >=1.4
    - pugixml >=1.11
    - if: osx
      then:
        - fast_float
        - fmt
  run:
    - python
    - numpy >=1.19
  ignore_run_exports:
    from_package:
      - fmt

tests:
  - python:
      imports:
        - spline_curves
      pip_check: true
  - files:
      source:
        - examples/paths/knot.csv
    script:
      - spline-curves examples/paths/knot.csv curve.csv

about:
  summary: Smooth, evenly sampled and measured curves for NumPy, VTK and ParaView
