"""The convergence plot of one run."""

from __future__ import annotations

from pathlib import Path

from matplotlib.figure import Figure
from matplotlib.ticker import FormatStrFormatter

from framework.core.result import Result
from framework.files.numbers import full_number


def plot_convergence(result: Result, folder: Path) -> None:
    """Draw the best objective over time, as convergence.png."""
    figure = Figure(figsize=(7, 4), layout="constrained")
    axes = figure.subplots()
    ends = [point.seconds for point in result.trace[1:]] + [result.runtime_seconds]
    # Objectives compare only among solutions that serve as many tasks, in the same tier.
    earlier = "while tasks were unserved" if result.trace[0].unserved else "in a worse tier"
    for final, style in (
        (False, {"color": "0.6", "label": f"best so far, {earlier}"}),
        (True, {"color": "tab:blue", "label": "best so far"}),
    ):
        steps = [
            (seconds, point.objective)
            for point, end in zip(result.trace, ends, strict=True)
            if (point[-2:] == result.score[1:]) == final
            for seconds in (point.seconds, end)
        ]
        if steps:
            axes.plot(*zip(*steps, strict=True), **style)  # type: ignore[arg-type]
    axes.plot(result.trace[-1].seconds, result.objective, "o", color="tab:blue", markersize=4)
    if result.best_known is not None and result.gap is not None:
        axes.axhline(result.best_known.objective, color="black", ls="--", lw=1, label="best known")
    if result.runtime_seconds > 30 * result.trace[0].seconds > 0:
        axes.set_xscale("log")
        axes.xaxis.set_major_formatter(FormatStrFormatter("%g"))
    axes.set_xlabel("seconds of search")
    axes.set_ylabel(f"objective ({'higher' if result.maximise else 'lower'} is better)")
    axes.set_title(
        f"{result.algorithm} on {result.instance}, seed {result.seed}: "
        f"{full_number(result.objective, 6)}",
        parse_math=False,
    )
    axes.ticklabel_format(axis="y", useOffset=False)
    axes.grid(alpha=0.3)
    axes.legend()
    figure.savefig(folder / "convergence.png", dpi=120)
