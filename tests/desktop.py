"""The real window, on a virtual X display, driven with xdotool."""

import contextlib
import os
import subprocess
import time
from pathlib import Path

import numpy as np
from PIL import ImageGrab
from Xlib import X
from Xlib.display import Display

from harness import PROGRAM, changed_share, environment

PATIENCE_SECONDS = 120
MENU_GROUPS = ["Camera", "Drawing", "Animation", "Inspect", "Study", "File", "Worlds", "Lessons", "View"]


@contextlib.contextmanager
def virtual_display(screen="1280x1024x24"):
    reader, writer = os.pipe()
    server = subprocess.Popen(
        ["Xvfb", "-displayfd", str(writer), "-screen", "0", screen, "-nolisten", "tcp", "-noreset"],
        pass_fds=[writer], stderr=subprocess.DEVNULL,
    )
    os.close(writer)
    try:
        with os.fdopen(reader) as announcement:
            yield ":" + announcement.readline().strip()
    finally:
        server.terminate()
        server.wait()


def wait_for(condition, what):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.03)


class Window:
    """With no window manager, it opens at the top left and has the keys while the pointer is in it."""

    def __init__(self, display, folder, *arguments, size=(400, 300), samples=1, program=PROGRAM,
                 env=None, wait=True, settles=True):
        self.display, self.size = display, size
        self.log = folder / "window.log"
        self.printed = folder / "window.out"
        with self.log.open("w") as log, self.printed.open("w") as printed:
            self.process = subprocess.Popen(
                [program, "--size", "%dx%d" % size, "--samples", str(samples), *map(str, arguments)],
                cwd=folder, env=environment(DISPLAY=display, **(env or {})), stderr=log,
                stdout=printed,
            )
        self.xdotool("mousemove", size[0] // 2, size[1] // 2)
        if wait:
            wait_for(lambda: self.process.poll() is not None or self.is_ready(), "the window")
            assert self.process.poll() is None, self.log.read_text()
            self.xdotool("search", "--name", "Vitrine", "windowmove", "%1", 0, 0)
            if "VITRINE_UNPACKED" in os.environ:  # Wine takes keys only with the focus
                self.xdotool("search", "--onlyvisible", "--name", "Vitrine", "windowfocus")
            if settles:
                self.settled()

    def is_ready(self):
        return self.title().endswith("- Vitrine") and self.grab().any()

    def xdotool(self, *words):
        return subprocess.run(
            ["xdotool", *map(str, words)], env=environment(DISPLAY=self.display),
            capture_output=True, errors="replace", timeout=PATIENCE_SECONDS,
        ).stdout

    def title(self):
        return self.xdotool("search", "--onlyvisible", "--name", "Vitrine", "getwindowname").strip()

    def key(self, *keys):
        self.xdotool("key", *keys)

    def drag(self, start, end, button=1):
        self.xdotool("mousemove", *start, "mousedown", button, "mousemove", *end, "mouseup", button)

    def hold(self, key, until, what):
        self.xdotool("keydown", key)
        try:
            wait_for(until, what)
        finally:
            self.xdotool("keyup", key)

    def hold_until_it_stops(self, key):
        """For a key that moves the camera as far as a limit."""
        def has_stopped():
            picture = self.grab()
            self.let_it_work()
            return (picture == self.grab()).all()

        self.hold(key, has_stopped, "the camera to stop")

    def let_it_work(self):
        """Returns once it has had the processor for several frames, or has long had no use for it."""
        ticks, naps = self.cpu_ticks(), []

        def has_worked():
            naps.append(self.is_asleep())
            return self.cpu_ticks() - ticks >= 40 or naps[-10:] == [True] * 10

        wait_for(has_worked, "some frames")

    def wait_for_repeats(self, count):
        """Of a key that is down."""
        with contextlib.closing(Display(self.display)) as server:
            number = int(self.xdotool("search", "--onlyvisible", "--name", "Vitrine").split()[0])
            server.create_resource_object("window", number).change_attributes(event_mask=X.KeyPressMask)
            server.sync()
            wait_for(lambda: server.pending_events() >= count, "the key to repeat")

    def open_submenu(self, group):
        """For a window small enough to have the smallest font, whose rows are 24 pixels."""
        before = self.grab()
        self.xdotool("mousemove", 0, 0, "click", 3, "mousemove", 40, 24 * MENU_GROUPS.index(group) + 12)
        wait_for(lambda: changed_share(before[:, 200:], self.grab()[:, 200:]) > 0.01, "the submenu")
        return self.settled()

    def choose_from_menu(self, group, row):
        picture = self.open_submenu(group)
        # The submenu's frame is the only thing to the right that has this colour.
        rows = np.nonzero((abs(picture[:, 200:] - (184, 191, 204)).max(-1) <= 1).sum(1) > 40)[0]
        self.xdotool("mousemove", 220, rows.min() + 24 * row + 12, "click", 1)

    def grab(self):
        return np.array(ImageGrab.grab((0, 0, *self.size), xdisplay=self.display), int)

    def cpu_ticks(self):
        fields = Path(f"/proc/{self.process.pid}/stat").read_text().rsplit(")", 1)[1].split()
        return int(fields[11]) + int(fields[12])

    def is_asleep(self):
        with contextlib.suppress(OSError):
            tasks = Path(f"/proc/{self.process.pid}/task").iterdir()
            return all((task / "stat").read_text().rsplit(")", 1)[1].split()[0] == "S" for task in tasks)
        return False

    def settled(self):
        """The picture, once the program has nothing left to do."""
        def is_still():
            ticks, before = self.cpu_ticks(), self.grab()
            time.sleep(0.1)
            return self.is_asleep() and ticks == self.cpu_ticks() and (before == self.grab()).all()

        wait_for(is_still, "the window to come to rest")
        return self.grab()

    def changed_from(self, before, share=0.002):
        wait_for(lambda: changed_share(before, self.grab()) > share, "the picture to change")
        return self.settled()

    def screenshot(self):
        """The scene alone, as F12 saves it."""
        folder = self.log.parent
        before = set(folder.glob("vitrine-*.png"))
        self.key("F12")
        wait_for(lambda: set(folder.glob("vitrine-*.png")) - before, "a screenshot")
        self.settled()
        return (set(folder.glob("vitrine-*.png")) - before).pop()

    def quit(self, key="q"):
        self.key(key)
        return self.process.wait(PATIENCE_SECONDS), self.log.read_text()

    def kill(self):
        self.process.kill()
        self.process.wait()
