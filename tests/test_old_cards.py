"""Mesa's real drivers for four old cards, on a mock kernel. Their verdicts are real; nothing is drawn."""

import json

import pytest

from harness import BUILD, ROOT, WORLDS, run

CARDS = ["radeon-x600", "radeon-x1600", "gma-950", "gma-4500"]
PICTURE_SCENES = sorted((ROOT / "tests" / "pictures").glob("*.xml"))
SLOW_CARDS = ["radeon-x1600", "gma-4500"]
each_card = pytest.mark.parametrize(
    "card", [pytest.param(card, marks=[pytest.mark.slow] if card in SLOW_CARDS else []) for card in CARDS])


def run_on(card, *arguments):
    return run(card, BUILD / "vitrine", *arguments, program=ROOT / "tests" / "oldgpu" / "run",
               env={"MOCK_KERNEL": str(BUILD / "tests" / "oldgpu" / "mock_kernel.so")})


def assert_draws(bench, card, *arguments):
    """Split view runs both pipelines. A complaint, a GL error or a fallback would be a message."""
    done = run_on(card, *arguments, "--pipeline=split", "--samples=1", "--size=64x48", "--output", bench.folder / "out.png")
    assert (done.returncode, done.stderr) == (0, "")


@each_card
def test_the_card_keeps_shaders_and_shadows_and_limits_imitates_it(card):
    real = json.loads(run_on(card, "--gl-info", "--json").stdout)
    assert "llvmpipe" not in real["renderer"] and real["plan"]["shaders"] and real["plan"]["shadows"]
    assert all("soft" in loss for loss in real["dropped"])
    forced = json.loads(run("--gl-info", "--json", "--limits", card).stdout)
    assert (forced["capabilities"], forced["plan"]) == (real["capabilities"], real["plan"])


@each_card
@pytest.mark.parametrize("scene", WORLDS + PICTURE_SCENES, ids=lambda scene: getattr(scene, "stem", scene))
def test_the_scene_draws_without_complaint(bench, card, scene):
    assert_draws(bench, card, scene)


@pytest.mark.slow
@each_card
@pytest.mark.parametrize("options", ["--specular=phong --shadows=single", "--specular=blinn --shadows=three-pass"])
def test_every_map_under_every_kind_of_light_fits_at_once(bench, card, options):
    bench.image("a.png", [[[9, 9, 9]] * 3] * 5)
    bench.image("holes.png", [[0, 255]])
    maps = " ".join(f'{name}="a.png"' for name in
                    ("texture", "bumpMap", "specularMap", "ambientMap", "emissionMap", "reflectionMap"))
    lights = ['type="SPOT" posY="3" dirY="-1" cutoff="30"', 'type="SPOT" posY="2" dirY="-1" cutoff="85"',
              'type="DIRECTIONAL" dirX="1" dirY="1"', 'type="SPOT" posY="2" dirY="-1"']
    scene = bench.scene(
        '<camera position="0 1 3"/><fog density="0.1"/><model command="box 99 99 99"/>' +
        "".join(f'<light {light} ambient="0.1 0.1 0.1" shadow="{shadow}"/>' for light in lights for shadow in ("true", "false")) +
        "".join(f'<model command="sphere 1 8 8" specular="1 1 1" opacityMap="holes.png" opacity="{opacity}" {maps}/>' for opacity in (1, 0.5)))
    assert_draws(bench, card, scene, *options.split())


def test_a_filter_that_does_not_fit_is_mentioned(bench):
    done = run_on("gma-950", bench.folder / "cube.obj", "--softness=4", "--output", bench.folder / "a.png")
    assert done.returncode == 0 and "wide shadow filter does not fit" in done.stderr
    assert "soft shadow edges" in run_on("gma-950", "--gl-info").stdout


@pytest.mark.slow
@pytest.mark.parametrize("card", ["radeon-x600", "gma-950"])
@pytest.mark.parametrize("lesson", range(1, 15))
def test_the_lessons_run_on_the_small_cards(bench, card, lesson):
    assert_draws(bench, card, "--lesson", lesson, *(["--set=pass=mask"] if lesson == 6 else []))
