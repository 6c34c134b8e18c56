"""The finer points of 3MF's specification: layers, namespaces and the names of parts."""

import numpy as np
import pytest

from harness import assert_color, info_of
from packages import encoded, model_part, square_object, threemf
from test_packages import drawn

SQUARE_PLACES = ('p1="0" p2="1" p3="2"', 'p1="0" p2="2" p3="3"')
WHOLE = [(0, 0), (1, 0), (1, 1), (0, 1)]


def srgb(linear):
    return 1.055 * linear ** (1 / 2.4) - 0.055


def linear(encoded_share):
    return ((encoded_share + 0.055) / 1.055) ** 2.4


def colors(number, *values):
    return f'<m:colorgroup id="{number}">%s</m:colorgroup>' % "".join(
        f'<m:color color="{value}"/>' for value in values)


def texture(number, corners=WHOLE, style=""):
    coordinates = "".join(f'<m:tex2coord u="{u}" v="{v}"/>' for u, v in corners)
    return (f'<m:texture2d id="{number + 50}" path="/{number}.png" filter="nearest" {style}/>'
            f'<m:texture2dgroup id="{number}" texid="{number + 50}">{coordinates}'
            "</m:texture2dgroup>")


def layered(bench, resources, groups, choices, methods="", **images):
    multis = "".join(f'<m:multi pindices="{choice}"/>' for choice in choices)
    resources += (f'<m:multiproperties id="9" pids="{groups}" blendmethods="{methods}">{multis}'
                  "</m:multiproperties>")
    places = SQUARE_PLACES if len(choices) > 1 else ("", "")
    files = {name[-1] + ".png": encoded(rows) for name, rows in images.items()}
    return drawn(bench, "a.3mf",
                 threemf(resources + square_object(1, 'pid="9" pindex="0"', places), **files))


BASE = '<basematerials id="2"><base name="a" displaycolor="#FF0000"/></basematerials>'


@pytest.mark.parametrize("choice, expected", [
    ("0", (0, 1, 0)), ("0 1 7 7", (1, 0, 0)), ("0 2", (srgb(127 / 255), 0, srgb(128 / 255)))],
    ids=["missing is zero", "clear", "half clear"])
def test_an_upper_colour_is_mixed_in_linear_light(bench, choice, expected):
    resources = BASE + colors(3, "#00FF00", "#0000FF00", "#0000FF80")
    assert_color(layered(bench, resources, "2 3", [choice]), expected)


def test_a_texture_multiplies_a_colour(bench):
    picture = layered(bench, colors(3, "#FF80FF00") + texture(4), "3 4",
                      [f"0 {i}" for i in range(4)], "multiply", image4=[[(255, 128, 0)]])
    assert_color(picture, (1, srgb(linear(128 / 255) ** 2), 0))


def test_a_material_is_not_multiplied_but_shows_through(bench):
    picture = layered(bench, BASE + colors(3, "#0000FF"), "2 3", ["0 0"], "multiply")
    assert_color(picture, (0, 0, 1))


def test_a_texture_that_is_clear_all_over_hides_nothing(bench):
    picture = layered(bench, BASE + texture(4), "2 4", [f"0 {i}" for i in range(4)],
                      image4=[[(0, 255, 0, 0)]])
    assert_color(picture, (1, 0, 0))


def test_two_textures_keep_their_own_coordinates(bench):
    """The upper one is a small square in the middle, and does not repeat."""
    middle = texture(5, np.array(WHOLE) * 2 - 0.5, 'tilestyleu="none" tilestylev="none"')
    halves = [[(255, 0, 0)] * 16 + [(0, 0, 255)] * 16] * 32
    picture = layered(bench, texture(4) + middle, "4 5", [f"{i} {i}" for i in range(4)],
                      image4=halves, image5=[[(0, 255, 0)]])
    assert_color(picture[20:44, 20:44], (0, 1, 0))
    assert_color(picture[4:60, 4:12], (1, 0, 0))
    assert_color(picture[4:60, 52:60], (0, 0, 1))


def test_foreign_elements_and_attributes_are_passed_over(bench):
    square = square_object(1, 'x:type="other" x:name="wrong" name="right"').replace(
        "<vertices>", '<vertices><x:vertex x="9" y="9" z="9"/>')
    extra = '<notes xmlns="urn:notes"><object id="1"/><item objectid="7"/></notes>'
    build = '<x:item objectid="7"/><item x:transform="none" objectid="1"/>'
    info = info_of(bench.write("a.3mf", threemf(extra + square, build, 'xmlns:x="urn:acme"')))
    assert (info["size"], info["parts"]) == ([2, 2, 0], [{"name": "right", "triangles": 2}])


@pytest.mark.parametrize("stored", ["3D/T%C3%BCr%201.model", "3D/Tür 1.model"])
@pytest.mark.parametrize("named", ["/3D/T%C3%BCr%201.model", "/3D/Tür 1.model"])
def test_a_parts_name_may_be_percent_encoded(bench, stored, named):
    package = threemf("", f'<item p:path="{named}" objectid="1"/>',
                      **{stored: model_part(square_object())})
    assert info_of(bench.write("a.3mf", package))["triangles"] == 2
