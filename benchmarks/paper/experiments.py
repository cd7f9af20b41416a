"""The `bench` commands behind the published figures."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

ABLATION_INSTANCES = "instances=[{}]".format(
    ",".join(f"cordeau/PR{n:02}" for n in (1, 5, 10, 11, 15, 20))
)
WITHOUT_RESTARTS = "_without_restarts"


class Experiment(NamedTuple):
    """A preset with our overrides. Experiments with the same folder share their runs."""

    preset: str
    overrides: Sequence[str]
    folder: Path

    @property
    def arguments(self) -> list[str]:
        """The command line. MLflow is off, because the solvers use both cores."""
        where = "jobs=2", "tracking=off", f"output_dir={self.folder.as_posix()}"
        return ["bench", f"experiment={self.preset}", *self.overrides, *where]


def _ablation(name: str, without_restarts: Sequence[str] = ()) -> dict[str, Experiment]:
    preset, overrides = f"paper_{name}", [ABLATION_INSTANCES, "seeds=10"]
    experiments = {preset: Experiment(preset, overrides, Path("outputs", name))}
    if without_restarts:
        switches = [f"variants.{label}.restarts=false" for label in without_restarts]
        folder = Path("outputs", name + WITHOUT_RESTARTS)
        experiments[preset + WITHOUT_RESTARTS] = Experiment(preset, overrides + switches, folder)
    return experiments


_CORDEAU, _SOLOMON = ("instances=[cordeau]", "seeds=5"), ("instances=[solomon]", "seeds=5")
_FSSP, _VRPTW = Path("outputs/cordeau"), Path("outputs/solomon")

# A leaderboard comes before the experiment that is a part of it, so that all of its algorithms
# take turns on the machine.
EXPERIMENTS = {
    **_ablation("strategies"),
    **_ablation("init", ["hfoa", "n_hfoa", "r_hfoa"]),
    **_ablation("phases", ["hfoa", "hfoa_ss", "hfoa_vs"]),
    **_ablation("postopt", ["hfoa", "or_opt_only", "two_opt_only", "no_postopt"]),
    **_ablation("omega"),
    "leaderboard_fssp": Experiment("leaderboard", ["problem=fssp", _CORDEAU[0], "seeds=1"], _FSSP),
    "paper_fssp": Experiment("paper_fssp", _CORDEAU, _FSSP),
    "leaderboard_solomon": Experiment("leaderboard", [_SOLOMON[0], "seeds=1"], _VRPTW),
    "paper_solomon": Experiment("paper_solomon", _SOLOMON, _VRPTW),
}
