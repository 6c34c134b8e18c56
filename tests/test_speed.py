"""What makes Vitrine fast must leave its pictures alone. Nothing here is timed."""

import json
import shutil

import pytest

from desktop import wait_for
from harness import (FAULTY, FRONT_CAMERA, HEADLIGHT, PIPELINES, ROOT, SANITIZED_PROGRAM, assert_color,
                     changed_share, run)

BALL = '<model command="sphere 1 300 150" diffuse="0.9 0.4 0.1" %s/>'
SHEET = '<model command="plane 2 110"/>'
LIGHT = '<light type="POINT" posX="0.3" posY="0.4" posZ="%s"/>'


@pytest.mark.parametrize("body", [
    '<camera position="0 1 4"/>' + LIGHT % 5 + BALL % "",
    '<camera position="0 1 4"/>' + LIGHT % 5 + '<scale x="-1"/>' + BALL % "",
    '<camera position="0 0.9 0.9" target="0 1 0"/>' + LIGHT % 5 + BALL % "",
    '<camera position="0 0 0.5"/>' + LIGHT % 0 + BALL % "",
    '<camera position="0 1 4"/>' + LIGHT % 5 + BALL % 'opacityMap="half.png"',
    '<camera position="4 1 1" projection="ortho" height="3"/>' + LIGHT % 5 + '<scale y="0.3"/>' + BALL % "",
    '<camera position="0 -2 1"/><light type="DIRECTIONAL" dirY="-1"/>' + SHEET + '<translate y="3"/>' + BALL % "",
], ids=["outside", "mirrored", "close", "inside", "holes", "squashed", "back of a sheet"])
def test_culling_pieces_and_backs_of_a_large_solid_changes_nothing(bench, body):
    bench.image("half.png", [[[255] * 3] * 32 + [[0] * 3] * 32, [[0] * 3] * 32 + [[255] * 3] * 32])
    scene = bench.scene(body)
    culled, whole = (bench.render(scene, "--culling", way, size="96x96") for way in ("on", "off"))
    assert (whole[..., 0] > 60).mean() > 0.02 and changed_share(culled, whole) == 0


@pytest.mark.parametrize("pipeline", PIPELINES)
def test_clusters_draw_what_plain_triangles_do(bench, pipeline):
    """With two materials neither half of the ball is large enough to be cut into clusters."""
    run("--generate=sphere 1 160 80", "--output", bench.folder / "ball.obj", check=True)
    lines = (bench.folder / "ball.obj").read_text().splitlines(keepends=True)
    middle = len(lines) - sum(line.startswith("f ") for line in lines) // 2
    bench.write("same.mtl", "newmtl a\nKd 1 0.5 0\nKs 1 1 1\nnewmtl b\nKd 1 0.5 0\nKs 1 1 1\n")
    pictures = []
    for second in "ab":
        text = "".join(["mtllib same.mtl\nusemtl a\n", *lines[:middle], f"usemtl {second}\n", *lines[middle:]])
        pictures.append(bench.render(bench.write("halves.obj", text), "--pipeline", pipeline, "--culling=off",
                                     size="160x120"))
    assert (pictures[0][..., 0] > 150).mean() > 0.05 and changed_share(*pictures, tolerance=1) == 0


@pytest.mark.parametrize("copy", ["in another colour", "in another material", "in another file"])
def test_the_first_of_two_faces_in_one_place_still_wins_in_a_large_mesh(bench, copy):
    run("--generate=sphere 1 160 80", "--output", bench.folder / "ball.obj", check=True)
    lines = (bench.folder / "ball.obj").read_text().splitlines()
    places = [line for line in lines if line.startswith("v ")]
    faces = [[int(corner.split("/")[0]) - len(places) - 1 for corner in line.split()[1:]]
             for line in lines if line.startswith("f ")]

    def ball(color, step):
        return "".join([f"{place} {color}\n" for place in places] + [f"f {' '.join(map(str, face))}\n" for face in faces[::step]])

    in_another_file = copy == "in another file"
    second = ("usemtl none\n" if copy == "in another material" else "") + ball("0 1 0", 3)
    bench.write("first.obj", ball("1 0 0", 1) + ("" if in_another_file else second))
    bench.write("second.obj", second)
    picture = bench.render(bench.scene('<camera position="1 2 3"/>' + HEADLIGHT + '<model file="first.obj"/>'
                                       + '<model file="second.obj"/>' * in_another_file), size="128x128")
    assert (picture[..., 0] > 100).mean() > 0.1 and not picture[..., 1].any()


