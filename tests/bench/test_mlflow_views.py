"""What `ui` opens on, and the Duration that MLflow shows."""

import json
import re
import shutil

import pytest

from framework.cli.main import main
from framework.tracking.search import search_runs
from framework.tracking.settings import Tracking
from framework.tracking.store import Store
from framework.tracking.views import save_views

TOY = ("problem=weights", "instances=[W09]", "seeds=2", "budget.iterations=3")
PAIR = ("variants.more.name=shuffle", "variants.more.tries=200", "algos=[shuffle,more]")


@pytest.fixture(scope="module")
def database(tmp_path_factory):
    return tmp_path_factory.mktemp("store") / "mlflow.db"


@pytest.fixture
def options(database, request):
    return f"tracking.uri={database}", f"tracking.experiment={request.node.name}"


@pytest.fixture
def store(database, request):
    return Store(Tracking(uri=str(database), experiment=request.node.name))


def first_view(store):
    key = save_views(store).rpartition("=")[2]
    saved = store.client.get_experiment(store.experiment_id).tags[f"mlflow.sharedViewState.{key}"]
    condition = json.loads(json.loads(saved)["state"])["searchFilter"]
    return {run.info.run_name: run for run in search_runs(store, condition)}


def duration(run):
    return (run.info.end_time - run.info.start_time) / 1000


def test_the_first_view_has_the_benchmark_that_ran_last(bench, options, store):
    main(["problem=weights", "algo=shuffle", "budget.iterations=1", "plots=off", *options])
    assert set(first_view(store)) == {"shuffle W06 seed 1"}
    bench(*TOY, *PAIR, *options, "output_dir=first")
    bench(*TOY, "variants.other.name=shuffle", *options, "output_dir=second")
    assert set(first_view(store)) == {"other"}
    bench(*TOY, *PAIR, *options, "output_dir=first")
    assert set(first_view(store)) == {"shuffle", "more"}


def test_duration_is_the_time_spent_searching_also_after_a_resume(bench, options, store):
    bench(*TOY, *PAIR, *options, "seeds=1", "output_dir=out")
    bench(*TOY, *PAIR, *options, "output_dir=out")
    runs = [*search_runs(store, "tags.kind = 'run'")]
    summaries = first_view(store)
    for label, summary in summaries.items():
        own = [run.data.metrics for run in runs if run.data.tags["algorithm"] == label]
        assert duration(summary) == pytest.approx(sum(m["runtime_seconds"] for m in own), abs=1e-3)
    [root] = search_runs(store, "tags.kind = 'benchmark'")
    assert duration(root) == pytest.approx(sum(map(duration, summaries.values())), abs=2e-3)


def test_an_interrupted_benchmark_shows_its_means_so_far(
    bench, options, store, toys, wait_for, monkeypatch
):
    solve = toys.Shuffle.solve

    def solve_until_seed_9(algorithm, run):
        if run.seed == 9:
            wait_for(lambda: [*search_runs(store, "tags.kind = 'run' and status = 'FINISHED'")])
            raise KeyboardInterrupt
        solve(algorithm, run)

    monkeypatch.setattr(toys.Shuffle, "solve", solve_until_seed_9)
    monkeypatch.setattr("framework.tracking.bench_tracker._PATIENCE_ON_ERROR_SECONDS", 300)
    assert bench(*TOY, "algos=[shuffle]", "seeds=9", *options)[0] == 130
    summary = first_view(store)["shuffle"]
    assert summary.info.status == "KILLED"
    assert summary.data.metrics["ok_runs"] >= 1
    assert summary.data.metrics["rpi"] >= 0


def test_the_page_in_a_browser(bench, options, start, wait_for, tmp_path):
    playwright = pytest.importorskip("playwright.sync_api")
    chromium = next(filter(None, map(shutil.which, ("chromium", "google-chrome"))), None)
    if chromium is None:
        pytest.skip("needs Chromium or Chrome on the PATH")
    bench(*TOY, *PAIR, *options)
    ui = start("framework", "ui", "port=0", "browser=off", *options)

    def announced():
        assert ui.poll() is None
        return re.search(r"(http://127[\d.:]+/)\S+", (tmp_path / "0.log").read_text())

    address = wait_for(announced)
    with playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=chromium)
        page = browser.new_page(viewport={"width": 1440, "height": 900})
        page.set_default_timeout(100_000)
        page.route(lambda url: not url.startswith(address[1]), lambda route: route.abort())
        page.goto(address[0])
        for metric in ("rpi", "runtime_seconds"):
            cell = page.locator(f'[row-index="1"] [col-id="metrics.`{metric}`"]')
            assert float(cell.inner_text()) > 0
            playwright.expect(cell).to_be_in_viewport(ratio=0.99)
        # Two hundred times as many tries give the lower RPI, which comes first.
        for place, name in enumerate(["more", "shuffle"]):
            assert page.locator(f'[row-index="{place}"] a').first.inner_text() == name
        page.locator('label:has(input[value="CHART"])').click()
        page.get_by_role("heading", name="rpi", exact=True).wait_for()
        page.locator(".js-plotly-plot").first.locator(".bars .point").nth(1).wait_for(
            state="attached"
        )
