"""What the lessons' exercises say will happen, wherever a picture can show it."""

import json

import numpy as np
import pytest

from harness import assert_color, changed_share, run

WIDTH, HEIGHT = 400, 280
INSET = np.s_[HEIGHT - 100:, WIDTH - 150:]
LEFT, RIGHT = np.s_[:, :WIDTH // 2], np.s_[:, WIDTH // 2:]


@pytest.fixture
def draw(bench):
    def picture(lesson, values="", *options):
        return bench.render(f"--lesson={lesson}", "--no-panels", f"--set={values}", *options,
                            size=f"{WIDTH}x{HEIGHT}")

    return picture


def where(picture, channel, margin=60):
    """The pixels in which that channel stands out."""
    return picture[..., channel] > np.delete(picture, channel, -1).max(-1) + margin


def is_color(picture, color):
    return abs(picture - np.multiply(color, 255)).max(-1) < 3


@pytest.mark.slow
@pytest.mark.parametrize("lesson, one, other, tolerance", [
    (1, "angle=90 order=move-then-turn", "angle=90 x=0 z=-1.2", 0),
    (1, "order=translate-first", "order=turn-then-move", 0),
    (1, "angle=0 sx=-1", "angle=180", 0.002),
    (5, "level=5 magnify=GL_NEAREST", "level=5 s=5 t=9", 0),
    (6, "way=single", "way=three-pass", 0.0005),
    (6, "pass=lit", "pass=all", 0),
    (7, "source=GL_ONE destination=GL_ONE", "source=GL_ONE destination=GL_ONE order=unsorted", 0),
    (7, "source=GL_ZERO destination=GL_SRC_COLOR",
     "source=GL_ZERO destination=GL_SRC_COLOR order=unsorted", 0),
    *[(7, "test=GL_ALPHA_TEST", f"test=GL_ALPHA_TEST order={order}", 0.0005)
      for order in ("triangle", "object", "unsorted")],
    (3, "kind=directional", "kind=directional attenuation=2", 0),
    (12, "near=0.001", "near=1", 0.001),
    (12, "near=0.0001 gap=0.2", "gap=0.2", 0.005),
    (12, "near=0.0001 offset=-10", "", 0.005),
    (13, "culling=glEnable front=GL_CW face=GL_FRONT", "culling=glEnable", 0),
])
def test_these_two_are_said_to_look_the_same(draw, lesson, one, other, tolerance):
    assert changed_share(draw(lesson, one), draw(lesson, other)) <= tolerance


def test_without_the_pop_the_tray_goes_up_to_the_ball(draw):
    def height_of_tray(values):
        return np.median(np.nonzero(where(draw(1, values)[:, 210:], 1, 30))[0])

    assert height_of_tray("pops=0") < height_of_tray("pops=1") - 80


def test_only_the_frustums_ratio_to_near_counts(draw):
    first = draw(2)[INSET]
    assert changed_share(first, draw(2, "near=3")[INSET]) > 0.1
    assert changed_share(first, draw(2, "near=3 width=1.2 height=0.8")[INSET]) < 0.002
    assert changed_share(*(draw(2, f"projection=gluPerspective near={near}")[INSET]
                           for near in (1.5, 3))) < 0.002
    assert changed_share(first[::-1, ::-1], draw(2, "uy=-1")[INSET]) < 0.01


def test_ortho_starts_with_the_teapot_the_same_size(draw):
    frustum, ortho = (where(draw(2, f"projection={name}")[INSET], 0, 30).sum()
                      for name in ("glFrustum", "glOrtho"))
    assert ortho == pytest.approx(frustum, rel=0.15)


def test_culling_keeps_a_teapot_that_is_then_clipped(draw):
    kept, culled = (where(draw(2, f"far={far}"), 1, 30) for far in (6.5, 6))
    assert kept.sum() > 30 and not kept[INSET].any() and not culled.any()


def test_at_the_highlight_both_cosines_are_one(bench, draw):
    row, column = np.unravel_index(np.argmax(draw(3)[110:190, 140:260, 2]), (80, 120))
    done = run("--lesson=3", "--no-panels", f"--size={WIDTH}x{HEIGHT}", "--json",
               f"--probe={140 + column},{110 + row}")
    reading = json.loads(done.stdout)
    assert min(reading["cosines_1"][1:]) > 0.99
    assert reading["formula"] == pytest.approx(reading["shader"], abs=0.02)


def test_outside_the_cone_only_ambient_is_left(draw):
    spout = np.s_[120:130, 305:320]
    assert draw(3, "kind=spot cutoff=10 ambient=0")[spout].max(-1).min() == 0
    assert draw(3, "kind=spot cutoff=10")[spout].min() > 15


def test_the_spot_needs_a_vertex_only_in_the_fixed_pipeline(draw):
    pictures = [draw(4, f"cutoff=5 detail={detail}")[150:, :, 0] > 120 for detail in (3, 4, 5, 6)]
    assert [picture[LEFT].any() for picture in pictures] == [False, True, False, True]
    assert len({picture[RIGHT].sum() for picture in pictures}) == 1 and pictures[0][RIGHT].any()


def test_blinn_needs_four_times_the_shininess(draw):
    def highlight(values):
        return (draw(4, f"pipeline=shader detail=96 {values}")[:120, 150:250, 0] > 170).sum()

    phong = highlight("shininess=20")
    assert highlight("shininess=20 highlight=Blinn") > 3 * phong
    assert highlight("shininess=80 highlight=Blinn") == pytest.approx(phong, rel=0.25)


def test_the_pipelines_differ_only_at_the_spots_edge(draw):
    picture = draw(4, "pipeline=difference detail=96 highlight=Blinn")
    assert 0.002 < (picture.max(-1) > 40).mean() < 0.04 and picture[150:250, 100:300].max() < 20


def test_mipmaps_matter_only_far_off_and_the_last_is_the_mean(draw):
    plain, mipmapped = draw(5, "minify=GL_LINEAR"), draw(5)
    assert changed_share(plain[230:], mipmapped[230:]) < 0.001
    assert changed_share(plain[75:95], mipmapped[75:95]) > 0.2
    red = np.mean(np.hypot(*(np.mgrid[:32, :32] - 7.5)) < 5.5)
    mean = (red * np.array((0.85, 0.25, 0.15)) + 0.5 * np.array((0.15, 0.25, 0.45))
            + (0.5 - red) * np.array((0.93, 0.9, 0.82)))
    assert_color(draw(5, "level=5 density=0")[250, 100], mean, 5)


def test_too_little_bias_gives_acne_and_too_much_takes_the_shadows(draw):
    def dark_share(values):
        return (draw(6, f"pass=mask filter=GL_NEAREST {values}")[:180].max(-1) < 20).mean()

    assert dark_share("bias=0") > 1.8 * dark_share("") > 1.8 * 2 * dark_share("bias=30")


def test_only_exact_order_is_right_on_both_sides_of_the_crossing(draw):
    exact = draw(7)
    assert all(changed_share(exact, draw(7, f"order={order}")) > 0.01
               for order in ("triangle", "object", "unsorted"))
    assert where(exact, 1, 40).any() and (where(exact, 0, 40) & (exact[..., 1] > 90)).any()


def test_the_alpha_test_keeps_what_exceeds_the_threshold(draw):
    panes = [(1, 0.1, 0.1), (0.1, 0.9, 0.2), (0.15, 0.35, 1)]
    for threshold, kept in [(0.5, [True, True, True]), (0.65, [False, False, True])]:
        picture = draw(7, f"test=GL_ALPHA_TEST threshold={threshold}")
        assert [is_color(picture, pane).any() for pane in panes] == kept


def test_a_triangles_middle_is_a_third_of_each_colour_and_spare_vertices_are_dropped(draw):
    def filled(values):
        return (draw(9, values).sum(-1) > 250).sum()

    assert_color(draw(9, "x0=0 y0=1 x1=-1 y1=-0.5 x2=1 y2=-0.5")[140, 200], [1 / 3] * 3, 3)
    assert filled("count=5") == pytest.approx(filled(""), rel=0.02)
    assert filled("count=6") > 1.5 * filled("")


@pytest.mark.parametrize("values", ["", "fov=70 angle=-60 z=0.6", "x=0 y=0"])
def test_the_cross_that_is_placed_by_hand_is_on_the_tip(draw, values):
    inset = draw(10, values)[INSET]
    rows, columns = np.nonzero(inset.min(-1) == 255)
    cross = np.median(rows), np.median(columns)
    pyramid = np.argwhere((inset.max(-1) > 60) & (inset.min(-1) < 255))
    assert np.hypot(*(pyramid - cross).T).min() < 4 and pyramid[:, 0].min() >= cross[0] - 1
    assert "x=0" not in values or cross == pytest.approx((50, 75), abs=1)


@pytest.mark.parametrize("w", [1, 3])
def test_the_far_corner_counts_for_one_over_w(draw, w):
    picture = draw(11, f"pixels=128 w={w} ax=-0.8 ay=-0.8 cx=-0.8 cy=0.8")
    red, _, blue = picture[140, 200 - round(0.8 * 124) + 3]
    assert blue / (red + blue) == pytest.approx(1 / (w + 1), abs=0.03)


def test_depth_fights_at_a_small_near_and_is_spent_close_by(draw):
    def poster(values):
        return is_color(draw(12, values), (0.95, 0.25, 0.2)).sum()

    assert poster("near=0.0001") < 0.8 * poster("")
    assert where(draw(12, "test=glDisable"), 1).sum() < 0.6 * where(draw(12), 1).sum()
    assert draw(12, "shown=depth").min() < 215 and draw(12, "shown=depth near=0.01").min() >= 254


def test_culling_goes_by_winding_alone(draw):
    def outline(values, *options):
        return ~is_color(draw(13, values, *options), (0.2, 0.23, 0.3))

    whole, culled = outline(""), outline("culling=glEnable")
    assert culled.sum() < 0.95 * whole.sum() and (outline("shading=GL_FLAT") == whole).all()
    assert not where(draw(13, "culling=glEnable", "--orbit=180,10"), 1, 10).any()
    mended = outline("culling=glEnable mirror=-1 front=GL_CW")[:, ::-1]
    assert (mended != culled)[:, 170:].mean() < 0.003
    assert (outline("culling=glEnable mirror=-1")[:, ::-1] != culled)[:, 170:].mean() > 0.02


def test_the_point_that_is_found_by_hand_is_on_the_curve(draw):
    def point(values):
        picture = draw(14, values, "--orbit=0,0")
        rows, columns = np.nonzero(picture.min(-1) == 255)
        return picture, np.median(rows), np.median(columns)

    _, row, _ = point("y1=2 y2=2 t=0.5")
    assert 0.9 + (140 - row) / 140 * 7.81 * np.tan(np.radians(17)) == pytest.approx(1.5, abs=0.04)
    for values, is_on in [("", True), ("steps=2 t=0.5", True), ("steps=2 t=0.25", False)]:
        picture, row, column = point(values)
        near = picture[int(row) - 7:int(row) + 8, int(column) - 7:int(column) + 8]
        assert is_color(near, (0.9, 0.5, 0.15)).any() == is_on


def test_the_ball_is_squashed_with_the_teapot(draw):
    def ball(values):
        return np.argwhere(where(draw(1, values)[:, 250:], 2, 70))

    whole, squashed = ball(""), ball("sy=0.5")
    assert np.ptp(squashed[:, 0]) < 0.75 * np.ptp(whole[:, 0])
    assert squashed[:, 0].mean() > whole[:, 0].mean() + 35


def test_the_signs_coordinates_choose_and_mirror_the_image(draw):
    def red_disc(values):
        picture = draw(5, f"density=0 wrap=GL_CLAMP_TO_EDGE {values}")[:150, :200]
        return np.argwhere(where(picture, 0, 70))

    whole, quarter, mirrored = (red_disc(v) for v in ("", "right=0.5 top=0.5", "left=1 right=0"))
    assert len(quarter) == pytest.approx(4 * len(whole), rel=0.2)
    assert mirrored[:, 1].mean() > whole[:, 1].mean() + 30


def test_a_clamped_floor_has_only_the_edges_texels_far_out(draw):
    assert where(draw(5)[170:, :140], 0, 70).any()
    assert not where(draw(5, "wrap=GL_CLAMP_TO_EDGE")[170:, :140], 0, 70).any()


def test_glass_that_writes_depth_hides_what_is_drawn_behind_it_later(draw):
    blended, written = (draw(7, f"order=unsorted writes={w}") for w in ("GL_FALSE", "GL_TRUE"))
    red = 0.6 * np.array((1, 0.1, 0.1)) + 0.4 * np.array((0.2, 0.23, 0.3))
    blue_over_red = 0.7 * np.array((0.15, 0.35, 1)) + 0.3 * red
    assert is_color(blended, blue_over_red).any() and not is_color(written, blue_over_red).any()
    # Before the blue pane is drawn, which would tint the green one.
    blended, written = (draw(7, f"order=unsorted pieces=6 writes={w}")
                        for w in ("GL_FALSE", "GL_TRUE"))
    green_over_red = 0.55 * np.array((0.1, 0.9, 0.2)) + 0.45 * red
    assert 0 < is_color(written, green_over_red).sum() < is_color(blended, green_over_red).sum() / 2


def test_inward_normals_change_the_light_and_not_the_culling(draw):
    out, inward = (draw(13, f"culling=glEnable outward={way}")[130:, 200:] for way in (1, -1))
    assert (is_color(out, (0.2, 0.23, 0.3)) == is_color(inward, (0.2, 0.23, 0.3))).all()
    assert inward[..., 0].mean() < out[..., 0].mean() - 10


def test_lifting_the_middle_rows_leaves_the_front_edge(draw):
    def lowest_in_each_column(values):
        patch = where(draw(14, f"shape=patch {values}", "--orbit=0,40"), 0, 20)[:, 120:280]
        return HEIGHT - patch[::-1].argmax(0)

    assert (lowest_in_each_column("lift=0") == lowest_in_each_column("lift=1")).all()
