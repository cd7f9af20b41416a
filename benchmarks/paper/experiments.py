"""The `bench` commands behind the published figures."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple


class Experiment(NamedTuple):
    """A preset with our overrides. Experiments with the same folder share their runs."""

    preset: str
    overrides: Sequence[str]
    folder: str

    @property
    def output_dir(self) -> Path:
        """Where its runs are kept."""
        return Path("outputs", self.folder)

    @property
    def arguments(self) -> list[str]:
        """The command line. MLflow is off, because the solvers use both cores."""
        where = "jobs=2", "tracking=off", f"output_dir={self.output_dir.as_posix()}"
        return ["bench", f"experiment={self.preset}", *self.overrides, *where]


def _listed(option: str, names: Iterable[str]) -> str:
    return f"{option}=[{','.join(names)}]"


def _ablation(name: str, seeds: int = 10) -> dict[str, Experiment]:
    instances = _listed("instances", (f"cordeau/PR{n:02}" for n in (1, 5, 10, 11, 15, 20)))
    return {f"paper_{name}": Experiment(f"paper_{name}", [instances, f"seeds={seeds}"], name)}


def _leaderboard(name: str, problem: str, instances: str) -> dict[str, Experiment]:
    overrides = [f"problem={problem}", _listed("instances", instances.split()), "seeds=1"]
    return {f"leaderboard_{name}": Experiment("leaderboard", overrides, name)}


def _comparison(name: str, instances: str, seeds: int, rivals: str) -> dict[str, Experiment]:
    algos = _listed("algos", ["hfoa", "hfoa_ils", *rivals.split()])
    overrides = [f"instances=[{instances}]", algos, f"seeds={seeds}"]
    return {f"paper_{name}": Experiment(f"paper_{name}", overrides, name)}


# A leaderboard comes before the experiment that shares its runs, so that all of its algorithms
# take turns on the machine.
EXPERIMENTS = {
    "swarm": Experiment("swarm", ["instances=[cordeau]", "seeds=3"], "swarm"),
    **_ablation("strategies"),
    **_ablation("init"),
    **_ablation("phases"),
    **_ablation("postopt"),
    # Each side of its claims pools three levels.
    **_ablation("omega", seeds=5),
    "controls": Experiment("controls", ["seeds=5"], "controls"),
    **_leaderboard("fssp", "fssp", "cordeau"),
    **_comparison("fssp", "cordeau", 3, "ma ga grasp rtr"),
    **_leaderboard("solomon", "vrptw", "solomon"),
    **_comparison("solomon", "solomon", 2, "cgh ga_bcrc aco_ts mapso ahsa ts"),
    **_leaderboard(
        "families",
        "vrptw",
        "cvrp/X-n228-k23 hfvrp/X223-HVRP mdvrptw/PR17A pcvrptw/RC2_10_1 sdvrptw/PR05",
    ),
    **_leaderboard(
        "trsp", "trsp", "C101 C104 C201 C204 R101 R104 R201 R204 RC101 RC104 RC201 RC204"
    ),
    **_leaderboard("homecare", "homecare", "C3 C4 D3 D4 E5 E6 E7 E8 F3 F4 G3 G4"),
}
