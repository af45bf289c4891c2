import pytest


@pytest.fixture
def put(home):
    """Writes a file into the user's library."""

    def write(name, text):
        path = home / "rulesets" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    return write
