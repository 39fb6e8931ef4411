"""The package's modules import each other one way only, and matplotlib waits for the first plot."""
import ast
import graphlib
import os
import subprocess
import sys
from pathlib import Path

from conftest import PROGRAM


def siblings_imported(file):
    """Wherever the import stands: at the top, in a function, or only for the type checker."""
    for node in ast.walk(ast.parse(file.read_text())):
        if isinstance(node, ast.Import):
            assert not any(alias.name.startswith("bracewall") for alias in node.names), file
        elif isinstance(node, ast.ImportFrom) and node.level == 0:
            assert not node.module.startswith("bracewall"), file
        elif isinstance(node, ast.ImportFrom) and node.module:
            yield node.module
        elif isinstance(node, ast.ImportFrom):
            for alias in node.names:
                yield alias.name if any(file.parent.glob(alias.name + ".py*")) else "__init__"


def test_no_imports_form_a_circle(root):
    graph = {file.stem: set(siblings_imported(file))
             for file in (root / "tools/python/bracewall").glob("*.py")}
    assert "_plots" in graph["_result"]  # so an import within a function is seen
    graphlib.TopologicalSorter(graph).prepare()  # raises CycleError


def test_matplotlib_is_loaded_by_the_first_plot():
    script = """
import sys
import bracewall
result = bracewall.run(bracewall.examples / "structures/three_bars.yaml")
print("matplotlib" in sys.modules)
result.plot()
print("matplotlib" in sys.modules)
"""
    settings = {"PYTHONPATH": str(Path(PROGRAM).parent / "python"), "MPLBACKEND": "Agg"}
    done = subprocess.run([sys.executable, "-B", "-c", script], env={**os.environ, **settings},
                          capture_output=True, text=True)
    assert done.stdout.split() == ["False", "True"], done.stderr
