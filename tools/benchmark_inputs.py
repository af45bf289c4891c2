"""The libraries and files that the benchmark runs on."""

import json
import re
from itertools import cycle, islice, product
from pathlib import Path
from random import Random

from sigview.formats.bundled import RULESETS

OWN_RULESETS = 100


def make_home(home: Path, own_rulesets: int = 0) -> Path:
    """A user who has answered the first question. Their rulesets are copies of bundled ones."""
    folder = home / "rulesets"
    folder.mkdir(parents=True)
    (home / "settings.json").write_text(json.dumps({"format": 1, "railroads_asked": True}))
    for number, path in enumerate(islice(cycle(sorted(RULESETS.glob("*.yaml"))), own_rulesets)):
        name = f"{path.stem}-{number}"
        text = re.sub(r"(?m)^id: .*", f"id: {name}", path.read_text(encoding="utf-8"))
        text = re.sub(r"(?m)^short_name: .*", f"short_name: Copy {number}", text)
        (folder / f"{name}.yaml").write_text(text, encoding="utf-8")
    return home


def largest_ruleset() -> str:
    return max(RULESETS.glob("*.yaml"), key=lambda path: path.stat().st_size).stem


def make_ruleset(folder: Path, rules: int) -> Path:
    """Each rule has a meaning and a look of its own. Two such books share many of their looks."""
    random, speeds = Random(rules), range(10, 80, 5)
    meanings = random.sample(list(product(speeds, speeds, [*speeds, "stop"])), rules)
    looks = random.sample(list(product(("G", "Y", "R", "L", "FG", "FY", "FR"), repeat=4)), rules)
    lines = ["format: 1", f"id: large-{rules}", f"name: Large {rules}", "rules:"]
    for number, ((here, then, ahead), look) in enumerate(zip(meanings, looks, strict=True), 1):
        lines += [
            f"  - rule: {number}",
            f"    name: Aspect {number}",
            f"    indication: Pass at {here} mph, go on at {then} mph, and then {ahead}.",
            f"    meaning: {{here: {here}, then: {then}, next: {ahead}}}",
            f"    appearances: [{'/'.join(look)}]",
        ]
    path = folder / f"large-{rules}.yaml"
    path.write_text("\n".join(lines), encoding="utf-8")
    return path
