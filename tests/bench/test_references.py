"""Published results, the user's best-known values, merged reports and the CPU factor."""

import csv
import json
from pathlib import Path

import openpyxl
import pytest

import framework
from framework import InputError, Score
from framework.cli.main import main
from framework.core.best_known import beats
from framework.experiment.inputs.reference_tables import read_table
from framework.experiment.inputs.references import TableRow, _match, best_on_record
from framework.records.reference import Reference

TOY = ("problem=weights", "budget.iterations=4", "tracking=off", "seeds=2")
ONE = (*TOY, "algos=[shuffle]", "instances=[W06,W07]", "output_dir=out")
COLUMNS = ("instance", "algorithm", "objective")
CLEAN = "instance,algorithm,objective,seconds\nW06,Müller 2014,1218.25,2\nW07,Müller 2014,246.6,\n"


def table(path):
    return list(csv.DictReader(Path(path).read_text("utf-8-sig").splitlines()))


def values(path):
    return [row[1:] for row in read_table(path, COLUMNS)]


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-16"),
        (CLEAN + "Total,,1464.85,2\n").encode(),
        CLEAN.replace("\n", "\r\n").encode("utf-8-sig"),
        CLEAN.replace(",", "\t").encode(),
        CLEAN.replace(",", ";").replace(".", ",").encode(),
        "Table 3\n\n Time (s) ,METHOD,Instance,Cost\n2,Müller 2014,W06,1218.25*\n"
        "-,Müller  2014,W07,246.6\n,Müller 2014,W08,n/a\n".encode(),
    ],
)
def test_a_table_is_read_as_people_save_it(tmp_path, content):
    (tmp_path / "t.csv").write_bytes(content)
    assert values(tmp_path / "t.csv") == [
        ("W06", "Müller 2014", (1218.25, None, 2)),
        ("W07", "Müller 2014", (246.6, None, None)),
    ]


def test_a_workbook_with_a_column_that_is_not_used(tmp_path):
    book = openpyxl.Workbook()
    for row in [[*COLUMNS, "NV", "Time (min)"], [101, "TS", 9.5, 3, 60]]:
        book.active.append(row)
    book.save(tmp_path / "t.xlsx")
    with pytest.warns(UserWarning, match=r"and not 'Time \(min\)'"):
        assert values(tmp_path / "t.xlsx") == [("101", "TS", (9.5, 3, None))]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("instance,objective\nW06,1\n", "needs a header row with the columns instance, algorithm"),
        (CLEAN.replace("246.6", "lots"), "row 3, column objective: 'lots' is not a number"),
        (CLEAN.replace("1218.25", "1218,25"), "row 2: it has 5 cells, and the header has 4"),
        (CLEAN.replace("W07", ""), "row 3, column instance: the name is missing"),
        (CLEAN.replace("W07", "w06"), "row 3: Müller 2014 on W06 already has another value"),
        (CLEAN.replace("W0", "X"), "no row for W06, W07. Its instances are X6, X7"),
    ],
)
def test_a_faulty_table_is_refused_before_any_run(bench, capsys, content, message):
    Path("p.csv").write_text(content, encoding="utf-8")
    assert bench(*ONE, "published=[p.csv]") == (2, [])
    assert message in capsys.readouterr().err


@pytest.mark.parametrize(
    ("name", "labels", "found"),
    [
        ("pr01", ["cordeau/PR01"], ["cordeau/PR01"]),
        ("PR01", ["cordeau/PR01", "PR01"], ["PR01"]),
        ("cordeau/PR01", ["PR01"], []),
        ("sdvrptw/PR11A.vrp", ["mdvrptw/PR11A"], []),
        ("mdvrptw/PR11A.vrp", ["mdvrptw/PR11A", "sdvrptw/PR11A"], ["mdvrptw/PR11A"]),
        ("cvrp\\X-n101-k25.vrp", ["X-n101-k25"], ["X-n101-k25"]),
    ],
)
def test_which_instance_a_row_is_for(name, labels, found):
    rows = _match([TableRow("row 2", name, "", Reference(1))], labels)
    assert [row.instance for row in rows] == found


