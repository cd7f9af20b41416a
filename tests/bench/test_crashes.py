"""Real processes, killed part-way. The toys' gate holds the runs from seed 3 on."""

import json
import os
import signal
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest

from framework import Budget, Parameters
from framework.cli.main import main
from framework.experiment.executors import Job, open_executor
from framework.tracking.search import search_runs
from framework.tracking.settings import Tracking
from framework.tracking.store import Store

LOOPBACK = "--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"


@pytest.fixture
def gate(tmp_path):
    return tmp_path / "gate"


@pytest.fixture
def plan(gate):
    return [
        *("problem=weights", "instances=[W08,W09]", "seeds=4", "budget.iterations=20"),
        f"variants.shuffle.gate='{gate}'",
    ]


@pytest.fixture
def unbroken(bench, plan, rows, gate):
    bench(*plan, "tracking=off", "output_dir=unbroken")
    gate.touch()
    return rows("unbroken")


@pytest.fixture
def held(gate, wait_for):
    """Waits for runs at the gate, and returns the id of each one's process and of its parent."""

    def held(count):
        wait_for(lambda: len([*gate.parent.glob("*.waiting")]) >= count)
        return [[*map(int, file.stem.split("."))] for file in gate.parent.glob("*.waiting")]

    return held


def alive(pid):
    try:
        return psutil.Process(pid).status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def test_kill_a_worker_then_the_parent_and_resume(
    start, bench, plan, unbroken, gate, held, rows, wait_for, tmp_path
):
    store = Store(Tracking())
    parent = start("framework", "bench", *plan, "jobs=2", "output_dir=out")
    os.kill(held(2)[0][0], signal.SIGKILL)
    workers = held(3)
    wait_for(lambda: [*search_runs(store, "status = 'FAILED'")])
    parent.kill()
    parent.wait()
    wait_for(lambda: not any(alive(pid) for pid, _ in workers))
    stored = [json.loads(file.read_text()) for file in (tmp_path / "out/runs").glob("*.json")]
    assert Counter(run["error"] for run in stored) == {
        "": 4,
        "its process died (signal 9: Killed)": 1,
    }

    gate.unlink()
    status, jobs = bench(*plan, "output_dir=out")
    assert (status, len(jobs)) == (0, 4)
    assert rows("out") == unbroken
    logged = [*search_runs(store, "tags.kind = 'run'")]
    assert sorted(run.data.tags["key"] for run in logged) == sorted(row["key"] for row in unbroken)
    assert {run.info.status for run in logged} == {"FINISHED"}


def test_ctrl_c_keeps_the_finished_runs(start, plan, unbroken, held, rows, wait_for, tmp_path):
    parent = start("framework", "bench", *plan, "jobs=1", "tracking=off", "output_dir=out")
    [[worker, _]] = held(1)
    wait_for(lambda: len([*(tmp_path / "out/runs").glob("*.json")]) == 4)
    parent.send_signal(signal.SIGINT)
    assert parent.wait() == 130
    assert not alive(worker)
    assert [row["key"] for row in rows("out")] == [r["key"] for r in unbroken if r["seed"] < "3"]


@pytest.fixture
def scheduler(start, wait_for, tmp_path):
    """The address of a new Dask scheduler."""
    pytest.importorskip("distributed")
    note = tmp_path / "scheduler.json"
    start("distributed.cli.dask_scheduler", *LOOPBACK, "--port", 0, "--scheduler-file", note)
    wait_for(lambda: note.exists() and note.read_text().rstrip().endswith("}"))
    return json.loads(note.read_text())["address"]


def dask_worker(address, threads=1):
    return "distributed.cli.dask_worker", address, *LOOPBACK, "--nthreads", threads, "--no-nanny"


def test_dask_gives_the_local_results_though_a_worker_dies(
    start, scheduler, plan, unbroken, gate, held, rows, tmp_path
):
    elsewhere = tmp_path / "another disk"
    elsewhere.mkdir()
    workers = [start(*dask_worker(scheduler), cwd=elsewhere) for _ in range(2)]

    def kill_one():
        try:
            busy = held(1)[0][1]
            next(process for process in workers if process.pid == busy).kill()
        finally:
            gate.unlink()

    cluster = "executor=dask", f"executor.address={scheduler}", "tracking=off"
    with ThreadPoolExecutor() as pool:
        killing = pool.submit(kill_one)
        assert main(["bench", *plan, *cluster, "output_dir=out"]) == 0
        killing.result()
    assert rows("out") == unbroken
    assert not any(elsewhere.iterdir())


def test_dask_ends_the_runs_of_a_benchmark_that_is_stopped(
    start, scheduler, plan, gate, held, wait_for, tmp_path
):
    """The gate stays shut, so a run that is not ended holds the only thread for ever."""
    gate.touch()
    start(*dask_worker(scheduler))
    command = "bench", *plan, "executor=dask", f"executor.address={scheduler}", "tracking=off"
    for how, status in [(signal.SIGINT, 130), (signal.SIGKILL, -signal.SIGKILL)]:
        parent = start("framework", *command, "seeds=[3]", "output_dir=out")
        [[child, _]] = held(1)
        parent.send_signal(how)
        assert parent.wait() == status
        wait_for(lambda child=child: not alive(child))
        next(tmp_path.glob("*.waiting")).unlink()


def test_dask_warns_of_more_threads_than_cores_also_when_workers_join_late(start, scheduler, toys):
    from distributed import Client

    with pytest.warns(UserWarning, match="no workers yet"):
        executor = open_executor("dask", address=scheduler)
    with executor, Client(scheduler, set_as_default=False) as client:
        assert executor.crowding is None
        start(*dask_worker(scheduler))
        client.wait_for_workers(1)
        assert executor.crowding is None
        start(*dask_worker(scheduler, threads=os.cpu_count()))
        client.wait_for_workers(2)
        job = Job(toys.Weights.load("W06", Parameters()), toys.Shuffle(), Budget(seconds=0.01), 1)
        with pytest.warns(UserWarning, match=f"have {os.cpu_count() + 1} threads for"):
            executor.submit(job)
