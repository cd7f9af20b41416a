import csv

import pytest

from framework import InputError, Score
from problems.trsp import TechnicianRouting
from problems.trsp.generator import TASKS_PER_TECHNICIAN


def scored(problem, routes):
    return problem.evaluate(problem.from_fields({"routes": routes}))


@pytest.fixture
def tiny(trsp, saved, samples):
    return trsp(saved(samples["technicians.txt"]))


def test_duration_by_hand(tiny):
    """Task 3 starts at 30 at the latest, so the route leaves at 25. Task 4 ends at 55.5."""
    evaluation = scored(tiny, {"1": [3, 0, 4]})
    assert (evaluation.score, evaluation.violations) == (Score(59.5 - 25, unserved=1), [])
    parts = evaluation.parts
    assert (parts["travel"], parts["service"], parts["waiting"]) == (18, 10.5, 6)


@pytest.mark.parametrize(
    ("routes", "violations"),
    [
        ({"1": [3, 4]}, ["technician 1 lacks spare part 0 for task 4"]),
        ({"1": [3, 4, 0]}, ["technician 1 lacks spare part 0 for task 4"]),
        ({"2": [5]}, ["technician 2 lacks tool 1 for task 5"]),
        ({"2": [0, 5]}, []),
        ({"2": [0, 3]}, ["technician 2 lacks skill 0 for task 3"]),
        ({"1": [0, 3, 0, 4]}, ["technician 1 visits the depot more than once"]),
        ({"1": [0, 4, 3]}, ["task 3 starts at 58.5, after 30"]),
        ({"1": [3, 0, 4, 5]}, ["technician 1 is back at 101.48, after 100"]),
    ],
)
def test_hard_rules(tiny, routes, violations):
    assert scored(tiny, routes).violations == violations


def test_the_schedule_shows_restocking(tiny, tmp_path):
    solution = tiny.from_fields({"routes": {"1": [3, 0, 4]}})
    tiny.write_files(solution, tmp_path)
    tiny.write_plots(solution, tmp_path)
    rows = csv.DictReader((tmp_path / "schedule.csv").read_text().splitlines())
    assert [(row["activity"], row["task"], row["start"]) for row in rows] == [
        ("service", "3", "30"),
        ("restock", "", "39"),
        ("service", "4", "50"),
    ]
    assert {"map.png", "gantt.png"} <= {path.name for path in tmp_path.iterdir()}


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("CREW", "STAFF", "not a technician routing file"),
        ("2      2       2       2", "2 2 2", "line 5: 3 values where CREW COUNT"),
        ("2      2       2       2", "9 2 2 2", "it needs the depot, 9 technicians and a task"),
        ("2      2       2       2", "3 2 2 2", "line 12, column Serv: rows 1 to 3 are the"),
        ("2      2       2       2", "2 2 900000000 2", "too large"),
        ("X     Y", "Y     X", "line 8: the columns must be in the order"),
        ("SKILLS   TOOLS", "TOOLS   SKILLS", "line 8: the columns must be in the order"),
        ("SKILLS  TOOLS", "TOOLS  SKILLS", "line 4: the counts must be in the order"),
        ("[1]  [1]  [0,0]", "[1]  [1]  [0,", "line 14: a row needs six numbers and three"),
        ("[1]  [1]", "[2]  [1]", "line 14, column SKILLS: there is no number 2"),
        ("[1]  [1]  [0,0]", "[1]  [1]  [0]", "column SPARE PARTS: 1 amounts for 2 kinds"),
        ("50     60", "50     40", "line 13, column TWE: the window ends at 40"),
        ("5    20", "4    20", "line 14: ID 4 is a duplicate of line 13"),
        ("5    20", "7    20", "line 14, column ID: 7 is not one of 0 to 5"),
        ("[]  []  []", "[]  [1]  []", "line 9: the depot has every tool"),
    ],
)
def test_wrong_data_is_named(trsp, saved, samples, old, new, message):
    assert old in samples["technicians.txt"]
    with pytest.raises(InputError, match=message):
        trsp(saved(samples["technicians.txt"].replace(old, new)))


@pytest.mark.parametrize("tasks", [1, 7, 100])
def test_generated_instances_can_be_completed(trsp, tasks):
    """The generator builds its windows around this solution."""
    problem = trsp("generated-3", tasks=tasks)
    crew = -(-tasks // TASKS_PER_TECHNICIAN)
    routes = {str(home): [0, *problem.task_ids[home - 1 :: crew]] for home in range(1, crew + 1)}
    evaluation = scored(problem, routes)
    assert (evaluation.score.unserved, evaluation.violations) == (0, [])


def test_a_written_instance_is_the_same_instance(trsp, tmp_path):
    for problem in TechnicianRouting.samples().values():
        assert trsp(problem.write_instance(tmp_path)).fingerprint() == problem.fingerprint()


def test_best_known_follows_content(trsp, data_dir, saved, samples, tmp_path):
    text = (data_dir / "trsp/C101.txt").read_text()
    resaved = trsp(saved(text, "mine", "utf-16"))
    assert (resaved.best_known(), resaved.group) == (Score(10717.516), "C1")
    assert trsp("TRSP/c101").instance == "C101"
    (tmp_path / "trsp").mkdir()
    saved(text.replace("912", "911"), "trsp/C101.txt")
    with pytest.warns(UserWarning, match="not the published file"):
        assert TechnicianRouting.load("C101", resaved.options, tmp_path).best_known() is None
