"""A whole build as other distributions would make it. `make test-systems` runs this."""

import os
import shutil

import numpy as np

from harness import FRONT_CAMERA, ROOT, assert_color
from test_install import shell
from test_machines import stand_in

SECOND_RESIZER = """/* The second edition's call, made of the first's. */
#define STB_IMAGE_RESIZE_STATIC
#include "%s/stb_image_resize.h"
#define STBIR_4CHANNEL 4
#define stbir_resize(from, w, h, stride, to, width, height, to_stride, layout, type, edge, \\
                     filter) \\
    (stbir_resize(from, w, h, stride, to, width, height, to_stride, type, layout, -1, 0, edge, \\
                  edge, filter, filter, STBIR_COLORSPACE_LINEAR, 0) ? (void *)(to) : (void *)0)
"""


def test_it_builds_with_stb_as_headers_a_second_resizer_and_no_glut_pc(bench):
    folder, system = bench.folder, "/usr/include/stb"
    shutil.copytree(system, folder / "stb", ignore=shutil.ignore_patterns("stb_image_resize.h"))
    bench.write("stb/stb_image_resize2.h", SECOND_RESIZER % system)
    compiler = stand_in(folder, "cc", 'case " $* " in *" -lstb "*) exit 1;; esac; exec cc "$@"')
    finder = stand_in(folder, "pc", 'case " $* " in *" glut "*|*" stb "*) exit 1;; esac\n'
                                    'exec pkg-config "$@"')
    done = shell("make", "-j2", f"BUILD={folder}/build", f"CC={compiler}", f"PKG_CONFIG={finder}",
                 f"STB_INCLUDES=-I{folder}/stb", "CFLAGS=-O0", "ASSIMP=no",
                 env={**os.environ, "MAKEFLAGS": ""})
    assert done.returncode == 0 and "-DHAVE_STB_RESIZE2" in done.stdout, done.stderr
    bench.image("odd.png", [[[200, 100, 50]] * 300] * 70)
    square = '<model file="square.obj" texture="odd.png" ambient="1 1 1"/>'
    scene = bench.scene(FRONT_CAMERA + square, "1 1 1")
    picture = bench.render(scene, "--limits=gma-950", program=folder / "build" / "vitrine",
                           env={"VITRINE_DATA": str(ROOT)})
    assert_color(picture, np.divide((200, 100, 50), 255))
    done = shell(folder / "build" / "vitrine", "--info", bench.write("a.dae", "<COLLADA/>"))
    assert done.returncode == 1 and "a.dae: error: COLLADA needs Assimp" in done.stderr
    assert "install libassimp-dev" in done.stderr
