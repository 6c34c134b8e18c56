"""The renderer against ray-traced pictures of the lighting model."""

import json
import re

import pytest

from harness import NO_FRAMEBUFFER_OBJECTS, ROOT, SANITIZED_PROGRAM, read_picture, wrong_share

PICTURES = ROOT / "tests" / "pictures"
CASES = json.loads((PICTURES / "cases.json").read_text())
SHADOW_CASES = [c for c in CASES if 'shadow="true"' in (PICTURES / c["file"]).read_text()]


def each(cases):
    return pytest.mark.parametrize("case", cases, ids=[case["picture"] for case in cases])


def check(bench, case, *options, scene=None, **how):
    truth = read_picture(PICTURES / case["picture"])
    got = bench.render(scene or PICTURES / case["file"], *case["flags"].split(), *options,
                       size="%dx%d" % truth.shape[1::-1], **how)
    assert wrong_share(got, truth) <= 0.002


@each(CASES)
def test_the_picture_is_right(bench, case):
    check(bench, case, program=SANITIZED_PROGRAM)


@each(SHADOW_CASES)
def test_shadows_are_right_without_framebuffer_objects(bench, case):
    check(bench, case, env=NO_FRAMEBUFFER_OBJECTS)


@each([case for case in SHADOW_CASES if "shader" in case["flags"]])
def test_shadows_are_right_in_a_single_pass(bench, case):
    check(bench, case, "--shadows=single")


@pytest.mark.slow
@pytest.mark.parametrize("card", ["radeon-x600", pytest.param("gma-4500", marks=pytest.mark.slow)])
@each(CASES)
def test_the_plan_for_a_small_card_draws_the_right_pixels(bench, case, card):
    check(bench, case, "--limits", card)


def scaled(text, factor):
    def times(match):
        return f'{match[1]}="{" ".join(str(float(n) * factor) for n in match[2].split())}"'

    text = re.sub(r'\b(position|target|height|pos[XYZ])="([^"]*)"', times, text)
    text = re.sub(r'attenuation="([^"]*)"', lambda m: f'attenuation="{float(m[1]) / factor}"', text)
    text = re.sub(r'density="([^"]*)"', lambda m: f'density="{float(m[1]) / factor}"', text)
    text = text.replace('file="', f'file="{PICTURES}/')
    return text.replace("</lights>", f'</lights><scale x="{factor}" y="{factor}" z="{factor}"/>')


@pytest.mark.slow
@pytest.mark.parametrize("factor", [1e-4, 1e4])
@each(SHADOW_CASES)
def test_shadows_are_right_at_any_scale(bench, case, factor):
    text = scaled((PICTURES / case["file"]).read_text(), factor)
    check(bench, case, scene=bench.write("scaled.xml", text))
