"""The table of rules and the list of choices agree with the code."""

from rules.parameter_notes import NOTES
from rules.parameters import flatten
from rules.rulebook import Parameters
from tests.manual.names import names_in
from tests.manual.pages import file_at, links_in, rows_of, words_in

RULES, CHOICES = "docs/rules/README.md", "docs/choices.md"


def is_defined(name, target):
    return (file := file_at(RULES, target)).is_file() and name in names_in(file)


def test_every_rule_names_code_and_a_test_that_exist():
    rows, faults = rows_of(RULES), []
    for rule, code, tests in rows:
        sentences = [(f"test_{words.lower().replace(' ', '_')}", at) for words, at in links_in(tests)]
        for named in (list(links_in(code)), sentences):
            faults += [f"{name} in {target}" for name, target in named if not is_defined(name, target)]
            faults += [] if named else [f"An empty cell beside: {words_in(rule)}"]

    assert rows
    assert faults == []


def test_the_choices_name_only_real_parameters_and_all_that_are_ours():
    paths = list(flatten(Parameters()))
    named = {span.content for row in rows_of(CHOICES) for span in row[-1] if span.type == "code_inline"}
    covered = {name: {path for path in paths if f"{path}.".startswith(f"{name}.")} for name in named}

    assert [name for name in named if not covered[name]] == []
    assert {path for path in paths if NOTES[path].is_ours} - set().union(*covered.values()) == set()
