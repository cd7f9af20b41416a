import json

import pytest

from framework import InputError, Score
from problems.homecare import HomeCare

ROUTES = {"c1": ["Zoë/wash", "p2/wash", "p3/wash"], "c2": ["p2/lift", "p3/lift"]}


def scored(problem, routes):
    return problem.evaluate(problem.from_fields({"routes": routes}))


def starts(problem, routes, folder):
    problem.write_files(problem.from_fields({"routes": routes}), folder)
    written = json.loads((folder / "solution.json").read_text())
    return [[stop["arrival_time"] for stop in route["locations"]] for route in written["routes"]]


@pytest.fixture
def changed(homecare, saved, samples):
    def load(old="", new=""):
        assert old in samples["homecare.json"]
        return homecare(saved(samples["homecare.json"].replace(old, new)))

    return load


def test_cost_by_hand(changed, tmp_path):
    """c2 waits for c1 at p2 until 10 + 10 + 22. The starts are late by 5, 12, 12 and 5."""
    evaluation = scored(changed(), ROUTES)
    assert starts(changed(), ROUTES, tmp_path) == [[10, 42, 60], [42, 75]]
    assert evaluation.parts == {"distance": 63 + 51, "total_tardiness": 34, "max_tardiness": 12}
    assert (evaluation.score, evaluation.violations) == (Score(160 / 3), [])


def test_a_late_second_service_delays_the_first(changed, tmp_path):
    """c2 reaches p3 at 42 + 50 + 6, and the first service is at most 25 before that."""
    problem = changed('"default_duration": 4', '"default_duration": 50')
    assert starts(problem, ROUTES, tmp_path) == [[10, 42, 73], [42, 98]]


@pytest.mark.parametrize(
    ("routes", "violation"),
    [
        ({"c2": ["Zoë/wash"]}, "caregiver c2 may not give Zoë/wash"),
        ({"c1": ["p2/wash"]}, "patient p2 gets only one of two services"),
        ({"c1": ["p3/wash", "p3/lift"]}, "caregiver c1 gives both services of patient p3"),
        (
            {"c1": ["p2/wash", "p3/wash"], "c2": ["p3/lift", "p2/lift"]},
            "no start times exist: caregivers wait for each other in a circle",
        ),
    ],
)
def test_hard_rules(changed, routes, violation):
    assert scored(changed(), routes).violations == [violation]


def test_the_repositorys_form_of_a_solution(changed, tmp_path, saved):
    problem = changed()
    solution = problem.from_fields({"routes": ROUTES})
    problem.write_files(solution, tmp_path)
    problem.write_plots(solution, tmp_path)
    text = (tmp_path / "solution.json").read_text()
    written = json.loads(text)
    assert written["global_ordering"] == ["Zoë", "p2", "p3"]
    assert written["routes"][1]["caregiver_id"] == "c2"
    last = {"patient_id": "p3", "service_id": "lift", "arrival_time": 75, "departure_time": 79}
    assert written["routes"][1]["locations"][-1] == last
    assert problem.read_solution(tmp_path / "solution.json") == solution
    assert problem.read_solution(saved(text.replace("_id", ""))) == solution
    with pytest.raises(InputError, match="Caregiver c1 has two routes"):
        problem.read_solution(saved(text.replace("c2", "c1")))
    schedule = (tmp_path / "schedule.csv").read_text(encoding="utf-8")
    assert schedule.splitlines()[-1] == "c2,2,p3,lift,6,52,23,75,79,60,70,5,c1,60"
    assert {"map.png", "gantt.png"} <= {path.name for path in tmp_path.iterdir()}


@pytest.mark.filterwarnings("error")
def test_fields_of_the_repositorys_other_sets(changed):
    plain = changed().fingerprint()
    assert (
        changed('"patients"', '"name": "Rome", "area": [1, 2], "patients"').fingerprint() == plain
    )
    assert changed("[60, 70]", "[60.99999, 70]").fingerprint() == plain
    assert changed('"location"', '"Location"').day.points is not None
    assert changed('"service": "wash"', '"service": "Wash "').fingerprint() == plain
    barred = changed('"id": "p2",', '"id": "p2", "incompatible_caregivers": ["c2"],')
    assert scored(barred, ROUTES).violations == ["caregiver c2 may not give p2/lift"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"id": "p2",', '"id": "p2", "floor": 3,', r"not used: floor \(in patients\)"),
        ("[60, 70]", "[60.5, 70]", "patient p3 opens at 60.5, which is truncated to 60"),
        ('["lift"]', '["lifts"]', "caregiver c2, abilities: 'lifts' is not defined"),
        ('["wash", "lift"]', '["lift"]', "no caregiver can give Zoë/wash"),
        ('"location": [0, 10], ', "", "there is no map"),
        ('"simultaneous"', '"simultaneous", "distance": [5, 9]', "not used: distance"),
        ("[0, 5],", '[0, 5], "synchronization": {"type": "sequential"},', "with one service"),
    ],
)
def test_doubtful_data_gets_a_warning(changed, old, new, message):
    with pytest.warns(UserWarning, match=message):
        changed(old, new)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"patients"', '"tasks"', "not a home care instance"),
        ('"id": "p3"', '"id": "p2"', "entry 3: patients id p2 is a duplicate"),
        ("[60, 70]", "[60, 50]", "patient p3, time_window: it ends at 50"),
        ("[60, 70]", "60", "patient p3, time_window: two numbers are needed"),
        ('"duration": 8', '"duration": -8', "entry 1, duration: -8 is negative"),
        ('"wash", "duration"', '"cook", "duration"', "the service 'cook' is not in services"),
        ('"wash", "duration"', '"lift", "duration"', "visit p2/lift is a duplicate"),
        ('"simultaneous"', '"soon"', "patient p2, synchronization: two services need the type"),
        ("[15, 25]", "[25, 15]", "synchronization, distance: it ends at 15"),
        ("[25, 26, 7, 0]", "[25, 26, 7]", "distances, row 4: 4 numbers are needed"),
        (", [25, 26, 7, 0]", "", "distances: 4 rows are needed"),
        ("[19, 24", "[19, null", "distances, row 3, column 2: the number is missing"),
        ('"id": "c2",', '"id": "c2", "working_shift": [0, 9],', "shifts are not supported"),
        ('{"id": "d"', '{"id": "e"}, {"id": "d"', "several offices are not supported"),
    ],
)
def test_wrong_data_is_named(changed, old, new, message):
    with pytest.raises(InputError, match=message):
        changed(old, new)


@pytest.mark.filterwarnings("ignore:.*no caregiver can give")
def test_a_written_instance_is_the_same_instance(homecare, changed, tmp_path):
    barred = changed('"id": "p2",', '"id": "p2", "incompatible_caregivers": ["c2"],')
    for problem in (barred, *HomeCare.samples().values()):
        assert homecare(problem.write_instance(tmp_path)).fingerprint() == problem.fingerprint()


@pytest.mark.parametrize("patients", [1, 7, 50])
def test_generated_instances_can_be_completed(homecare, patients):
    """Patient by patient, nobody waits in a circle."""
    problem = homecare("generated-3", patients=patients)
    routes = [[] for _ in problem.route_ids]
    for task, able in enumerate(problem.day.able):
        routes[able.argmax()].append(task)
    evaluation = problem.evaluate(routes)
    assert (evaluation.score.unserved, evaluation.violations) == (0, [])
