"""The progress bar of a single run, as a run observer."""

from __future__ import annotations

from typing import Self

from rich.progress import BarColumn, Progress, SpinnerColumn, TaskProgressColumn, TextColumn

from framework.cli.usage import plain_console
from framework.core.run import Run
from framework.files.numbers import full_number
from framework.hookspecs import hookimpl

COMPILING = "compiling (not timed; later runs reuse it)"


class ProgressBar:
    """Shows the share of the budget spent and the best value, on a terminal only.

    It draws only when the run calls it, since a thread of its own would slow the search.
    """

    def __init__(self, title: str, hidden: bool = False) -> None:
        console = plain_console(stderr=True)
        self._progress = Progress(
            SpinnerColumn(),
            TextColumn("{task.description}", markup=False),
            BarColumn(bar_width=16),
            TaskProgressColumn(),
            TextColumn("{task.fields[note]}", markup=False),
            console=console,
            auto_refresh=False,
            transient=True,
        )
        self._task = self._progress.add_task(title, total=1, note="")
        self._shown = console.is_terminal and not console.is_dumb_terminal and not hidden

    def __enter__(self) -> Self:
        if self._shown:
            self._progress.start()
        return self

    def __exit__(self, *_: object) -> None:
        if self._shown:
            self._progress.stop()

    @hookimpl
    def routebench_run_progressed(self, run: Run) -> None:
        """Redraw the bar."""
        self._draw(run.progress, COMPILING if run.compiling else _standing(run))

    def announce(self, stage: str) -> None:
        """Say what the wait after the search is for."""
        self._draw(1, stage)

    def _draw(self, share: float, note: str) -> None:
        if self._shown:
            self._progress.update(self._task, completed=share, note=note, refresh=True)


def _standing(run: Run) -> str:
    if run.best is None:
        return f"{run.elapsed:.1f} s"
    unserved = f", {run.best.unserved} unserved" if run.best.unserved else ""
    return f"{run.elapsed:.1f} s  best {full_number(run.best.objective)}{unserved}"
