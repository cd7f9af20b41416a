"""What `solve` prints when a run ends."""

from __future__ import annotations

from framework.core.result import Result
from framework.experiment.run.single_run import SavedRun
from framework.tracking.settings import Tracking


def print_summary(saved: SavedRun, tracking: Tracking) -> None:
    """The objective and its parts, the gap, the time, and where everything is."""
    result, files = saved.result, saved.files
    rows = [("objective", _objective(result))]
    rows += [(f"  {name}", f"{value:.7g}") for name, value in result.parts.items()]
    if result.unserved:
        rows.append(("unserved", f"{result.unserved} of {result.size}: the solution is incomplete"))
    if result.best_known is not None:
        rows.append(("gap", _gap(result, result.best_known.objective)))
    rows += [(name, f"{value:.7g}") for name, value in result.details.items()]
    if late := result.late_solution:
        found = f"{late['objective']:.7g} after {late['seconds']:.2f} s"
        rows.append(("too late", f"{found}; it is in result.json as late_solution"))
    effort = f"{result.iterations:,} iterations, {result.evaluations:,} evaluations"
    rows.append(("time", f"{result.runtime_seconds:.2f} s, {effort}"))
    rows.append(("folder", str(files[0].parent)))
    rows.append(("files", ", ".join(file.name for file in files)))
    if saved.tracked:
        rows.append(("MLflow", f"{tracking.shown} (the ui command opens it)"))
    elif tracking.enabled:
        rows.append(("MLflow", "not logged"))
    ending = ": interrupted, with the best so far" if saved.interrupted else ""
    print(f"{result.algorithm} on {result.problem} {result.instance}, seed {result.seed}{ending}")
    width = max(len(name) for name, _ in rows)
    for name, text in rows:
        print(f"  {name:<{width}}  {text}", flush=True)


def _objective(result: Result) -> str:
    notes = [f"{'higher' if result.maximise else 'lower'} is better", result.convention]
    return f"{result.objective:.7g} ({'; '.join(filter(None, notes))})"


def _gap(result: Result, best_known: float) -> str:
    if result.gap is None:
        return f"none: this result cannot be compared with the best known, {best_known:.7g}"
    record = ": a new best" if result.gap < 0 else ""
    return f"{result.gap:.2f}% to the best known, {best_known:.7g}{record}"
