"""The installed files and the Debian packages. docs/library.md builds the tutorials against them."""

import os
import re
import shutil
import unittest

from product import BUILD, RCPP, ROOT, ProductTest

ENGINE_PROJECT = f"""cmake_minimum_required(VERSION 3.25)
project(mine CXX)
find_package(bap 1.0 REQUIRED)
find_package(rcpp QUIET)
message(STATUS "rcpp found: ${{rcpp_FOUND}}")
add_executable(tutorial "{ROOT}/framework/examples/tutorial.cpp")
target_link_libraries(tutorial PRIVATE bap::bap)
"""
SHARED_PROJECT = f"""cmake_minimum_required(VERSION 3.25)
project(mine CXX)
find_package(rcpp 1.0 REQUIRED)
add_library(mine SHARED "{ROOT}/rcpp/examples/solve_order.cpp")
target_link_libraries(mine PRIVATE rcpp::rcpp)
target_link_options(mine PRIVATE LINKER:--no-undefined)
"""


class Installed(ProductTest):
    def setUp(self):
        super().setUp()
        self.call("cmake", "--install", BUILD, "--prefix", self.scratch / "first")
        self.prefix = (self.scratch / "first").rename(self.scratch / "moved here")

    def without_ipopt(self):
        """An environment in which pkg-config knows Clp alone."""
        (self.scratch / "pc").mkdir()
        for package in ("clp", "coinutils"):
            found = self.call(os.environ.get("PKG_CONFIG", "pkg-config"), "--path", package)
            shutil.copy(found.stdout.strip(), self.scratch / "pc")
        return os.environ | {"PKG_CONFIG_LIBDIR": str(self.scratch / "pc"), "PKG_CONFIG_PATH": "", "CMAKE_PREFIX_PATH": ""}

    def flags_of(self, command):
        flags = re.findall(r"^  (?:-., *| {8})?(--[a-z-]+)", self.call(RCPP, command, "--help").stdout, re.MULTILINE)
        self.assertIn("--port" if command == "serve" else "--output", flags)
        return flags

    def commands(self):
        commands = re.findall(r"^  ([a-z]+) ", self.call(RCPP, "--help").stdout, re.MULTILINE)
        self.assertIn("solve", commands)
        return commands

    def completions(self, *words):
        script = 'source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _rcpp "$1" "${@: -1}" "${@: -2:1}"; ' \
                 'echo "${COMPREPLY[@]}"'
        completion = self.prefix / "share/bash-completion/completions/rcpp"
        return self.call("bash", "-c", script, "bash", completion, RCPP, *words).stdout.split()

    def test_the_engine_is_found_and_runs_without_ipopt(self):
        self.write("mine/CMakeLists.txt", ENGINE_PROJECT)
        configured = self.call("cmake", "-S", "mine", "-B", "built", f"-DCMAKE_PREFIX_PATH={self.prefix}",
                               env=self.without_ipopt())
        self.assertIn("rcpp found: 0", configured.stdout)
        self.call("cmake", "--build", "built")
        self.assertIn("453 rolls, at least 453", self.call("built/tutorial").stdout)

    def test_the_libraries_link_into_a_shared_one(self):
        self.write("mine/CMakeLists.txt", SHARED_PROJECT)
        self.call("cmake", "-S", "mine", "-B", "built", f"-DCMAKE_PREFIX_PATH={self.prefix}")
        self.call("cmake", "--build", "built")

    def test_the_engine_alone_is_configured_without_ipopt(self):
        environment = self.without_ipopt()
        self.call("cmake", "-S", ROOT, "-B", "alone", "-DRCPP_FRAMEWORK_ONLY=ON", env=environment)
        self.assertIn("ipopt", self.call("cmake", "-S", ROOT, "-B", "all", env=environment, status=1).stdout)

    def test_headers_include_only_each_other_and_the_standard_library(self):
        headers = list(self.prefix.glob("include/*/*"))
        self.assertIn(self.prefix / "include/rcpp/solve.hpp", headers)
        headers.append(self.prefix / "include/benchmark/benchmark.h")  # for the harness, which rcpp.hpp leaves out
        self.assertNotIn("benchmark", (self.prefix / "include/rcpp/rcpp.hpp").read_text())
        for header in headers[:-1]:
            for name in re.findall(r'#include [<"](.*\..*)[>"]', header.read_text()):
                self.assertIn(self.prefix / "include" / name, headers, header)

    def test_the_cmake_files_name_no_folder_of_the_build(self):
        files = list(self.prefix.glob("**/cmake/*/*.cmake"))
        self.assertEqual({file.parent.name for file in files}, {"bap", "rcpp"})
        for file in files:
            self.assertNotIn(f"{ROOT}/", file.read_text())

    def test_the_man_page_has_every_command_and_flag_and_the_version(self):
        page = self.call("gzip", "-dc", self.prefix / "share/man/man1/rcpp.1.gz").stdout.replace("\\-", "-")
        self.assertIn(self.call(RCPP, "--version").stdout.strip(), page)
        for command in self.commands():
            self.assertRegex(page, rf"\.TP\n\.BI? {command}\b")
            for flag in self.flags_of(command):
                self.assertRegex(page, rf"{flag}\s")

    def test_bash_completes_commands_flags_and_values(self):
        self.assertEqual(self.completions("s"), ["serve", "ship", "solve"])
        self.assertEqual(self.completions("solve", "--me"), ["--method"])
        self.assertEqual(self.completions("solve", "--method", "=", "p"), ["price-and-verify", "paper"])
        for command in self.commands():
            self.assertEqual(self.completions(command, "--"), self.flags_of(command))

    def test_every_value_that_bash_offers_is_accepted(self):
        order = self.write("order.csv", "qty,od,weight,value\n1,1,1,1\n")
        for command, flag in [("solve", "--method"), ("load", "--value"), ("solve", "--unit"), ("solve", "--container")]:
            values = [value for value in self.completions(command, flag, "") if not value.endswith(":")]
            self.assertGreater(len(values), 3)
            for value in values:
                self.call(RCPP, command, order, "--container", "40hc", flag, value, "--work-limit", 1)


