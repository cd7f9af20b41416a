"""What a run says about its input: in the terminal, in result.json and on the page."""

import json
from pathlib import Path

import pytest

from framework import InputError, Result, load_problem
from framework.cli.main import main
from framework.files.numbers import full_number

SAMPLES = Path(__file__).parents[1] / "problems" / "samples"


def test_a_run_names_what_it_did_not_use_in_three_places(new_folder, tmp_path, capsys):
    workers = "id,name,x,y,shift,<i>van\nT7,Kim Jansen,0,0,8:00-16:00,big"
    day = new_folder(workers, "id,x,y,duration\nJ1,10,0,1.5")
    assert main(["algo=nih", f"instance={day}", "tracking=off", f"output_dir={tmp_path}"]) == 0
    printed = capsys.readouterr()
    stored = json.loads((tmp_path / "result.json").read_text("utf-8"))
    page = (tmp_path / "schedule.html").read_text("utf-8")
    for text in (
        printed.out + printed.err,
        json.dumps(stored["input"]),
        page.replace("&lt;", "<").replace("&gt;", ">"),
    ):
        assert "column <i>van" in text and "look like hours" in text and "1 task, with id" in text
    assert "Kim Jansen (T7)" in page and "<i>" not in page
    assert Result.from_json(stored).input == stored["input"]


@pytest.mark.parametrize(
    ("problem", "instance", "message"),
    [
        ("fssp", SAMPLES / "vrplib.vrp", "Use problem=vrptw"),
        ("fssp", SAMPLES / "solomon.txt", "Use problem=vrptw"),
        ("fssp", "r101", "Use problem=trsp or problem=vrptw"),
        ("vrptw", SAMPLES / "day.json", "Use problem=fssp"),
        ("vrptw", SAMPLES.parents[2] / "examples" / "day", "Use problem=fssp"),
    ],
)
def test_an_instance_of_another_problem_says_which(problem, instance, message):
    with pytest.raises(InputError, match=message):
        load_problem(problem, instance)


def test_a_faulty_file_of_another_problem_gets_that_problems_message(tmp_path):
    text = (SAMPLES / "vrplib.vrp").read_text("utf-8").replace("CAPACITY : 30", "CAPACITY : many")
    (tmp_path / "own.vrp").write_text(text, "utf-8")
    with pytest.raises(InputError, match=r"(?s)problem=vrptw.*'many' is not a number"):
        load_problem("fssp", tmp_path / "own.vrp")


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        (13316140.0, "13316140"),
        (2.5e12, "2500000000000"),
        (123456.789, "123456.79"),
        (1.25, "1.25"),
    ],
)
def test_large_numbers_are_printed_in_full(value, shown):
    assert full_number(value) == shown
