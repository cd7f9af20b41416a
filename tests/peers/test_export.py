from pathlib import Path

import pytest

import framework
from framework.cli.main import main


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_each_exported_file_loads_as_the_same_instance():
    assert main(["export", "problem=vrptw", "instances=[mixed-1,hfvrp-2]", "output_dir=a b"]) == 0
    for name in ("mixed-1", "hfvrp-2"):
        original, exported = (framework.load_problem("vrptw", i) for i in (name, f"a b/{name}.vrp"))
        assert exported.fingerprint() == original.fingerprint()


def test_no_file_is_written_if_one_would_replace_the_users(capsys):
    Path("mixed-2.vrp").write_text("mine")
    assert main(["export", "problem=vrptw", "instances=[mixed-1,mixed-2]"]) == 2
    assert "mixed-2.vrp exists already" in capsys.readouterr().err
    assert [path.read_text() for path in Path().iterdir()] == ["mine"]


def test_a_problem_without_a_writer_says_so(toy, capsys):
    assert main(["export", "problem=sorting"]) == 2
    assert main(["problem=sorting", "algo=command", "algo.run=echo", "tracking=off"]) == 2
    assert capsys.readouterr().err.count("cannot write its instances") == 2
