"""Looking at a model in the real window: the camera, parts, sections and measures."""

import numpy as np
import pytest

from desktop import wait_for
from harness import changed_share, read_picture
from models import ball, box, obj
from test_inspecting import FLAT, covered, painted_cube, two_boxes

each_renderer = pytest.mark.parametrize(
    "how", ["--pipeline=shader", "--pipeline=fixed", "--limits=gma-950"])


def seen(window):
    window.settled()
    return read_picture(window.screenshot())


def assert_shows(window, bench, file, *options):
    assert changed_share(seen(window), bench.render(file, *options, size="400x300")) < 0.002


def walled_scene(bench):
    """A green ball on blue ground. A red wall stands to its right, within the camera's orbit."""
    def model(name, shape, color):
        bench.write(name, obj(shape))
        return f'<model file="{name}" diffuse="0 0 0" emission="{color}"/>'

    return bench.scene(
        '<camera position="0 2 10" target="0 1 0"/>' + model("b.obj", ball(1, (0, 1, 0)), "0 1 0")
        + model("w.obj", box((6, 0, -20), (7, 9, 20)), "1 0 0")
        + model("g.obj", box((-40, -0.1, -40), (40, 0, 40)), "0 0 1"))


def green_share(picture):
    return (picture[..., 1] > 200).mean()


@pytest.mark.slow
@pytest.mark.parametrize("options, keys, is_in_view",
                         [([], [], True), ([], ["F9"], False), (["--collisions=off"], [], False)])
@pytest.mark.parametrize("end", [(80, 150), (200, 60)], ids=["wall", "ground"])
def test_the_target_stays_in_view_unless_that_is_off(open_window, bench, end, options, keys,
                                                     is_in_view):
    window = open_window(walled_scene(bench), *options)
    window.key(*keys, "Home")
    window.drag((200, 150), end)
    assert (green_share(seen(window)) > 0.01) == is_in_view


@pytest.mark.slow
def test_zooming_out_for_long_ends_before_the_wall(open_window, bench):
    window = open_window(walled_scene(bench), "--orbit=90,5")
    before = green_share(seen(window))
    window.hold_until_it_stops("minus")
    window.xdotool("click", "--repeat", 20, 5)
    assert green_share(seen(window)) == pytest.approx(before, rel=0.3) and before > 0.01


def test_an_orthographic_camera_stays_above_the_ground(open_window, bench):
    window = open_window(walled_scene(bench))
    window.key("o")
    before = green_share(seen(window))
    window.drag((200, 150), (200, 60))
    assert green_share(seen(window)) == pytest.approx(before, rel=0.05)


def test_output_with_a_given_camera_goes_through_walls(bench):
    assert green_share(bench.render(walled_scene(bench), "--orbit=90,5")) == 0


def test_flying_stops_short_of_the_ground(open_window, bench):
    window = open_window(walled_scene(bench))
    window.key("f")
    window.settled()
    window.hold_until_it_stops("c")
    assert green_share(seen(window)) > 0.02


@each_renderer
def test_the_wheel_keeps_what_is_under_the_pointer_there(open_window, bench, how):
    window = open_window(two_boxes(bench), how, "--view=front", *FLAT)
    rows, columns = np.nonzero(covered(seen(window)))
    corner = columns.max() - 1, rows.min() + 1
    window.xdotool("mousemove", *corner, "click", "--repeat", 4, 4)
    after_rows, after_columns = np.nonzero(covered(seen(window)))
    assert (after_columns.max(), after_rows.min()) == pytest.approx(corner, abs=4)
    assert np.ptp(after_rows) > 1.4 * np.ptp(rows)


@pytest.mark.parametrize("button, place", [
    (4, (200, 150)), (4, (20, 20)), pytest.param(5, (200, 150), marks=pytest.mark.slow),
])
def test_the_wheel_never_ends_in_a_blank_picture(open_window, bench, button, place):
    window = open_window(painted_cube(bench), "--view=front", *FLAT)
    window.xdotool("mousemove", *place, "click", "--repeat", 60, "--delay", 5, button)
    assert 0.005 < covered(seen(window)).mean() < 0.99


