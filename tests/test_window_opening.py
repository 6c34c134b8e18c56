"""Opening files from inside the window, and the config file."""

import json

import pytest
from Xlib import X
from Xlib.display import Display
from Xlib.protocol import event

from desktop import wait_for
from harness import CUBE, SQUARE, assert_color, run
from test_window_inspecting import assert_shows, seen


def wait_for_title(window, name):
    wait_for(lambda: window.title().startswith(name), f"{name} to open")


def drop(window, uris):
    """Plays a file manager's part in the XDND protocol. Returns whether the drop was taken."""
    server = Display(window.display)
    atom = server.intern_atom
    found = window.xdotool("search", "--onlyvisible", "--name", "Vitrine")
    target = server.create_resource_object("window", int(found))
    assert target.get_full_property(atom("XdndAware"), X.AnyPropertyType).value[0] >= 3
    source = server.screen().root.create_window(0, 0, 1, 1, 0, X.CopyFromParent)
    source.set_selection_owner(atom("XdndSelection"), X.CurrentTime)

    def send(name, *data):
        words = [source.id, *data, 0, 0, 0, 0][:5]
        target.send_event(event.ClientMessage(window=target, client_type=atom(name),
                                              data=(32, words)))
        server.flush()

    def receive():
        wait_for(server.pending_events, "an answer to the drop")
        return server.next_event()

    send("XdndEnter", 5 << 24, atom("text/uri-list"))
    send("XdndPosition", 0, 50 << 16 | 50, 0, atom("XdndActionCopy"))
    request = receive()
    # A target may ask for the names before it says yes.
    if request.type != X.SelectionRequest:
        assert request.data[1][1] & 1
        send("XdndDrop")
        request = receive()
    target.change_property(request.property, request.target, 8, "\r\n".join([*uris, ""]).encode())
    target.send_event(event.SelectionNotify(
        time=request.time, requestor=target, selection=request.selection, target=request.target,
        property=request.property))
    server.flush()
    answer = receive()
    if answer.client_type == atom("XdndStatus"):
        send("XdndDrop")
        answer = receive()
    is_taken = bool(answer.data[1][1] & 1)
    server.close()
    return is_taken


def test_dropped_files_open(open_window, bench):
    files = [bench.write("my files/café 100%.obj", CUBE), bench.write("my files/b.obj", SQUARE)]
    window = open_window(bench.folder / "square.obj")
    assert not drop(window, ["mailto:nobody"])
    assert drop(window, [path.as_uri() for path in files])
    wait_for_title(window, "caf")
    assert_shows(window, bench, files[0])
    window.key("Next")
    wait_for_title(window, "b.obj")
    assert window.quit() == (0, "")


def test_the_dialog_opens_by_name_through_folders_and_by_path(open_window, bench):
    bench.write("deep/quoit.obj", CUBE)
    window = open_window("square.obj")
    window.key("ctrl+o", "d", "e", "Return", "q", "Return")
    wait_for_title(window, "quoit.obj")
    assert_shows(window, bench, bench.folder / "cube.obj")
    window.key("ctrl+o")
    window.xdotool("type", f"{bench.folder}/squ\r")
    wait_for_title(window, "square.obj")
    assert window.quit() == (0, "")


def test_page_down_goes_on_to_the_neighbours_of_one_file(open_window, bench):
    for name in ["part 10.obj", "part 2.obj", "part 3.obj", "part 3.txt"]:
        bench.write(f"kit/{name}", CUBE)
    window = open_window("kit/part 3.obj")
    for key, name in [("Next", "part 10.obj"), ("Prior", "part 3.obj"), ("Prior", "part 2.obj")]:
        window.key(key)
        wait_for_title(window, name)


@pytest.fixture
def config(bench):
    def write(content):
        bench.write("settings/vitrine/config", content)
        return {"XDG_CONFIG_HOME": str(bench.folder / "settings")}

    return write


@pytest.mark.parametrize("content", [
    "# mine\nbackground = #ff0000\nfloor = off # bare\nedges = on\n",
    b'\xef\xbb\xbf--background "1 0 0"\r\n\r\n--floor=off\r\n--edges',
    "background red\nfloor: no\nedges\n".encode("utf-16"),
], ids=["plain", "as options", "utf-16"])
def test_the_config_file_gives_the_windows_defaults(open_window, bench, config, content):
    cube = bench.folder / "cube.obj"
    window = open_window(cube, env=config(content))
    assert_shows(window, bench, cube, "--background=red", "--floor=off", "--edges")
    assert window.quit() == (0, "")


def test_sketch_is_another_name_for_preview(open_window, config):
    window = open_window("cube.obj", "--sketch=off", env=config("sketch = always\n"))
    assert window.quit() == (0, "")
    assert "--preview must be" in run("--sketch=now").stderr


def test_the_usual_place_is_under_the_home_folder(open_window, bench):
    bench.write(".config/vitrine/config", "background = red\n")
    window = open_window("cube.obj", env={"HOME": str(bench.folder), "XDG_CONFIG_HOME": ""})
    assert_color(seen(window)[0, 0], (1, 0, 0))


@pytest.mark.parametrize("option, color", [("--background=blue", (0, 0, 1)),
                                           ("--no-config", (0.2, 0.22, 0.26))])
def test_the_command_line_comes_before_the_config(open_window, config, bench, option, color):
    window = open_window("cube.obj", option, env=config("background = red\n"))
    assert_color(seen(window)[0, 0], color)


def test_a_bad_line_is_a_warning_with_its_number(open_window, bench, config):
    window = open_window("cube.obj", env=config(
        "flor = off\nbackground = red\nsamples = many\n\noutput = a.png\nfour\n"))
    assert_color(seen(window)[0, 0], (1, 0, 0))
    status, log = window.quit()
    assert status == 0 and not (bench.folder / "a.png").exists()
    mistakes = [(1, "flor"), (3, "many"), (5, "output"), (6, "four")]
    for line, (number, word) in zip(log.splitlines(), mistakes, strict=True):
        assert f"config:{number}: warning:" in line and word in line


def test_the_config_never_affects_output_info_or_benchmark(bench, config):
    env = config("background = red\nup = x\npipeline = fixed\nsize = 32x32\nnonsense\n")
    cube = bench.folder / "cube.obj"
    assert (bench.render(cube, env=env) == bench.render(cube)).all()
    described = run(cube, "--info", "--json", env=env)
    assert (described.stderr, json.loads(described.stdout)["up"]) == ("", "y")
    timed = run(cube, "--benchmark=1", "--samples=1", "--json", env=env)
    assert timed.stderr == "" and "1024" in timed.stdout and "fixed" not in timed.stdout