@pytest.mark.parametrize("options", ["--softness=12 --orbit=100,60", "--shadow-size=64", "--shadows=single",
                                     "--pipeline=split --orbit=-40,5"])
def test_the_floor_is_the_same_without_the_comparison_beside_the_shadow(bench, options):
    culled, whole = (bench.render(bench.folder / "cube.obj", *options.split(), "--culling", way, size="200x150")
                     for way in ("on", "off"))
    assert changed_share(culled, whole, tolerance=0) == 0


def test_running_out_of_display_lists_while_drawing_is_an_error(bench):
    out = bench.folder / "out.png"
    done = run("--generate=sphere 1 200 100", "--output", out, env={**FAULTY, "FAULT_MOST_LISTS": "20"})
    assert done.returncode == 1 and "out of graphics memory" in done.stderr and not out.exists()


@pytest.mark.slow
@pytest.mark.parametrize("lights, is_relayed", [(1, True), (8, False)])
def test_the_relay_changes_nothing_and_gives_way_to_many_lights(bench, lights, is_relayed):
    modern = {"MESA_GL_VERSION_OVERRIDE": "3.0", "MESA_GLSL_VERSION_OVERRIDE": "130"}
    if not json.loads(run("--gl-info", "--json", env=modern).stdout)["plan"]["relays_uniforms"]:
        pytest.skip("this driver has no use for the relay")
    scene = bench.scene(
        '<camera position="0 3 5"/><fog density="0.1" color="0 0 1"/>'
        + '<light type="SPOT" posX="2" posY="4" dirX="-0.5" dirY="-1" cutoff="30" exponent="3" attenuation="0.1"'
          ' quadratic="0.01" ambient="0.05 0 0"/>' * lights
        + '<model command="plane 6"/><translate y="1"/>'
        + '<model command="sphere 0.7 16 8" specular="1 1 0" shininess="300" emission="0 0.2 0" opacity="0.8"/>',
        ambient="0.3 0.2 0.1")
    shaders = shutil.copytree(ROOT / "shaders_glsl120", bench.folder / "shaders_glsl120")
    plain = bench.render(scene, "--shaders", shaders, "--shadows=single", env=modern)
    assert changed_share(plain, bench.render(scene, "--shadows=single", env=modern), tolerance=1) == 0

    relay = shaders / "relay.glsl"
    relay.write_text(relay.read_text().replace("light_model.ambient = vec4(1.0)", "light_model.ambient = vec4(0.0)"))
    spoiled = bench.render(scene, "--shadows=single", env={**modern, "VITRINE_DATA": str(bench.folder)})
    assert (changed_share(plain, spoiled) > 0) == is_relayed


def test_edited_shaders_need_know_no_economy_and_get_every_attribute(bench):
    bench.write("own/shadow.frag", "#version 120\n")
    bench.write("own/phong.vert", "#version 120\nvarying vec2 uv;\n"
                "void main() { gl_Position = ftransform(); uv = gl_MultiTexCoord0.st; }\n")
    bench.write("own/phong.frag", "#version 120\n#define LIGHT(i, kind)\nvarying vec2 uv;\n"
                "void main() { LIGHTS gl_FragColor = vec4(uv, 0.0, 1.0); }\n")
    scene = bench.scene(FRONT_CAMERA + '<light type="POINT" specular="0 0 0" shadow="false"/><model file="square.obj"/>')
    assert_color(bench.render(scene, "--shaders", bench.folder / "own")[16, 16], (0.25, 0.75, 0), tolerance=3)


