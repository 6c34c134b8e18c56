"""Projects of PrusaSlicer, Bambu Studio, OrcaSlicer and Cura."""

import json

import numpy as np
import pytest

from harness import SANITIZED_PROGRAM, assert_color, changed_share, info_of, run
from packages import threemf
from projects import bambu, cube, cura_files, cura_settings, item, mesh_object, prusa
from test_packages import drawn, refusal
from test_window_inspecting import assert_shows, seen

RED, BLUE, GREEN, YELLOW = (1, 0, 0), (0, 0, 1), (0, 1, 0), (1, 1, 0)
SOLID = "normal_part"
TRIANGLE = np.array([[(-1, -1, 0), (1, -1, 0), (-1, 1, 0)]], float)


def names(info, kind="parts"):
    return [entry["name"] for entry in info[kind]]


def colors(info):
    return [tuple(material["diffuse"]) for material in info["materials"]]


def warned(bench, project):
    done = run("--info", "--json", bench.write("a.3mf", project), program=SANITIZED_PROGRAM)
    assert done.returncode == 0
    return json.loads(done.stdout), done.stderr


def test_a_part_takes_its_own_filament_or_else_its_objects(bench):
    parts = [("lid", SOLID, 0, cube()), ("knob", SOLID, 3, cube((2, 0, 0)))]
    info = info_of(bench.write("a.3mf", bambu([("jar", 2, parts)])))
    assert (names(info), colors(info)) == (["lid", "knob"], [BLUE, GREEN])


def test_parts_have_their_objects_name_where_there_are_several(bench):
    objects = [("jar", 1, [("lid", SOLID, 0, cube()), ("knob", SOLID, 0, cube())]),
               ("spoon", 1, [("spoon.stl", SOLID, 0, cube())])]
    assert names(info_of(bench.write("a.3mf", bambu(objects)))) == ["jar/lid", "jar/knob", "spoon"]


def test_prusas_volumes_are_runs_of_one_mesh_in_every_instance(bench):
    volumes = [("arm", "ModelPart", 0, cube()), ("brace", "SupportEnforcer", 0, cube(side=9)),
               ("pin", "ModelPart", 2, cube((2, 0, 0)))]
    copy = '<object id="2"><components><component objectid="1"/></components></object>'
    info = info_of(bench.write("a.3mf", prusa(volumes, item(1) + item(2, y=5), more=copy,
                                              extruder_colour='"";"#00FF00"')))
    assert info["parts"] == [{"name": "arm", "triangles": 24}, {"name": "pin", "triangles": 24}]
    assert (colors(info), info["size"], info["volume"]) == ([RED, GREEN], [3, 6, 1], 4)


@pytest.mark.parametrize("role", ["anti_overhang_mesh", "cutting_mesh", "infill_mesh"])
def test_curas_objects_have_their_extruders_material(bench, role):
    objects = (mesh_object(1, cube(), 'name="pot"',
                           inside=cura_settings(extruder_nr=1, **{role: False}))
               + mesh_object(2, cube(side=5), inside=cura_settings(**{role: True})))
    info = info_of(bench.write("a.3mf", threemf(objects, item(1) + item(2), **cura_files())))
    assert (names(info), colors(info), info["volume"]) == (["pot"], [BLUE], 1)


# Points of the triangle, as rows and columns of the picture.
FIRST, SECOND, THIRD, MIDDLE = (58, 5), (60, 50), (13, 3), (40, 23)


@pytest.mark.parametrize("code, expected", [
    ("8", [BLUE] * 4), ("0C", [GREEN] * 4), ("1C", [YELLOW] * 4),
    ("80C1C03", [BLUE, GREEN, YELLOW, RED]),  # into four
    ("80C1", [None, BLUE, GREEN, None]),  # from the first corner
    ("80C5", [GREEN, None, BLUE, None]),  # from the second
    ("80C1C2", [BLUE, None, YELLOW, None]),  # the first corner cut off
])
@pytest.mark.parametrize("slicer", ["bambu", "prusa"])
def test_a_painted_triangle_is_cut_as_its_code_says(bench, slicer, code, expected):
    project = (bambu([("a", 1, [("a", SOLID, 0, TRIANGLE, code)])]) if slicer == "bambu"
               else prusa([("a", "ModelPart", 0, TRIANGLE)], paint=[code]))
    picture = drawn(bench, "a.3mf", project)
    for point, color in zip([FIRST, SECOND, THIRD, MIDDLE], expected):
        if color:
            assert_color(picture[point], color)


def test_a_painted_solid_stays_closed_and_keeps_its_name(bench):
    paint = ["884830003", "", "841", "8046"]
    project = bambu([("die", 1, [("a", SOLID, 0, cube(side=2), *paint)])])
    info = info_of(bench.write("a.3mf", project))
    assert (info["volume"], info["area"], names(info)) == (8, 24, ["die"])
    assert info["triangles"] > 20 and colors(info) == [RED, BLUE]


