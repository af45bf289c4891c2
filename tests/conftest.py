import os
from tempfile import TemporaryDirectory

import pytest
from hypothesis import HealthCheck, settings

from sigview.library.catalogue import Library

os.environ["QT_QPA_PLATFORM"] = "offscreen"
if os.name == "nt":
    # The offscreen platform does not know where Windows keeps its fonts.
    os.environ.setdefault("QT_QPA_FONTDIR", os.path.expandvars(r"%WINDIR%\Fonts"))
# Not a fixture, because rulesets are read while the tests are being collected.
CACHE = TemporaryDirectory(prefix="sigview-cache-")
os.environ["SIGVIEW_CACHE"] = CACHE.name

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_unconfigure():
    CACHE.cleanup()


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """No test may touch the user's own folder."""
    folder = tmp_path / "home"
    monkeypatch.setenv("SIGVIEW_HOME", str(folder))
    return folder


@pytest.fixture(scope="session")
def library(tmp_path_factory):
    return Library(tmp_path_factory.mktemp("empty-home"))