def test_a_row_that_fits_two_instances_is_refused():
    with pytest.raises(InputError, match=r"can mean a/day\.txt or b/day\.txt"):
        _match([TableRow("row 2", "day", "", Reference(1))], ["a/day.txt", "b/day.txt"])


def test_published_results_stay_with_the_benchmark(bench, capsys):
    Path("paper (1).csv").write_text(CLEAN + "W15,Müller 2014,9,9\n", encoding="utf-8")
    assert len(bench(*ONE)[1]) == 4
    assert bench(*ONE, "published=[paper (1).csv]") == (0, [])
    assert "Müller 2014 (published)" in capsys.readouterr().out
    Path("paper (1).csv").unlink()
    Path("more.csv").write_text("instance,algorithm,objective\nw07,<New>,1\n")
    assert main(["report", "out", "published=more.csv"]) == 0
    rows = table("out/tables/results.csv")
    assert rows[0]["Müller 2014 (published) value"] == "1218.25"
    assert {row["algorithm"] for row in table("out/runs.csv")} == {"shuffle"}
    page = Path("out/report.html").read_text("utf-8")
    assert "&lt;New&gt; (published)" in page
    assert "Its other 1 rows are for other instances" in page
    assert "A published result is better than the best-known value" in page


@pytest.mark.parametrize(
    ("score", "best_known", "maximise", "new"),
    [
        (Score(828.9369), Score(828.94), False, False),  # The same solution, printed rounded.
        (Score(828.93), Score(828.94), False, True),
        (Score(27590), Score(27591), False, True),
        (Score(1.51), Score(1.5), True, True),
        (Score(1.49), Score(1.5), True, False),
        (Score(900, tier=9), Score(828.94, tier=10), False, True),
        (Score(700, tier=11), Score(828.94, tier=10), False, False),
        (Score(1, unserved=1), Score(828.94), False, False),
    ],
)
def test_what_counts_as_a_new_best(score, best_known, maximise, new):
    assert beats(score, best_known, maximise) == new


@pytest.mark.filterwarnings("ignore:.*a better value is already known")
def test_new_bests_are_said_and_collected(bench, capsys):
    Path("best.csv").write_text("instance;BKS;vehicles\nW06;9000,5;3\n")
    assert bench(*ONE, "best_known=best.csv")[0] == 0
    assert "A run beat the best-known value on W06." in capsys.readouterr().out
    runs = table("out/runs.csv")
    assert [row["new_best"] for row in runs] == ["True", "True", "False", "False"]
    (record,) = table("out/tables/new_best.csv")
    best = min(float(row["objective"]) for row in runs[:2])
    assert float(record["gap"]) == pytest.approx(100 * (best - 9000.5) / 9000.5)
    problem = framework.load_problem("weights", "W06")
    solution = Path("out", record["solution"])
    assert problem.evaluate(problem.read_solution(solution)).score.objective == best

    Path("out/tables/new_best.csv").rename("next.csv")
    with pytest.warns(UserWarning, match="using the columns 'instance', 'objective'"):
        again = framework.build_report("out", best_known="next.csv")
    assert not again.runs["new_best"].any()
    assert solution.exists()


def test_solve_says_that_it_beat_the_users_value(bench, capsys):
    Path("best.csv").write_text("instance,objective\nW06,9000\n")
    common = ["algo=shuffle", *TOY[:3], "plots=off", "output_dir=one"]
    assert main([*common, "best_known=best.csv"]) == 0
    printed = capsys.readouterr()
    assert "to the best known, 9000: a new best" in printed.out
    assert json.loads(Path("one/result.json").read_text())["best_known"]["objective"] == 9000
    with pytest.warns(UserWarning, match="a better value is already known for W06"):
        result = framework.solve(
            "shuffle",
            "weights",
            budget={"iterations": 1},
            best_known="best.csv",
            tracking=False,
            plots=False,
        )
    assert result.new_best


