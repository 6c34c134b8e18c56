"""The check that keeps the source in layers, on small trees that break each of its rules."""

import subprocess
import sys

import pytest

from harness import ROOT

WINGS = "| [`src/low/`](low) | first |\n| [`src/high/`](high) | second |\n"
SOUND = {
    "low/README.md": "| `z/` | first |\n| `y/` | second |", "high/README.md": "| `x/` | only |",
    "low/z/a.h": "", "low/z/a.c": '#include "low/z/a.h"', "low/y/b.h": '#include "low/z/a.h"',
    "high/x/c.c": '#include "low/y/b.h"',
}


def check(bench, files):
    bench.write("docs/development.md", WINGS)
    for name, text in {**SOUND, **files}.items():
        bench.write("src/" + name, text + "\n")
    script = ROOT / "scripts" / "check_includes.py"
    return subprocess.run([sys.executable, script, bench.folder], capture_output=True, text=True)


def test_a_tree_in_layers_passes(bench):
    assert check(bench, {}).returncode == 0


@pytest.mark.parametrize("files, says", [
    ({"low/y/d.c": '\n#include "high/x/c.h"'}, "low/y/d.c:2: low/y/ may not include high/x/c.h"),
    ({"low/z/d.c": '#include "low/y/b.h"'}, "low/z/d.c:1: low/z/ may not include low/y/b.h"),
    ({"low/z/a.c": '#include "low/z/d.h"', "low/z/d.h": '#include "low/z/a.h"'}, "each other"),
    ({"low/z/a.h": "struct Window;"}, "src/low/z/a.h:1: struct Window is declared ahead"),
    ({"stray/w/d.c": "", "stray/README.md": "| `w/` | only |"}, "src/stray/w: not listed"),
    ({"low/d.c": ""}, "src/low: not listed"),
    ({"high/README.md": "| `x/` | first |\n| `w/` | gone |"}, "lists w/, which has no source"),
    ({f"high/x/{n}.c": "" for n in range(20)}, "src/high/x: 21 .c files"),
])
def test_each_breach_is_named(bench, files, says):
    done = check(bench, files)
    assert done.returncode == 1 and says in done.stdout
