"""Pillac's instances have the names of Solomon's, and the commands must not mix them up."""

import pytest

from framework.cli.main import main
from framework.core.registry import default_registry
from problems.trsp import TechnicianRouting


@pytest.fixture
def output(monkeypatch, capsys, data_dir):
    monkeypatch.setitem(default_registry().problems, "trsp", TechnicianRouting)

    def output(*arguments):
        main(list(arguments))
        return "".join(capsys.readouterr())

    return output


def test_check_takes_the_problem_that_the_solution_is_for(output, data_dir, saved):
    def checked(solution):
        return output("check", "instance=R101", f"solution={solution}")

    assert "on vrptw R101" in checked(data_dir / "solomon/R101.sol")
    assert "on trsp R101" in checked(data_dir / "trsp/R101.best.json")
    assert "Several problems have an instance R101" in checked(saved({"routes": {"1": [30]}}))


def test_a_bare_name_lists_the_file_of_every_set(output):
    listed = output("data", "list", "r101")
    assert "solomon/R101.txt" in listed and "trsp/R101.txt" in listed
    assert "trsp/" not in output("data", "list", "solomon/R101")
