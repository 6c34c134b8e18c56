"""A bare model opens framed, lit and on a floor."""

import numpy as np
import pytest

from harness import CUBE, changed_share


def block(bench, size=(1, 1, 1), offset=0):
    bench.write("green.mtl", "newmtl green\nKd 0 1 0\n")
    lines = ["mtllib green.mtl", "usemtl green"]
    for line in CUBE.splitlines():
        kind, *numbers = line.split()
        if kind == "v":
            line = "v " + " ".join(repr(float(n) * s + offset) for n, s in zip(numbers, size))
        lines.append(line)
    return bench.write("block.obj", "\n".join(lines))


def model_mask(picture):
    return picture[..., 0] < 3


@pytest.mark.slow
@pytest.mark.parametrize("size, offset", [(1e-3, 0), (1e4, 0), (1e-9, 0), (1e12, 0), (0.25, 5.4e6)])
def test_size_and_place_do_not_change_the_picture(bench, pipeline, size, offset):
    usual = bench.render(block(bench), pipeline, size="200x150")
    other = bench.render(block(bench, [size] * 3, offset), pipeline, size="200x150")
    assert changed_share(usual, other) < 0.001


@pytest.mark.parametrize("orbit", ["30,20", "120,5", "180,0", "250,45", "0,90", "45,-30", "0,-90"])
def test_the_model_is_framed_and_well_lit_from_every_side(bench, pipeline, orbit):
    picture = bench.render(block(bench), pipeline, "--orbit", orbit, size="120x160")
    mask = model_mask(picture)
    assert 0.15 < mask.mean() < 0.6
    assert not (mask[0].any() or mask[-1].any() or mask[:, 0].any() or mask[:, -1].any())
    assert picture[mask][:, 1].mean() > 110


def test_the_floor_has_the_shadow_and_fades_into_the_background(bench, pipeline):
    shadowed = bench.render(block(bench), pipeline, size="400x150")
    plain = bench.render(block(bench), pipeline, "--shadows=off", size="400x150")
    floor = ~model_mask(plain)
    assert ((plain - shadowed).min(-1) > 30)[floor].mean() > 0.01
    assert abs(np.diff(plain[:, 10], axis=0)).max() <= 6


def test_up_z_stands_a_cad_model_upright(bench):
    upright = bench.render(block(bench, (1, 4, 2)))
    assert changed_share(bench.render(block(bench, (1, 2, 4)), "--up", "z"), upright) < 0.002
    assert changed_share(bench.render(block(bench, (1, 2, 4))), upright) > 0.05


def test_wireframe_and_points_draw_less_and_less(bench, pipeline):
    solid, lines, points = (
        model_mask(bench.render(block(bench), pipeline, "--draw", style, size="200x200")).sum()
        for style in ("solid", "wireframe", "points")
    )
    assert solid > 4 * lines > 40 * points > 0
