"""Lets pip build the Python package with CMake. Options for CMake go in CMAKE_ARGS."""
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parent


class BuildWithCMake(build_ext):
    def run(self) -> None:
        if getattr(self, "editable_mode", False) or self.inplace:
            sys.exit("An editable install is not supported: run ./test and use build/python.")
        # The same relative paths as in ./build, so that ccache knows the objects.
        with tempfile.TemporaryDirectory(prefix="build-", dir=ROOT) as folder:
            generator = ["-G", "Ninja"] if shutil.which("ninja") else []
            cmake("-S", str(ROOT), "-B", folder, *generator,
                  "-DBRACEWALL_PYTHON_MODULE=ON", f"-DPython_EXECUTABLE={sys.executable}",
                  "-DBRACEWALL_WARNINGS_AS_ERRORS=OFF",
                  *shlex.split(os.environ.get("CMAKE_ARGS", "")))
            jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(len(os.sched_getaffinity(0)))
            cmake("--build", folder, "-j", jobs, "--target", "bracewall", "bracewall_python")
            cmake("--install", folder, "--component", "python", "--strip",
                  "--prefix", os.path.abspath(self.build_lib))


def cmake(*arguments: str) -> None:
    if not shutil.which("cmake") or subprocess.call(
            ["cmake", *arguments], env={**os.environ, "CCACHE_BASEDIR": str(ROOT)}):
        sys.exit("The build with CMake failed. docs/guide/install.md lists the packages it needs.")


setup(version=re.findall(r"project\(bracewall VERSION (\S+)",
                         (ROOT / "CMakeLists.txt").read_text("utf-8"))[0],
      packages=["bracewall"],
      package_dir={"": "tools/python"},
      package_data={"bracewall": ["py.typed", "*.pyi"]},
      ext_modules=[Extension("bracewall._core", sources=[])],
      cmdclass={"build_ext": BuildWithCMake},
      options={"build": {"build_base": "build-pip"}})