@unittest.skipUnless(shutil.which("dpkg-shlibdeps") and shutil.which("file"), "needs dpkg-dev and file")
@unittest.skipIf("RCPP_CONDA" in os.environ, "needs Debian's libraries")
class DebianPackages(ProductTest):
    def test_the_program_solves_its_example_and_depends_on_no_headers(self):
        self.call("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.scratch)
        program, = self.scratch.glob("rcpp_*.deb")
        library, = self.scratch.glob("librcpp-dev_*.deb")
        depends = self.call("dpkg-deb", "--field", program, "Depends").stdout
        for needed in ("libclp", "libipopt", "libhwy", "libtbb", "libcsv", "libfmt", "libzip", "libpugixml"):
            self.assertIn(needed, depends)
            self.assertIn(needed + "-dev", self.call("dpkg-deb", "--field", library, "Depends").stdout)
        self.assertNotIn("-dev", depends)
        self.call("dpkg-deb", "--extract", program, "root")
        solved = self.call("root/usr/bin/rcpp", "solve", "root/usr/share/rcpp/instances/three_pipes.rpa")
        self.assertIn("optimal", solved.stdout)
        self.assertIn("usr/include/rcpp/rcpp.hpp", self.call("dpkg-deb", "--contents", library).stdout)
        if (BUILD / "python").exists():
            modules, = self.scratch.glob("python3-rcpp_*.deb")
            self.assertIn("python3-numpy", self.call("dpkg-deb", "--field", modules, "Depends").stdout)
            self.call("dpkg-deb", "--extract", modules, "root")
            solved = self.call("/usr/bin/python3", "-B", ROOT / "rcpp/python/examples/new_shape.py",
                               env=os.environ | {"PYTHONPATH": "root/usr/lib/python3/dist-packages"})
            self.assertIn("10 stadiums, at least 10", solved.stdout)