@pytest.mark.slow
@pytest.mark.parametrize("card", ["none", "no-fbo", "gma-950"])
def test_a_sketch_is_like_the_picture_and_gives_way_to_it_at_rest(open_window, card):
    window = open_window("--generate=sphere 1 600 300", "--preview=always", f"--limits={card}", "--orbit=0,20",
                         program=SANITIZED_PROGRAM)
    rest = window.settled()
    sketches = []

    def sees_a_sketch():
        window.key("Right", "Home")
        sketches.append(window.grab())
        return changed_share(rest, sketches[-1]) > 0 and changed_share(rest[:250], sketches[-1][:250], 40) < 0.02

    wait_for(sees_a_sketch, "a sketch")
    assert changed_share(rest, window.settled()) == 0
    assert window.quit() == (0, "")


@pytest.mark.slow
def test_a_key_interrupts_a_slow_frame_and_nothing_is_left_half_drawn(open_window, bench):
    """While the flag is there, a full frame would take minutes."""
    arguments = ["--generate=sphere 1 800 400", "--preview=always"]
    flag = bench.write("flag", "")
    window = open_window(*arguments, env={**FAULTY, "FAULT_STALL": str(flag)}, settles=False)
    wait_for(lambda: window.grab()[150, 200].min() > 100, "a sketch")
    calls = flag.stat().st_size
    wait_for(lambda: flag.stat().st_size > calls + 30, "the full frame to be under way")
    sketch = window.grab()
    window.key("h")
    wait_for(lambda: changed_share(sketch, window.grab()) > 0.2, "the help")
    window.key("h")
    flag.unlink()
    rest = window.settled()
    assert changed_share(rest, sketch) > 0 and window.quit() == (0, "")
    assert changed_share(rest, open_window(*arguments).settled(), 0) == 0


def test_images_that_are_decoded_together_stay_with_their_materials(bench):
    library, model = "", "mtllib all.mtl\nvt 0 0\n"
    for i in range(8):
        bench.image(f"{i}.png", [[[30 * i, 255 - 30 * i, 0]]])
        library += f"newmtl m{i}\nillum 0\nmap_Kd {i}.png\n"
        x = i / 4 - 1
        model += f"usemtl m{i}\nv {x} -1 0\nv {x + 0.25} -1 0\nv {x + 0.25} 1 0\nv {x} 1 0\nf -4/1 -3/1 -2/1 -1/1\n"
    bench.write("all.mtl", library)
    bench.write("stripes.obj", model)
    picture = bench.render(bench.scene(FRONT_CAMERA + '<model file="stripes.obj"/>'))
    assert picture[32, 4::8].tolist() == [[30 * i, 255 - 30 * i, 0] for i in range(8)]


def test_objects_that_share_a_mesh_keep_their_own_looks(bench, pipeline):
    """GL's state is left as it is between surfaces that are alike."""
    looks = ["", "", 'diffuse="1 0 0"', ""]
    squares = "".join(f'<group><translate x="{i / 2 - 0.75}"/><scale x="0.25"/><model file="square.obj" {look}/></group>'
                      for i, look in enumerate(looks))
    picture = bench.render(bench.scene(FRONT_CAMERA + HEADLIGHT + squares), pipeline)
    for x, look in zip(range(8, 64, 16), looks):
        assert_color(picture[32, x], (1, 0, 0) if look else (0.8, 0.8, 0.8))


@pytest.mark.parametrize("has_display", [False, True])
def test_the_benchmark_reports_what_it_drew(bench, display, has_display):
    done = run(bench.folder / "cube.obj", "--benchmark=3", "--size=80x60", "--json",
               env={"DISPLAY": display} if has_display else {})
    result = json.loads(done.stdout)
    assert (done.returncode, result["window"], result["size"], result["frames"]) == (0, has_display, [80, 60], 3)
    assert result["fps"] * result["frame_ms"] == pytest.approx(1000, rel=0.02)
    assert run("--benchmark=3", "--info").returncode == run("--benchmark=0").returncode == 2
