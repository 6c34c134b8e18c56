"""The check that keeps the source in layers, on small trees that break each of its rules."""

import subprocess
import sys

import pytest

from harness import ROOT

TABLE = "| `src/low/` | first |\n| `src/high/` | second |\n"
SOUND = {"low/a.h": "", "low/a.c": '#include "low/a.h"', "high/b.c": '#include "low/a.h"'}


def check(bench, files):
    bench.write("docs/development.md", TABLE)
    for name, text in {**SOUND, **files}.items():
        bench.write("src/" + name, text + "\n")
    script = ROOT / "scripts" / "check_includes.py"
    return subprocess.run([sys.executable, script, bench.folder], capture_output=True, text=True)


def test_a_tree_in_layers_passes(bench):
    assert check(bench, {}).returncode == 0


@pytest.mark.parametrize("files, says", [
    ({"low/c.c": '\n#include "high/b.h"'}, "src/low/c.c:2: low/ may not include high/b.h"),
    ({"low/a.c": '#include "low/c.h"', "low/c.h": '#include "low/a.h"'}, "include each other"),
    ({"low/a.h": "struct Window;"}, "src/low/a.h:1: struct Window is declared ahead"),
    ({"stray/d.c": ""}, "src/stray: not in the table"),
    ({f"high/{n}.c": "" for n in range(20)}, "src/high: 21 .c files"),
])
def test_each_breach_is_named(bench, files, says):
    done = check(bench, files)
    assert done.returncode == 1 and says in done.stdout
