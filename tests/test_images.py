"""Images in every format and depth that is promised, as real encoders write them."""

import subprocess

import numpy as np
import pytest
from PIL import Image

from harness import FRONT_CAMERA, SANITIZED_PROGRAM, assert_color, run

# Odd sizes, for the padding of rows. Four blocks, which no flip or swap of channels leaves alike.
WIDTH, HEIGHT = 37, 34
COLORS = [(200, 40, 40), (40, 200, 90), (40, 90, 200), (170, 170, 170)]
PRIMARIES = [(255, 0, 0), (0, 255, 0), (0, 0, 255), (255, 255, 0)]
GREYS = [(level,) * 3 for level in (0, 85, 170, 255)]
BITS = [(level,) * 3 for level in (255, 0, 0, 0)]
# The last block is half clear, and is drawn on black.
CLEAR = [(*color, 255) for color in COLORS[:3]] + [(200, 100, 50, 128)]
CLEAR_GREYS = [(*grey, 255) for grey in GREYS[:3]] + [(200, 200, 200, 128)]
FLOAT = "-define quantum:format=floating-point -compress zip"

MAGICK = [
    *[("png", GREYS, f"-define png:color-type=0 -define png:bit-depth={n}") for n in (2, 4, 8, 16)],
    ("png", BITS, "-define png:color-type=0 -define png:bit-depth=1"),
    *[("png", COLORS, f"-define png:color-type=3 -define png:bit-depth={n}") for n in (2, 4, 8)],
    *[("png", blocks, f"-define png:color-type={kind} -define png:bit-depth={n} -interlace {lace}")
      for kind, blocks in [(2, COLORS), (4, CLEAR_GREYS), (6, CLEAR)] for n in (8, 16)
      for lace in ("none", "png")],
    ("png", CLEAR, ""),
    *[("jpg", COLORS, f"-quality 98 {how}") for how in
      ["", "-sampling-factor 2x2", "-sampling-factor 2x1", "-interlace plane", "-colorspace cmyk"]],
    ("jpg", GREYS, "-type grayscale"),
    *[("tga", blocks, f"-orient {corner} {flip} -type {kind} -compress {packing}")
      for kind, blocks in [("truecolor", COLORS), ("truecoloralpha", CLEAR), ("palette", COLORS),
                           ("grayscale", GREYS)]
      for packing, corner, flip in [("none", "top-left", ""), ("rle", "bottom-left", "-flip")]],
    ("tga", PRIMARIES, "-orient top-left -type truecolor -depth 5"),
    *[("bmp", COLORS, f"-type truecolor -define bmp:format=bmp{n}") for n in (2, 3, 4)],
    *[("bmp", COLORS, f"-type truecolor -define bmp:subtype=RGB{n}") for n in (555, 565)],
    ("bmp", COLORS, "-type palette -compress none"),
    ("bmp", BITS, "-type bilevel"),
    ("bmp", CLEAR, "-type truecoloralpha"),
    ("gif", COLORS, ""),
    ("gif", COLORS, "-interlace gif"),
    *[("psd", COLORS, f"-type truecolor -depth {n} -compress {packing}")
      for n, packing in [(8, "none"), (8, "rle"), (16, "none")]],
    ("hdr", COLORS, "-gamma 0.454545"),  # it holds linear light
    *[(kind, blocks, f"-depth {n} {text}") for kind, blocks in [("ppm", COLORS), ("pgm", GREYS)]
      for n in (8, 16) for text in ("", "-compress none")],
    ("pbm", BITS, ""),
    ("pbm", BITS, "-compress none"),
    *[("webp", blocks, how) for blocks in (COLORS, CLEAR)
      for how in ("-quality 98", "-define webp:lossless=true")],
    *[("tif", blocks, f"-type {kind} -depth {n} {how}")
      for kind, blocks in [("truecolor", COLORS), ("truecoloralpha", CLEAR), ("grayscale", GREYS),
                           ("grayscalealpha", CLEAR_GREYS)]
      for n, how in [(8, "-compress lzw"), (16, "-define tiff:endian=msb"), (32, ""), (16, FLOAT),
                     (32, FLOAT + " -define tiff:tile-geometry=16x16")]],
    *[("tif", COLORS, how) for how in [
        "-type palette", "-type truecolor -compress rle", "-type truecolor -interlace plane",
        "-type truecolor -compress jpeg -quality 98", "-colorspace cmyk",
        "-type truecolor -define tiff:tile-geometry=16x16", "-flip -orient bottom-left",
        "-type truecolor -depth 16 -flip -orient bottom-left"]],
    ("tif", GREYS, "-type grayscale -depth 4"),
    ("tif", BITS, "-type bilevel -compress group4"),
    ("tif", CLEAR, "-type truecoloralpha -define tiff:alpha=associated"),
]


