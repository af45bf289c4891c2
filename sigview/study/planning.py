"""Choose the questions of a round: what is due first, then what is new."""

from datetime import datetime
from random import Random

from sigview.model.ruleset import Entry
from sigview.study.progress import Memory, Progress
from sigview.study.questions import Question, choices_for
from sigview.study.schedule import study_day
from sigview.study.standings import RuleProgress, standings
from sigview.study.syllabus import Drill, Syllabus

ROUND = 20


def plan(syllabus: Syllabus, progress: Progress, drill: Drill, rng: Random) -> list[Question]:
    """Each group is shuffled, so that the order of the book gives no answer away."""
    questions = []
    for group in _groups(syllabus, progress, drill):
        for entry in rng.sample(group, len(group)):
            appearance = rng.choice(syllabus.looks(entry.rule, drill))
            choices = choices_for(entry, appearance.look, rng) if drill is Drill.CHOOSE else ()
            questions.append(Question(entry, appearance, choices))
    return questions


def _groups(syllabus: Syllabus, progress: Progress, drill: Drill) -> list[list[Entry]]:
    """With nothing due and nothing new, rules are practised ahead of time."""
    if drill is Drill.EXAM:
        return [syllabus.entries(drill)]
    known = standings(syllabus, progress, drill)
    due_dates = {each.entry: each.memory.card.due for each in known if each.memory}
    due = sorted((each.entry for each in known if each.due), key=due_dates.__getitem__)[:ROUND]
    new = [each.entry for each in known if not each.memory][: ROUND - len(due)]
    return [due, new] if due or new else [_ahead_of_time(known, progress.clock())[:ROUND]]


def _ahead_of_time(known: list[RuleProgress], now: datetime) -> list[Entry]:
    """Those due soonest. Rules answered today go last and take turns, so that rounds differ."""

    def turn(memory: Memory) -> tuple[bool, datetime]:
        today = study_day(memory.answered) >= study_day(now)
        return today, memory.answered if today else memory.card.due

    turns = {each.entry: turn(each.memory) for each in known if each.memory}
    return sorted(turns, key=turns.__getitem__)
