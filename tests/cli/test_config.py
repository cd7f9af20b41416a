from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from omegaconf import OmegaConf

from framework.cli import overrides
from framework.cli.config import compose

pytestmark = pytest.mark.usefixtures("toy")
TOY = ["algo=swaps", "problem=sorting"]


def read(argument):
    return OmegaConf.to_container(
        OmegaConf.create({"value": overrides.parse(argument).value()}), resolve=True
    )["value"]


@pytest.mark.parametrize(
    "path",
    [
        "données/a.csv",
        "jobs (1).csv",
        "~/a.csv",
        "a,b.csv",
        "[draft] it's.json",
        "${x}.csv",
        "C:\\days\\${x}\\",
        "a=b",
        "007",
        "true",
    ],
)
def test_a_path_stays_as_typed(path):
    assert compose("solve", [*TOY, f"instance={path}"])["instance"] == path


@settings(max_examples=60)
@given(st.text("a é\\${}[](),:='\"~*#", max_size=8))
def test_any_path_stays_as_typed(tail):
    assert read(f"output_dir=x{tail}") == f"x{tail}"


def test_hydras_own_quoting_still_works():
    assert read("instance='a, b.csv'") == "a, b.csv"


def test_a_list_of_paths_splits_only_between_items():
    typed = "instances=[PR1*, jobs (1,2).csv,'a,b.csv',it's é,007]"
    assert read(typed) == ["PR1*", "jobs (1,2).csv", "a,b.csv", "it's é", "007"]
    assert read("algos=[a,{name:b,size:2}]") == ["a", {"name": "b", "size": 2}]
    assert read("algos=a,b") == ["a", "b"]


def test_sweeps_multiply_but_a_file_with_a_comma_is_one_value():
    runs = overrides.expand_sweeps(["instance=é (1),PR02", "seed=range(1,3)", "output_dir=a,b"])
    assert runs == [
        [f"instance={instance}", f"seed={seed}", "output_dir=a,b"]
        for instance in ("é (1)", "PR02")
        for seed in (1, 2)
    ]
    Path("a,b.csv").touch()
    assert overrides.expand_sweeps(["instance=a,b.csv"]) == [["instance=a,b.csv"]]


def test_a_variant_file_yields_to_the_command_line():
    Path("my ${v} (1).yaml").write_text("name: swaps\nlaziness: 25e-2\nnote: ${x}\nfail: true\n")
    algo = compose("solve", ["algo.fail=false", "algo=my ${v} (1).yaml", TOY[1]])["algo"]
    assert (algo["laziness"], algo["note"], algo["fail"]) == (0.25, "${x}", False)


def test_interpolation_works_outside_paths():
    config = compose("solve", [*TOY, "seed=4", "problem.items=${seed}"])
    assert config["problem"]["items"] == 4


@pytest.mark.parametrize(("word", "enabled"), [("off", False), ("False", False), ("on", True)])
def test_tracking_is_a_switch(word, enabled):
    assert compose("solve", [*TOY, f"tracking={word}"])["tracking"]["enabled"] is enabled


def test_a_number_can_come_from_the_environment(monkeypatch):
    monkeypatch.setenv("SLURM_ARRAY_TASK_ID", "12")
    monkeypatch.setenv("SHARE", "0.5")
    task, share = "${oc.env:SLURM_ARRAY_TASK_ID}", "${oc.env:SHARE}"
    options = f"seed={task}", f"budget.seconds={share}", f"algo.laziness={share}"
    config = compose("solve", [*TOY, *options, "instance=12"])
    assert (config["seed"], config["instance"]) == (12, "12")
    assert config["budget"]["seconds"] == config["algo"]["laziness"] == 0.5
    assert compose("bench", [f"seeds=[1,{task}]"])["seeds"] == [1, 12]
    monkeypatch.setenv("SLURM_ARRAY_TASK_ID", "a b")
    assert compose("solve", [*TOY, f"seed={task}"])["seed"] == "a b"
