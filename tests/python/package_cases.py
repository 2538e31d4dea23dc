import inspect
import itertools
import re
import runpy
import subprocess
import sys
from pathlib import Path

import pytest
from samples import ROOT, command

import bap
import rcpp


def example(path, capsys):
    names = runpy.run_path(str(ROOT / path))
    return names, capsys.readouterr().out


def test_cutting_stock_takes_at_most_25_lines(capsys):
    path = "framework/python/examples/cutting_stock.py"
    assert example(path, capsys)[1].startswith("453 rolls, at least 453\n")
    assert len((ROOT / path).read_text().splitlines()) <= 25


def test_the_machines_agree_with_brute_force(capsys):
    names, printed = example("framework/python/examples/machines.py", capsys)
    assert printed.startswith("3 machines, at least 3\n") and names["refuted"]
    for column, _ in names["result"].solution.columns:
        assert any(map(names["keeps_windows"], itertools.permutations(column.entries)))
    assert sum(duration for _, duration, _ in names["JOBS"]) > 2 * names["DAY"]


@pytest.mark.parametrize("name, picture", [("order_to_picture", "load.png"), ("new_shape", "stadiums.png")])
def test_the_ring_examples_prove_and_draw_their_plans(name, picture, capsys):
    _, printed = example(f"rcpp/python/examples/{name}.py", capsys)
    assert re.match(r"(\d+) \w+, at least \1\n", printed)
    assert Path(picture).read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("module", [bap, rcpp])
def test_all_that_is_exported_has_a_docstring_and_the_version_is_the_programs(module):
    for name in set(module.__all__) - {"RING", "unlimited"}:
        assert not (getattr(module, name).__doc__ or name + "(").startswith(name + "("), name
    assert command("--version").split() == ["rcpp", module.__version__]
    assert f'\nversion = "{module.__version__}"' in (ROOT / "pyproject.toml").read_text()


@pytest.mark.parametrize("module", [bap, rcpp])
def test_the_stub_names_what_the_native_module_has(module):
    stub = (Path(module.__file__).parent / "_native.pyi").read_text()
    public = [name for name in dir(module._native) if not name.startswith("_")]
    members = [member for name in public if inspect.isclass(own := getattr(module._native, name))
               for member in dir(own) if not member.startswith("_")]
    assert sorted(re.findall(r"(?m)^(?: *def |class )([a-zA-Z]\w*)", stub) + ["version"]) == sorted(public + members)


def test_importing_needs_neither_pandas_nor_matplotlib():
    code = "import rcpp, sys; print('pandas' in sys.modules, 'matplotlib' in sys.modules)"
    assert subprocess.run([sys.executable, "-B", "-c", code], capture_output=True, text=True).stdout == "False False\n"
