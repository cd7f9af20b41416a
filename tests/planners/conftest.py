import itertools
import warnings
from pathlib import Path

import openpyxl
import pytest

import framework

WORKERS = "id,x,y,shift_start,shift_end\nAda,0,0,8:00,16:00\n"
TASKS = "id,x,y,duration,expected_start,latest_start\nJ1,10,0,30,9:00,11:00\n"


def quietly(path, **options):
    with warnings.catch_warnings(action="ignore"):
        return framework.load_problem("fssp", path, **options)


@pytest.fixture(scope="session")
def load():
    """Load a day without giving its warnings. They are in its `input_report`."""
    return quietly


@pytest.fixture(scope="session")
def case():
    return lambda name, **options: quietly(Path(__file__).parent / "cases" / name, **options)


@pytest.fixture(scope="session")
def new_folder(tmp_path_factory):
    root, numbers = tmp_path_factory.mktemp("days"), itertools.count()

    def write(workers=WORKERS, tasks=TASKS, files=None, **sheets):
        folder = root / str(next(numbers))
        folder.mkdir()
        tables = {"workers": workers, "tasks": tasks, **sheets}
        named = {f"{name}.csv": text for name, text in tables.items() if text} | (files or {})
        for name, text in named.items():
            (folder / name).write_text(text.rstrip("\n") + "\n", "utf-8")
        return folder

    return write


@pytest.fixture(scope="session")
def day_of(new_folder):
    """The problem for some CSV texts. Workers and tasks default to one of each."""
    return lambda *tables, options=None, **sheets: quietly(
        new_folder(*tables, **sheets), **(options or {})
    )


@pytest.fixture
def new_book(tmp_path):
    """Write a workbook from rows by sheet name. `change` may edit it before it is saved."""

    def write(change=lambda book: None, **sheets):
        book = openpyxl.Workbook()
        book.remove(book.active)
        texts = {"workers": WORKERS, "tasks": TASKS}
        defaults = {name: [r.split(",") for r in text.split()] for name, text in texts.items()}
        for name, rows in (defaults | sheets).items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append(row)
        change(book)
        book.save(tmp_path / "day.xlsx")
        return tmp_path / "day.xlsx"

    return write


@pytest.fixture(scope="session")
def best_schedule():
    """The best of all valid solutions of a tiny day, by the plain evaluator."""

    def candidates(problem):
        day, workers = problem.day, range(len(problem.route_ids))
        crews = [
            [(), *itertools.combinations(day.worker_ids, day.rules.crew_of(task))]
            for task in range(len(day.task_ids))
        ]
        for choice in itertools.product(*crews):
            pairs = list(zip(day.task_ids, choice, strict=True))
            shares = [[task for task, crew in pairs if day.worker_ids[k] in crew] for k in workers]
            for orders in itertools.product(*map(itertools.permutations, shares)):
                routes = dict(zip(day.worker_ids, map(list, orders), strict=True))
                yield problem.from_fields({"routes": routes})

    def best(problem):
        scored = ((problem.evaluate(routes), routes) for routes in candidates(problem))
        return min((e.score.rank(True), routes) for e, routes in scored if not e.violations)[1]

    return best