def source(bench, blocks):
    grid = np.array(blocks, np.uint8).reshape(2, 2, -1)
    pixels = grid[np.arange(HEIGHT) * 2 // HEIGHT][:, np.arange(WIDTH) * 2 // WIDTH]
    Image.fromarray(pixels).save(bench.folder / "source.png")
    return bench.folder / "source.png"


def magick(bench, name, blocks, how):
    subprocess.run(["convert-im6", source(bench, blocks), *how.split(), bench.folder / name],
                   check=True)
    return name, blocks, how


def assert_all_drawn(bench, images, tolerance=2):
    """Side by side in one picture, each 32 pixels wide."""
    squares = "".join(
        f'<group><translate x="{2 * i + 1 - len(images)}"/><model file="square.obj" '
        f'texture="{name}" diffuse="0 0 0" emission="1 1 1"/></group>'
        for i, (name, _, _) in enumerate(images))
    picture = bench.render(bench.scene(FRONT_CAMERA + squares), size=f"{32 * len(images)}x32",
                           program=SANITIZED_PROGRAM)
    wrong = []
    for i, (name, blocks, how) in enumerate(images):
        got = picture[[6, 6, 26, 26], np.array([6, 26, 6, 26]) + 32 * i]
        want = np.array([np.array(b[:3]) * (b[3] / 255 if len(b) > 3 else 1) for b in blocks])
        is_coarse = any(word in how for word in ("quality", "RGB5"))
        if abs(got - want).max() > (9 if is_coarse else tolerance):
            wrong.append(f"{name} {how}: {got.tolist()}")
    assert not wrong, "\n".join(wrong)


@pytest.mark.slow
@pytest.mark.parametrize("kind", sorted({kind for kind, _, _ in MAGICK}))
def test_imagemagicks_files_are_read(bench, kind):
    assert_all_drawn(bench, [magick(bench, f"{i}.{kind}", blocks, how)
                             for i, (k, blocks, how) in enumerate(MAGICK) if k == kind])


def test_pillows_files_are_read(bench):
    images = []
    for mode, blocks, kinds in [("RGB", COLORS, "png tga bmp ppm tif"), ("1", BITS, "png bmp tif"),
                                ("RGBA", CLEAR, "png tga tif"), ("LA", CLEAR_GREYS, "png tga tif"),
                                ("L", GREYS, "png jpg tga bmp pgm gif tif")]:
        for kind in kinds.split():
            Image.open(source(bench, blocks)).convert(mode).save(bench.folder / f"{mode}.{kind}")
            images.append((f"{mode}.{kind}", blocks, ""))
    assert_all_drawn(bench, images)


def test_netpbms_maximum_values_are_scaled(bench):
    images = []
    for kind, blocks in [("ppm", COLORS), ("pgm", GREYS)]:
        magick(bench, f"plain.{kind}", blocks, "-depth 8")
        for largest in (63, 100, 255, 256, 1023, 4095, 65535):
            done = subprocess.run(["pnmdepth", str(largest), bench.folder / f"plain.{kind}"],
                                  capture_output=True, check=True)
            images.append((bench.write(f"{largest}.{kind}", done.stdout).name, blocks, ""))
    assert_all_drawn(bench, images, tolerance=3)


def test_a_pnm_header_may_have_comments_and_windows_line_ends(bench):
    texels = np.array(Image.open(source(bench, COLORS))).tobytes()
    bench.write("a.ppm", b"P6\r\n# mine\r\n%d # wide\r\n%d\r\n255\r\n" % (WIDTH, HEIGHT) + texels)
    assert_all_drawn(bench, [("a.ppm", COLORS, "")])


def complaint_about(bench, name):
    bench.write("m.mtl", f"newmtl m\nmap_Kd {name}\n")
    model = bench.write("m.obj", "mtllib m.mtl\nusemtl m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n")
    done = run(model, "--info", program=SANITIZED_PROGRAM, env={"ASAN_OPTIONS": "detect_leaks=1"})
    assert done.returncode == 0 and len(done.stderr.splitlines()) == 1
    assert "m.mtl:2: warning:" in done.stderr and name in done.stderr
    return done.stderr.rsplit(name, 1)[1]


@pytest.mark.parametrize("kind, how, name", [
    ("dds", "", "DDS"), ("jp2", "", "JPEG 2000"), ("pam", "", "PAM"), ("pfm", "", "PFM"),
    ("sgi", "", "SGI"), ("pcx", "", "PCX"),
    ("bmp", "-type palette -compress rle", "compressed BMP"),
    ("tif", "-colorspace cmyk -depth 16", "this kind of TIFF (4 channels of 16 bits)"),
    ("psd", "-colorspace cmyk", "PSD that is not RGB"),
    ("psd", "-type truecolor -depth 16 -compress rle", "compressed 16-bit PSD"),
    ("bmp", "-type palette -compress none -define bmp:format=bmp2", "OS/2 BMP with a palette"),
])
def test_a_format_that_is_not_read_is_named(bench, kind, how, name):
    magick(bench, f"a.{kind}", COLORS, how)
    assert complaint_about(bench, f"a.{kind}") == f"': {name} is not supported\n"


def test_a_format_is_named_by_its_content_not_its_extension(bench):
    bench.write("a.png", b"v/1\x01\x02\0\0\0channels\0chlist\0")
    assert complaint_about(bench, "a.png") == "': OpenEXR is not supported\n"


@pytest.mark.parametrize("kind, how", [
    *[(kind, "-type truecolor -compress none") for kind in "tga bmp psd tif".split()],
    *[(kind, "") for kind in "png jpg gif hdr ppm webp".split()],
    ("ppm", "-depth 16"), ("tga", "-type truecolor -compress rle"),
])
def test_an_image_that_was_cut_short_is_called_damaged(bench, kind, how):
    magick(bench, f"a.{kind}", COLORS, f"-attenuate 2 +noise gaussian {how}")
    whole = (bench.folder / f"a.{kind}").read_bytes()
    bench.write(f"a.{kind}", whole[:len(whole) * 4 // 5])
    assert "damaged" in complaint_about(bench, f"a.{kind}")


@pytest.mark.parametrize("damage", ["missing", "too long"])
def test_a_jpeg_with_bad_huffman_tables_is_kept_from_the_decoder(bench, damage):
    magick(bench, "a.jpg", COLORS, "")
    data = bytearray((bench.folder / "a.jpg").read_bytes())
    table = data.rindex(b"\xff\xc4")
    if damage == "missing":
        data[table + 1] = 0xFE
    else:
        data[table + 5:table + 21] = [255] * 16
    bench.write("a.jpg", bytes(data))
    assert "damaged JPEG" in complaint_about(bench, "a.jpg")


def textured(bench, name, quads):
    """A bare, unlit model of squares side by side, one for each range of texture coordinates."""
    bench.write("m.mtl", f"newmtl m\nillum 0\nmap_Kd {name}\n")
    lines = ["mtllib m.mtl", "usemtl m"]
    columns = int(np.ceil(np.sqrt(len(quads))))
    for i, (s0, t0, s1, t1) in enumerate(quads):
        for right, up in [(0, 0), (1, 0), (1, 1), (0, 1)]:
            lines += [f"v {i % columns + right} {i // columns + up} 0",
                      f"vt {s1 if right else s0} {t1 if up else t0}"]
        lines.append("f -4/-4 -3/-3 -2/-2 -1/-1")
    return bench.write("m.obj", "\n".join(lines) + "\n")


def face_on(bench, model, *options):
    """The model's own pixels, less its outline."""
    picture = bench.render(model, "--orbit=0,0", "--no-background", *options, size="160x160")
    rows, columns = np.nonzero(picture[..., 3] > 250)
    return picture[rows.min() + 1:rows.max(), columns.min() + 1:columns.max()]


@pytest.mark.parametrize("pattern", ["skin.<UDIM>.png", "C:\\work\\Skin.<udim>.png"])
def test_udim_tiles_of_any_size_go_to_their_own_squares(bench, pipeline, pattern):
    tiles = {1002: (70, COLORS[0]), 1003: (200, COLORS[1]), 1012: (128, COLORS[2]),
             1024: (70, COLORS[3])}
    for number, (side, color) in tiles.items():
        bench.image(f"skin.{number}.png", np.tile(color, (side, side, 1)))
    squares = [divmod(number - 1001, 10) for number in tiles]
    model = textured(bench, pattern, [(s, t, s + 1, t + 1) for t, s in squares])
    picture = face_on(bench, model, pipeline)
    for (row, column), (_, color) in zip([(80, 20), (80, 80), (20, 20), (20, 80)], tiles.values()):
        assert_color(picture[row, column, :3], np.array(color) / 255)


def test_udim_tiles_that_are_not_there_are_a_warning(bench):
    done = run(textured(bench, "skin.<UDIM>.png", [(0, 0, 1, 1)]), "--info")
    assert "m.mtl:3: warning: cannot find the image 'skin.<UDIM>.png'" in done.stderr


def blended_share(picture):
    return ((picture[..., 0] > 10) & (picture[..., 0] < 245)).mean()


def checker(bench, side):
    bench.image("skin.png", np.indices((side, side)).sum(0) % 2 * 255)
    return textured(bench, "skin.png", [(0, 0, 6 / side, 6 / side)])


@pytest.mark.parametrize("side, options, is_sharp", [
    (8, [], True), (64, [], True), (12, [], True), (128, [], False),
    (8, ["--filter=smooth"], False), (128, ["--filter=sharp"], True),
])
def test_tiny_textures_are_magnified_sharply(bench, pipeline, side, options, is_sharp):
    share = blended_share(face_on(bench, checker(bench, side), pipeline, *options))
    assert (share < 0.25, share > 0.8) == (is_sharp, not is_sharp), share


def test_a_scenes_tiny_textures_stay_smooth_unless_asked(bench):
    checker(bench, 8)
    scene = bench.scene(FRONT_CAMERA + '<model file="square.obj" texture="skin.png" '
                        'diffuse="0 0 0" emission="1 1 1"/>')
    assert blended_share(bench.render(scene)) > 0.8
    assert blended_share(bench.render(scene, "--filter=sharp")) == 0


def atlas(bench, name, ground, chart, cell=128, side=88):
    """Eight by eight charts, each with a margin."""
    inside = (np.arange(8 * cell) % cell >= 20) & (np.arange(8 * cell) % cell < 20 + side)
    bench.image(name, np.where(np.outer(inside, inside)[..., None], chart, ground))
    starts = [(i * cell + 20) / (8 * cell) for i in range(8)]
    return [(s, t, s + side / (8 * cell), t + side / (8 * cell)) for s in starts for t in starts]


@pytest.mark.parametrize("name, ground", [
    ("a.png", (0, 0, 0)), ("a.jpg", (0, 0, 0)), ("a.png", (255, 255, 255)), ("a.png", (0, 0, 0, 0)),
])
def test_an_atlas_shows_no_grid(bench, pipeline, name, ground):
    chart = (200, 180, 140, 255)[:len(ground)]
    quads = atlas(bench, name, ground, chart)
    quads[0] = (-1, -1, -1, -1)
    picture = face_on(bench, textured(bench, name, quads), pipeline)
    assert_color(picture, np.array([*chart[:3], 255]) / 255, tolerance=20 if "jpg" in name else 2)


def test_black_that_faces_use_stays_black(bench):
    quads = atlas(bench, "a.png", (0, 0, 0), (200, 180, 140))
    quads[0] = (0.002, 0.002, 0.016, 0.016)
    assert_color(face_on(bench, textured(bench, "a.png", quads))[-5, 5, :3], (0, 0, 0), 30)
    whole = face_on(bench, textured(bench, "a.png", [(0, 0, 1, 1)]))
    assert whole[..., 0].mean() == pytest.approx(200 * (88 / 128) ** 2, abs=8)
