"""Qt reads markup and shortcuts into text. These keep users' text as it was typed."""

import html


def escape(text: str) -> str:
    """Text as rich text, with its line breaks."""
    return html.escape(text).replace("\n", "<br>")


def tooltip(text: str) -> str:
    return f"<qt>{escape(text)}</qt>" if text else ""


def menu_text(text: str) -> str:
    return text.replace("&", "&&")
