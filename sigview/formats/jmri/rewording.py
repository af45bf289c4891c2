"""An indication in the few plain phrases that `wording` reads."""

import re

# Remarks that tell variants of one rule apart, or that are about turnouts or the mast.
_REMARK = re.compile(
    r"\((?:prescribed speed is|route is|if signal is an? inter-?locking)[^()]*\)|\(s\)"
    r"|\((?:\w+ (?:plaque|plate) required(?:, as shown)?|no number plate)\)"
)
_TRAIN = r"(?:any part of )?(?:train|engine|movement)(?: or engine)?"
# Each stands for a run of whole words, and they are applied in this order.
_SAME = {
    r"low \( restricted \) speed": "restricted speed",
    r"speedthrough": "speed through",
    rf"before {_TRAIN} (?:passes|reaches)": "before passing",
    r"(?:trains? or engines?|trains? and engines?|movements?)": "train",
    r"(?:be prepared|being prepared|be ready|prepared|preparing|prepare|ready) to": "prepared to",
    r"(?:move on|go on|go ahead|move|run|continue|travel)(?= at| ,| $)": "proceed",
    r"(?:train )?may (then )?proceed": r"\1proceed",
    r"(?:at )?(?:speed )?(?:not exceeding|not to exceed|not? (?:more|faster|greater) than)": "at",
    r"(?:do|must) not exceed|observe|observing|hold to|keep to|keeping within": "at",
    r"(?:if|when) (?:above|over|exceeding)|trains? (?:exceeding|above)": "train exceeding",
    r"(?:reach|reaching|go by|arrive at)(?= (?:next|second))": "pass",
    r"following signal": "next signal",
    r"(?:shows|displays|is showing)": "is displaying",
    r"(?:past this|passing this) signal": "passing signal",
    r"take action at once to": "at once",
    r"or slower , if necessary|or slower|, if conditions permit": "",
    r"(?:reduce speed|slow down|reduce|slow|begin reduction|begin reducing)(?= to| at once| imm)": (
        "reduce"
    ),
    r"immediately": "at once",
    r"stop first": "stop",
    r"but|must": "",
}


def reworded(indication: str) -> str:
    """Words with one space after each, no articles, and every stop as a comma."""
    text = _REMARK.sub("", indication.casefold())
    text = re.sub(r"m\.p\.h\b\.?|miles (per|an) hour|(?<=\d)mph", " mph", text)
    words = re.findall(r"\w+(?:[.,]\d+)?|[^\w\s-]", text)
    kept = ("," if word in ".;:!" else word for word in words if word not in ("the", "a"))
    text = " ".join(kept).strip(", ") + " "
    for phrase, plain in _SAME.items():
        text = re.sub(rf"(?<!\S)(?:{phrase}) ", f"{plain} " if plain else "", text)
    return text
