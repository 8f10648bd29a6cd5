"""Has CMake build the Python package. Its library is plain C, so one wheel serves every Python."""

import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:  # before setuptools 70.1
    from wheel.bdist_wheel import bdist_wheel

ROOT = Path(__file__).resolve().parent


class BuildWithCMake(build_ext):  # type: ignore[misc]
    def run(self) -> None:
        if self.inplace or getattr(self, "editable_mode", False):
            raise SystemExit("SplineCurves cannot be installed as editable. Leave out -e.")
        if not shutil.which("cmake"):
            raise SystemExit("Building SplineCurves needs CMake 3.21 and a C++17 compiler.")
        build, stage = Path(self.build_temp) / "build", Path(self.build_temp).resolve() / "stage"
        os.environ.setdefault("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count() or 1))

        def cmake(*arguments: Any) -> None:
            subprocess.run(["cmake", *map(str, arguments)], check=True)

        cmake("-S", ROOT, "-B", build, "-DSPLINECURVES_BUILD=Engine", "-DCMAKE_INSTALL_LIBDIR=lib")
        cmake("--build", build, "--config", "Release")
        cmake("--install", build, "--config", "Release", "--component", "Python", "--prefix", stage)
        shutil.copytree(stage / "lib/SplineCurves/python", self.build_lib, dirs_exist_ok=True)


class WheelForAnyPython(bdist_wheel):  # type: ignore[misc]
    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", os.environ.get("SPLINECURVES_PLATFORM") or super().get_tag()[2]


# setuptools would build in build/, which is CMake's.
with tempfile.TemporaryDirectory() as scratch:
    setup(
        version=re.findall(r"SplineCurves VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0],
        packages=[],
        ext_modules=[Extension("spline_curves", [])],
        cmdclass={"build_ext": BuildWithCMake, "bdist_wheel": WheelForAnyPython},
        options={"build": {"build_base": scratch}},
    )
