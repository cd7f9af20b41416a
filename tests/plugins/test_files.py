"""Plugins with no package: single files, and the classes of a notebook."""

import json
import shutil
from dataclasses import dataclass
from pathlib import Path

import pytest

import framework
from framework import Algorithm, Budget, InputError
from framework.experiment.executors import Job, open_executor
from framework.experiment.run.runner import execute

QUICK = ["problem=flow_shop", "budget.iterations=20", "tracking=off"]


@pytest.fixture
def files(registry, examples, shop):
    shutil.copy(examples / "annealing" / "annealing.py", "my algo (1).py")
    shutil.copy(shop, "shop.py")
    return "plugins=[my algo (1).py,shop.py]"


def test_files_are_listed_solved_and_recorded(command, files):
    assert "algo.heat=0.005" in command("list", "annealing", files)[1]
    status, _ = command("algo=annealing", "algo.heat=0", files, *QUICK, "plots=off", "output_dir=o")
    config = json.loads(Path("o/result.json").read_text())["config"]
    assert status == 0 and config["algo"]["heat"] == 0
    assert [Path(path).name for path in config["plugins"]] == ["my algo (1).py", "shop.py"]


def test_a_benchmark_runs_a_file_again_only_after_an_edit(command, files):
    Path("trial.yaml").write_text("plugins: [my algo (1).py, shop.py]\nalgos: [annealing, foa]")

    def bench():
        status, output = command("bench", "experiment=trial.yaml", *QUICK, "seeds=1", "jobs=1")
        assert status == 0
        return output

    assert "0 done, 2 to do" in bench()
    assert "2 done, 0 to do" in bench()
    file = Path("my algo (1).py")
    file.write_text(file.read_text().replace("0.01**", "0.1**"))
    assert "1 done, 1 to do" in bench()


def test_a_dask_worker_needs_no_copy_of_the_files(registry, files):
    distributed = pytest.importorskip("distributed")
    for file in Path().glob("*.py"):
        framework.register(file)
        file.unlink()
    trial = framework.load_problem("flow_shop"), registry.algorithms["annealing"]()
    job = Job(*trial, Budget(iterations=20), 1)
    # Each job runs in a child process, which shares no module with this one.
    options = {"host": "127.0.0.1", "protocol": "tcp", "dashboard_address": None}
    with (
        distributed.LocalCluster(1, 1, processes=False, **options) as cluster,
        open_executor("dask", address=cluster.scheduler_address) as executor,
    ):
        [(_, outcome)] = executor.run_all([job])
    assert outcome.error == ""
    assert outcome.result.solution == execute(*trial, job.budget, 1).solution


HEAD = "from dataclasses import dataclass\nfrom framework import *\n"
CLASS = HEAD + "@dataclass(frozen=True)\nclass A(Algorithm):\n    def solve(self, run): ...\n"


@pytest.mark.filterwarnings("default")
@pytest.mark.parametrize(
    ("source", "reason"),
    [
        ("\nimport no_such_module", "No module named 'no_such_module' (line 2)"),
        ("def broken(:", "SyntaxError"),
        ("raise SystemExit(1)", "SystemExit"),
        (CLASS + "    name = 'HFOA'", "'HFOA' is already in use by plugins.hfoa"),
        (CLASS + "    name = 'a'\n    sizes: list = None", "A.sizes must be a bool, int"),
        (HEAD + "class A(Algorithm):\n    name = 'a'", "A must define solve"),
        (HEAD + "@hookimpl\ndef routebench_algorithm(): ...", "Did you mean routebench_algorithms"),
        (HEAD + "@hookimpl\ndef routebench_run_started(race): ...", "race"),
    ],
)
def test_a_faulty_file_is_reported_by_name_and_stops_no_other(command, shop, source, reason):
    Path("bad.py").write_text(source)
    status, output = command("algo=foa", f"plugins=[bad.py,{shop}]", *QUICK, "plots=off")
    assert status == 0 and "bad.py'" in output and reason in output
    assert "Observer" not in output


def test_a_missing_file_is_bad_input(command):
    status, output = command("list", "plugins=[absent.py]")
    assert status == 2 and "cannot read absent.py" in output


def notebook_cell(called, draws):
    @framework.register
    @dataclass(frozen=True)
    class Sampling(Algorithm):
        name = called
        encoding = "permutation"

        def solve(self, run):
            while run.next_iteration():
                for _ in range(draws):
                    run.cost(run.encoding.random(run.rng))

    return Sampling


def test_a_notebook_class_is_registered_replaced_and_compared(registry, shop):
    framework.register(shop)
    notebook_cell("sampling", draws=1)
    notebook_cell("sampling", draws=3)
    settings = {"seeds": 2, "budget": {"iterations": 5}, "jobs": 1, "tracking": False}
    found = framework.bench(["sampling", "foa"], "flow_shop", "shop-2", **settings)
    assert found.runs.query("algorithm == 'sampling'")["evaluations"].tolist() == [15, 15]
    assert len(found.runs) == 4 and found.verdict and (found.folder / "report.html").exists()


def test_nothing_replaces_an_installed_algorithm(registry):
    framework.register(registry.algorithms["hfoa"])
    with pytest.raises(InputError, match="already in use"):
        notebook_cell("hfoa", draws=1)
