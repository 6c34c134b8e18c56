import contextlib
import os

import pytest

pytest.register_assert_rewrite("harness", "desktop", "glut_programs")

from desktop import Window, virtual_display  # noqa: E402
from glut_programs import Student  # noqa: E402
from harness import PIPELINES, Bench  # noqa: E402


def pytest_configure(config):
    config.addinivalue_line("markers", "slow: run by `make test-slow`, and left out of `make test`")


@pytest.fixture
def bench(tmp_path):
    return Bench(tmp_path)


@pytest.fixture(params=[f"--pipeline={name}" for name in PIPELINES] + ["--limits=gma-950"], ids=[*PIPELINES, "short"])
def pipeline(request):
    """The option that selects it. A test that takes this runs with each, and with short shaders."""
    return request.param


@pytest.fixture(scope="session")
def display():
    given = os.environ.get("VITRINE_DISPLAY")
    with contextlib.nullcontext(given) if given else virtual_display() as name:
        yield name


@pytest.fixture
def open_window(display, tmp_path):
    windows = []

    def start(*arguments, **options):
        windows.append(Window(options.pop("display", display), tmp_path, *arguments, **options))
        return windows[-1]

    yield start
    for window in windows:
        window.kill()


@pytest.fixture
def student(display, tmp_path):
    return Student(tmp_path, display)
