import json
import shutil
from pathlib import Path

import pytest

import framework
from framework import Budget, InputError, RunError, hookimpl
from framework.experiment.inputs.variant_files import resolve_algorithm, write_variant
from tests.core.toy import Sorting, Swaps

pytestmark = pytest.mark.usefixtures("toy")


def solve(algo="swaps", problem="sorting", *instance, **settings):
    quick = {"budget": Budget(iterations=20), "plots": False, "tracking": False}
    return framework.solve(algo, problem, *instance, **(quick | settings))


def test_every_public_name_imports():
    assert all(getattr(framework, name) for name in framework.__all__)


def test_names_and_objects_give_the_same_run():
    by_name = solve("swaps", "sorting", "other", parameters={"laziness": 0.5})
    problem = framework.load_problem("sorting", "other")
    by_object = solve(Swaps(laziness=0.5), problem, budget={"iterations": 20})
    assert by_name.solution == by_object.solution != solve().solution


def test_each_run_gets_a_new_folder():
    results = [solve(), solve()]
    folders = {Path(result.config["output_dir"]) for result in results}
    assert len(folders) == 2 and folders == set(Path("outputs").iterdir())
    stored = json.loads((folders.pop() / "result.json").read_text())
    assert stored["objective"] == results[0].objective


def test_a_result_or_its_file_is_a_warm_start():
    first = solve(output_dir="first")
    for initial in (first, "first/result.json"):
        assert solve(initial=initial, seed=2).trace[0].objective == first.objective


def test_a_variant_file_keeps_every_parameter():
    algorithm = Swaps(laziness=1e-5, note="${x}: é")
    write_variant(Path("tuned.yaml"), algorithm, "two\nlines")
    assert resolve_algorithm("tuned.yaml") == algorithm


def test_a_failed_run_leaves_no_empty_folder():
    with pytest.raises(RunError):
        solve(Swaps(fail=True))
    assert not any(Path("outputs").iterdir())


def test_a_folder_that_cannot_be_made_is_refused_before_the_search():
    Path("taken").touch()
    with pytest.raises(InputError, match="Cannot write to taken: it is a file"):
        solve(Swaps(fail=True), output_dir="taken")


def test_a_folder_lost_during_the_search_does_not_lose_the_result(monkeypatch, tmp_path):
    class Saboteur:
        @hookimpl
        def routebench_run_started(self):
            shutil.rmtree("out")
            Path("out").touch()

    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    with pytest.warns(UserWarning, match="The result is in"):
        solve(output_dir="out", observers=[Saboteur()])
    assert len(list(tmp_path.glob("routebench-*/result.json"))) == 1


def test_a_failing_plot_costs_only_that_plot(monkeypatch):
    monkeypatch.setattr(Sorting, "write_plots", lambda *_: 1 / 0)
    with pytest.warns(UserWarning, match="Could not write the plots"):
        solve(output_dir="out", plots=True)
    names = {file.name for file in Path("out").iterdir()}
    assert names == {"result.json", "order.csv", "convergence.png"}
