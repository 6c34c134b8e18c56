"""Mesa's drivers for the Raspberry Pi, under QEMU. `make test-pi` runs these; nothing is drawn."""

import json

import pytest

from harness import ROOT, WORLDS, run

each_pi = pytest.mark.parametrize("pi", ["pi-3", "pi-4"])
LIGHTS = ['type="SPOT" posY="3" dirY="-1" cutoff="30"', 'type="POINT" posY="1.5" posX="1"',
          'type="DIRECTIONAL" dirX="1" dirY="1"', 'type="SPOT" posY="2" dirY="-1" cutoff="85"']


def run_on(pi, *arguments):
    return run(pi, *arguments, program=ROOT / "tests" / "oldgpu" / "pi")


def assert_draws(bench, pi, *arguments):
    """vc4 says so on standard error when it skips a draw."""
    done = run_on(pi, *arguments, "--pipeline=split", "--samples=1", "--size=64x48", "--output",
                  bench.folder / "out.png")
    complaints = [line for line in done.stderr.splitlines() if "wide shadow filter" not in line]
    assert (done.returncode, complaints) == (0, [])


@each_pi
def test_limits_imitates_it(pi):
    real, forced = (json.loads(done.stdout) for done in
                    (run_on(pi, "--gl-info", "--json"), run("--gl-info", "--json", "--limits", pi)))
    assert "V3D" in real["renderer"] and real["plan"]["shaders"] and real["plan"]["shadows"]
    assert (forced["capabilities"], forced["plan"]) == (real["capabilities"], real["plan"])


@each_pi
@pytest.mark.parametrize("arguments", [
    *WORLDS, "tea --softness=4", "tea --draw=wireframe", "room --shadows=single", "--lesson=4",
    "--lesson=6"])
def test_no_draw_is_skipped(bench, pi, arguments):
    assert_draws(bench, pi, *arguments.split())


@each_pi
@pytest.mark.parametrize("shadows", ["three-pass", "single", "off"])
def test_eight_lights_fit_with_every_map(bench, pi, shadows):
    bench.image("a.png", [[[9, 9, 9]] * 3] * 5)
    bench.image("holes.png", [[0, 255]])
    maps = " ".join(f'{name}="a.png"' for name in [
        "texture", "bumpMap", "specularMap", "ambientMap", "emissionMap", "reflectionMap"])
    scene = bench.scene(
        '<camera position="0 1 3"/><fog density="0.1"/><model command="box 99 99 99"/>'
        + "".join(f'<light {light} ambient="0.1 0.1 0.1" shadow="{shadow}"/>'
                  for light in LIGHTS for shadow in ("true", "false"))
        + "".join(f'<model command="sphere 1 8 8" specular="1 1 1" opacityMap="holes.png" '
                  f'opacity="{opacity}" {maps}/>' for opacity in (1, 0.5)))
    assert_draws(bench, pi, scene, "--shadows", shadows)