def test_a_double_click_makes_that_point_the_pivot(open_window, bench):
    window = open_window(two_boxes(bench), "--view=front", *FLAT)
    assert not covered(seen(window))[150, 200]
    window.xdotool("mousemove", 280, 150, "click", "--repeat", 2, "--delay", 50, 1)
    assert covered(seen(window))[150, 200]
    window.drag((200, 150), (160, 170))
    assert covered(seen(window))[150, 200]


@pytest.mark.slow
def test_the_keypad_and_the_menu_give_the_standard_views(open_window, bench):
    cube = painted_cube(bench)
    window = open_window(cube)
    for key, view in [("KP_1", "front"), ("ctrl+KP_1", "back"), ("KP_3", "right"), ("KP_9", "left"),
                      ("KP_7", "top"), ("ctrl+KP_7", "bottom"), ("KP_0", "iso")]:
        window.key(key)
        assert_shows(window, bench, cube, "--view", view)
    window.choose_from_menu("View", 0)
    assert_shows(window, bench, cube, "--view=front")


def test_the_axis_marker_turns_with_the_view(open_window, bench):
    def side_of_red(window):
        corner = window.settled()[-110:, -110:]
        return np.nonzero(corner[..., 0] > corner[..., 1:].max(-1) + 60)[1].mean()

    window = open_window(bench.folder / "cube.obj", "--view=front", *FLAT, size=(640, 480))
    from_front = side_of_red(window)
    window.key("KP_9")
    assert side_of_red(window) < from_front - 20


@pytest.mark.slow
def test_a_key_steps_through_every_up_axis(open_window, bench):
    cube = painted_cube(bench)
    window = open_window(cube)
    for up in ["-y", "z", "-z", "x", "-x", "y"]:
        window.key("y")
        assert_shows(window, bench, cube, "--up", up)


@each_renderer
def test_parts_are_hidden_and_shown_alone_from_the_list(open_window, bench, how):
    model = two_boxes(bench)
    window = open_window(model, how)
    window.key("F2", "space")
    assert_shows(window, bench, model, how, "--hide=left")
    window.key("Next", "Prior", "Return")
    assert_shows(window, bench, model, how, "--hide=right")
    window.xdotool("mousemove", 300, 62, "click", 1)
    assert_shows(window, bench, model, how)


@each_renderer
def test_the_section_can_be_dragged(open_window, bench, how):
    model = bench.write("plate.obj", obj(box((0, 0, 0), (4, 2, 0.01))))
    window = open_window(model, how, "--up=y", "--view=front", *FLAT)
    window.key("F3")
    assert np.nonzero(covered(seen(window)))[1].max() == pytest.approx(200, abs=2)
    window.drag((200, 150), (260, 150))
    assert np.nonzero(covered(seen(window)))[1].max() == pytest.approx(260, abs=2)


@pytest.mark.parametrize("up", ["y", "-x"])
def test_two_clicks_measure_in_the_files_units(open_window, bench, up):
    model = bench.write("plate.obj", obj(box((1000, 0, 0), (1040, 30, 0.01))))
    window = open_window(model, "--up", up, "--view=front", *FLAT)
    rows, columns = np.nonzero(covered(seen(window)))
    window.key("F4")
    window.xdotool("mousemove", columns.min() + 2, rows.min() + 2, "click", 1,
                   "mousemove", columns.max() - 2, rows.max() - 2, "click", 1)
    wait_for(window.printed.read_text, "the distance")
    assert float(window.printed.read_text().split("Distance")[1].split()[0]) == 50


@pytest.mark.slow
@pytest.mark.parametrize("keys, option", [("F6", "--edges"), ("F7", "--floor=off"),
                                          ("F8", "--lighting=head"), ("F8 F8", "--lighting=none")])
def test_a_key_does_what_its_option_does(open_window, bench, keys, option):
    window = open_window(painted_cube(bench))
    window.key(*keys.split())
    assert_shows(window, bench, painted_cube(bench), option)


def test_the_menu_shows_what_is_switched_on(open_window, bench):
    def yellow_in_drawing_menu():
        window.settled()
        picture = window.open_submenu("Drawing")
        window.key("Escape")
        return (picture[..., 0] > picture[..., 2] + 100).sum()

    window = open_window(bench.folder / "cube.obj", size=(500, 480))
    before = yellow_in_drawing_menu()
    window.key("F6")
    assert yellow_in_drawing_menu() > before + 30