@pytest.mark.filterwarnings("ignore")
def test_a_study_reports_its_gap_and_its_new_bests(bench):
    Path("best.csv").write_text("instance,objective\nW06,9000\nW08,9000\n")
    tuned = framework.tune(
        "shuffle",
        "weights",
        train=["W06", "W07"],
        holdout=["W08"],
        sampler="grid",
        space={"tries": [200]},
        budget={"iterations": 1},
        best_known="best.csv",
        jobs=1,
        plots=False,
        tracking=False,
        output_dir="study",
    )
    assert [result.instance for result in tuned.new_bests] == ["W06", "W08"]
    assert len(list(Path("study/new_best").iterdir())) == 2
    (row,) = table("study/holdout.csv")
    assert float(row["gap_to_best_known"]) == tuned.gaps_to_best_known["W08"] < -50


SQUARE = """NAME : square\nTYPE : CVRP\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D\nCAPACITY : 9
NODE_COORD_SECTION\n1 0 0\n2 3 0\n3 3 4\nDEMAND_SECTION\n1 0\n2 1\n3 1\nDEPOT_SECTION\n1\n-1\nEOF
"""


@pytest.mark.filterwarnings("ignore:.*states the cost")
def test_a_sol_beside_the_instance_is_scored_and_not_believed(tmp_path):
    """The tour is a triangle with the sides 3, 4 and 5."""
    (tmp_path / "square.vrp").write_text(SQUARE)
    (tmp_path / "SQUARE.SOL").write_text("Route #1: 1 2\nCost 1\n")
    problem = framework.load_problem("vrptw", tmp_path / "square.vrp")
    assert best_on_record(problem) == Score(12)
    for text, cause in [("Route #1: 1\n", "1 of the tasks unserved"), ("Route #1: 7\n", "7")]:
        (tmp_path / "SQUARE.SOL").write_text(text)
        with pytest.warns(UserWarning, match=f"not used as a best-known solution.*{cause}"):
            assert best_on_record(problem) is None


def test_folders_merge_by_content(bench):
    more = "variants.more.name=shuffle", "variants.more.tries=9"
    bench(*TOY, "algos=[shuffle]", "instances=[W06,W07]", "output_dir=a")
    bench(*TOY, *more, "algos=[shuffle,more]", "instances=[W06,W07]", "seeds=3", "output_dir=b")
    bench(*TOY, "variants.more.name=shuffle", "variants.more.tries=2", "output_dir=c")
    before = Path("a/runs.csv").read_bytes()
    assert main(["report", "a", "b", "output_dir=both"]) == 0
    # Each run of `a` is in `b` too, and counts once.
    measures = [[(r["key"], r["rpi"]) for r in table(f"{f}/runs.csv")] for f in ("both", "b")]
    assert measures[0] == measures[1]
    assert Path("a/runs.csv").read_bytes() == before
    runs = framework.build_report(["b", "c"]).runs
    assert set(runs["algorithm"]) == {"shuffle", "more [b]", "more [c]"}


def test_runs_of_edited_code_are_not_merged_into_one_algorithm(bench, monkeypatch):
    bench(*TOY, "algos=[shuffle]", "output_dir=old")
    monkeypatch.setattr("framework.experiment.executors.code_digest.module_digest", lambda _: "new")
    bench(*TOY, "algos=[shuffle]", "output_dir=new")
    runs = framework.build_report(["old", "new"]).runs
    assert set(runs["algorithm"]) == {"shuffle [old]", "shuffle [new]"}


def test_folders_with_different_budgets_do_not_merge(bench, capsys):
    bench(*ONE)
    bench(*ONE, "budget.iterations=5", "output_dir=longer")
    assert main(["report", "out", "longer"]) == 2
    assert "differ in the budget (4 iterations, and 5 iterations)" in capsys.readouterr().err


def test_the_cpu_factor_scales_only_the_seconds_and_is_printed(bench, capsys):
    _, jobs = bench(*ONE, "budget.seconds=2", "budget.per_task=true", "budget.cpu_factor=1.5")
    assert {(job.budget.seconds, job.budget.iterations) for job in jobs} == {(18, 24), (21, 28)}
    for file in ("report.html", "tables/results.tex"):
        assert "(2 s x CPU factor 1.5)" in Path("out", file).read_text("utf-8")
    assert bench(*ONE, "budget.cpu_factor=2") == (2, [])
    assert "needs budget.seconds" in capsys.readouterr().err
