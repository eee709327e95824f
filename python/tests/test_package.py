"""The manual, the docstrings, the stubs and the imports."""

import ast
import importlib
import pkgutil
import re
import subprocess
import sys

import pytest

import efmsig
from support import ROOT, run_examples

MODULES = [module.name for module in pkgutil.walk_packages(efmsig.__path__, "efmsig.")]
# These import torch or JAX, which have tests of their own.
HEAVY = {name for name in MODULES if "torch" in name or "jax" in name}


def test_every_example_in_the_manual_runs(monkeypatch):
    monkeypatch.chdir(ROOT)
    text = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    blocks = re.findall(r"^```(\w*)\n(.*?)^```", text, re.MULTILINE | re.DOTALL)
    assert {language for language, _ in blocks} == {"sh", "pycon"}
    examples = "\n".join(code for kind, code in blocks if kind == "pycon")
    assert run_examples(examples, "python.md", {}) > 30


def test_every_example_in_a_docstring_runs():
    count = 0
    for module in map(importlib.import_module, set(MODULES) - HEAVY - {"efmsig._core"}):
        with open(module.__file__, encoding="utf-8") as source:
            nodes = ast.walk(ast.parse(source.read()))
        for node in nodes:
            if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef):
                text = ast.get_docstring(node) or ""
                count += run_examples(text, module.__name__, dict(vars(module)))
    assert count > 15


def test_the_stubs_list_what_the_extension_has():
    def public(names):
        return {name for name in names if not name.startswith("_")}

    def named(node):
        return {n.name: n for n in node.body if isinstance(n, ast.ClassDef | ast.FunctionDef)}

    stubs = named(ast.parse((ROOT / "python" / "efmsig" / "_core.pyi").read_text()))
    stubs = {name: stubs[name] for name in public(stubs)}
    assert {*stubs, "VERSION"} == public(dir(efmsig._core))
    for name, node in stubs.items():
        if isinstance(node, ast.ClassDef):
            assert public(named(node)) == public(dir(getattr(efmsig._core, name))), name


def test_only_numpy_is_imported():
    code = "import sys, efmsig; print(*{name.split('.')[0] for name in sys.modules})"
    found = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert "numpy" in found.stdout.split()
    extras = {"dask", "jax", "pandas", "pytest", "scipy", "sklearn", "sympy", "torch"}
    assert not extras & set(found.stdout.split())


@pytest.mark.parametrize(
    ("module", "hidden"),
    [("sklearn", "sklearn.base"), ("dask", "dask.array"), ("torch", "torch"), ("jax", "jax")],
)
def test_a_missing_extra_is_named(monkeypatch, module, hidden):
    monkeypatch.setitem(sys.modules, hidden, None)
    monkeypatch.delitem(sys.modules, f"efmsig.{module}", raising=False)
    with pytest.raises(ImportError, match=f"efmsig.{module} needs"):
        importlib.import_module(f"efmsig.{module}")