@pytest.mark.parametrize("code", ["3", "xyz", "FFFFFFFFFFFFFFFFFFFFC", "1" * 500])
def test_damaged_paint_costs_a_warning(bench, code):
    info, says = warned(bench, bambu([("a", 1, [("a", SOLID, 0, cube(), code)])]))
    assert "object_1.model:3: warning: the triangle's paint is damaged" in says
    assert info["volume"] == pytest.approx(1)


def with_aid(kind):
    return bambu([("pot", 1, [("pot", SOLID, 0, cube()), ("box", kind, 0, cube(side=1.2))])])


@pytest.mark.parametrize("kind", ["modifier_part", "support_blocker", "support_enforcer"])
def test_aids_are_neither_measured_nor_drawn(bench, kind):
    plain = bench.write("plain.3mf", bambu([("pot", 1, [("pot", SOLID, 0, cube())])]))
    aided = bench.write("aided.3mf", with_aid(kind))
    assert {**info_of(aided), "file": ""} == {**info_of(plain), "file": ""}
    assert changed_share(bench.render(aided), bench.render(plain), 0) == 0


def test_a_negative_volume_is_said_not_to_be_cut_out(bench):
    info, says = warned(bench, with_aid("negative_part"))
    assert info["volume"] == 1 and "the negative volume 'box' is not cut out" in says


def test_the_window_can_show_an_aid_as_tinted_glass(open_window, bench):
    window = open_window(bench.write("a.3mf", with_aid("modifier_part")),
                         program=SANITIZED_PROGRAM)
    before = seen(window)[150, 200]
    window.key("F2", "Down", "space")
    red, green, blue = seen(window)[150, 200]
    assert before[1] < 30 and red > green + 40 and green > blue + 20
    assert window.quit() == (0, "")


def three_plates(bench):
    """The second is empty, and the third has another instance of the first's object too."""
    objects = [("lid", 1, [("a", SOLID, 0, cube(side=10))]),
               ("base", 2, [("b", SOLID, 0, cube(side=20))])]
    build = item(1) + item(2, 600) + item(1, 625)
    return bench.write("a.3mf", bambu(objects, build, [[(1, 0)], [], [(2, 0), (1, 1)]]))


def test_info_measures_all_plates_or_the_one_asked_for(bench):
    project = three_plates(bench)
    assert (info_of(project)["size"], info_of(project)["plates"]) == ([635, 20, 20], 3)
    third = json.loads(run("--info", "--json", "--plate=3", project).stdout)
    assert (third["size"], names(third)) == ([35, 20, 20], ["base", "lid"])
    assert "plate 2 is empty" in run("--info", "--plate=2", project).stderr
    assert "there is no plate 4; it has 3" in run("--info", "--plate=4", project).stderr


def test_the_camera_opens_on_the_first_plate(bench):
    project = three_plates(bench)
    assert changed_share(bench.render(project, size="200x150"),
                         bench.render(project, "--plate=1", size="200x150")) < 0.002


def test_the_window_steps_through_the_plates_and_keeps_its_own_on_reload(open_window, bench):
    project = three_plates(bench)
    window = open_window(project, program=SANITIZED_PROGRAM)
    window.key("ctrl+p")
    assert_shows(window, bench, project, "--plate=3")
    window.key("F5")
    assert_shows(window, bench, project, "--plate=3")
    window.key("ctrl+p")
    assert 0 < (np.ptp(seen(window), axis=-1) > 80).mean() < 0.01
    window.key("ctrl+p")
    assert_shows(window, bench, project, "--plate=1")
    assert window.quit() == (0, "")


@pytest.mark.parametrize("version, plates", [("2.9.2", 3), ("2.8.1", None)])
def test_prusas_beds_are_plates(bench, version, plates):
    build = item(1, 125, 105) + item(1, 470, 105) + item(1, 125, 410)
    project = prusa([("a", "ModelPart", 0, cube())], build, version=version)
    assert info_of(bench.write("a.3mf", project)).get("plates") == plates


@pytest.mark.parametrize("file, text", [("model_settings", "<config>\n<object></config>"),
                                        ("project_settings", "{\n,")])
def test_damaged_settings_cost_a_warning(bench, file, text):
    project = bambu([("a", 1, [("a", SOLID, 0, cube())])], **{f"Metadata/{file}.config": text})
    info, says = warned(bench, project)
    assert info["triangles"] == 12 and f"{file}.config:2: warning: its" in says


def test_a_project_of_aids_alone_has_nothing_to_show(bench):
    project = bambu([("a", 1, [("a", "modifier_part", 0, cube())])])
    assert "nothing to show" in refusal(bench, "a.3mf", project)
