"""The commands by which setuptools has CMake build the native modules. pyproject.toml names them."""

import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import Command, Extension
from setuptools.command.build import build
from setuptools.command.build_ext import build_ext
from setuptools.command.egg_info import egg_info
from setuptools.errors import SetupError

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:  # before setuptools 70
    from wheel.bdist_wheel import bdist_wheel

HINT = "rcpp needs a C++ compiler and some libraries. On Debian, './run python -c pass' in a clone installs them."


def sources() -> list[str]:
    """What a source archive needs."""
    files = [path for folder in ("framework", "rcpp") for path in Path(folder).rglob("*")
             if path.is_file() and "__pycache__" not in path.parts]
    return ["CMakeLists.txt", "docs/order-words.md", *sorted(map(str, files))]


def declare_modules(command: Command) -> None:
    """setuptools 64 cannot read native modules from pyproject.toml. Any of the next three commands may be the first."""
    if not command.distribution.ext_modules:
        command.distribution.ext_modules = [Extension("bap._native", []), Extension("rcpp._native", sources())]


class ListFiles(egg_info):
    def finalize_options(self) -> None:
        declare_modules(self)
        super().finalize_options()


class Build(build):
    def finalize_options(self) -> None:
        declare_modules(self)
        super().finalize_options()


class BuildWheel(bdist_wheel):
    def finalize_options(self) -> None:
        declare_modules(self)
        super().finalize_options()


class BuildWithCMake(build_ext):
    """CMAKE_ARGS adds to CMake's arguments, and CMAKE_BUILD_PARALLEL_LEVEL sets the number of compilers at once."""

    def build_extensions(self) -> None:
        folder = Path(self.build_temp).resolve()
        settings = ["-DCMAKE_BUILD_TYPE=Release", "-DCMAKE_UNITY_BUILD=ON", "-DRCPP_BUILD_PYTHON=ON", "-DRCPP_BUILD_TESTS=OFF",
                    "-DRCPP_BUILD_EXAMPLES=OFF", "-DRCPP_BUILD_BENCHMARKS=OFF", "-DRCPP_BUILD_PROGRAM=OFF",
                    f"-DPython_EXECUTABLE={sys.executable}", *shlex.split(os.environ.get("CMAKE_ARGS", ""))]
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(len(os.sched_getaffinity(0)))
        try:
            subprocess.run(["cmake", "--fresh", "-S", ".", "-B", folder, *settings], check=True)
        except (OSError, subprocess.CalledProcessError) as error:
            raise SetupError(f"CMake has failed. {HINT}") from error
        subprocess.run(["cmake", "--build", folder, "--parallel", jobs, "--target", "python_modules"], check=True)
        for extension in self.extensions:
            target = Path(self.get_ext_fullpath(extension.name))
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(folder / "python" / self.get_ext_filename(extension.name), target)
