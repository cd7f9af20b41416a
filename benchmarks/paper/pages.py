"""Writes the tables between `<!-- begin NAME -->` and `<!-- end -->` in the docs."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from benchmarks.paper import summary
from benchmarks.paper.claims import CLAIMS, PUBLISHED_RPI
from benchmarks.paper.experiments import EXPERIMENTS, WITHOUT_RESTARTS
from benchmarks.paper.verdicts import Beats, Evidence, judge
from framework.files import write_atomic

PAGES = [Path(__file__).parents[2] / "docs" / name for name in ("paper.md", "figures.md")]

_BLOCK = re.compile(r"(<!-- begin (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)

Summaries = Mapping[str, summary.Summary]


def write(folder: Path) -> None:
    """Rewrite the pages' tables from the summaries in `folder`."""
    for page, text in filled(folder).items():
        write_atomic(page, text)


def filled(folder: Path) -> dict[Path, str]:
    """The text of each page, with its tables made from the summaries in `folder`."""
    summaries = {name: summary.read(folder / f"{name}.json") for name in EXPERIMENTS}
    blocks = {name: _section(name, summaries) for name in EXPERIMENTS}
    blocks["claims"] = _claims(summaries, "")
    blocks["claims" + WITHOUT_RESTARTS] = _claims(summaries, WITHOUT_RESTARTS)
    return {
        page: _BLOCK.sub(lambda m: m[1] + blocks[m[2]] + m[3], page.read_text(encoding="utf-8"))
        for page in PAGES
    }


def _claims(summaries: Summaries, suffix: str) -> str:
    rows = []
    for preset, claims in CLAIMS.items():
        if preset + suffix not in summaries:
            continue
        setup, runs = summaries[preset + suffix]
        findings = judge(claims, Evidence(runs, setup["maximise"]))
        for claim, (figure, direction, size) in zip(claims, findings, strict=True):
            by = f" by {claim.margin:.2f}" if isinstance(claim, Beats) and claim.margin else ""
            link = f"[`{preset}`](#{preset})"
            if any(_is_extension(values) for values in setup["algorithms"].values()):
                link += " with `hfoa_ils`"
            rows.append([link, claim.text + by, figure, f"**{direction}**", f"**{size}**"])
    return _table(["preset", "the paper's claim", "our figure", "direction", "size"], rows)


def _section(name: str, summaries: Summaries) -> str:
    """An experiment's command, its size, and a row for each algorithm."""
    setup, runs = summaries[name]
    columns = {}
    if published := PUBLISHED_RPI.get(name):
        columns["the paper's RPI"] = pd.Series(published).map("{:.2f}".format)
    columns |= {"RPI": _means(runs, "rpi"), "gap": _means(runs, "gap")}
    if runs["group"].nunique() > 2:
        columns |= {f"{group} RPI": _means(own, "rpi") for group, own in runs.groupby("group")}
    columns["primal integral"] = _means(runs, "primal_integral")
    if without_restarts := summaries.get(name + WITHOUT_RESTARTS):
        columns["gap without restarts"] = _means(without_restarts.runs, "gap")
    order = runs["algorithm"].unique() if name == "paper_omega" else _best_first(runs)
    rows = (
        [_shown(label, setup), *(column[label] for column in columns.values())] for label in order
    )
    seeds = "one seed" if len(setup["seeds"]) == 1 else f"{len(setup['seeds'])} seeds"
    command = " ".join(["python -m framework", *EXPERIMENTS[name].arguments])
    lines = textwrap.wrap(command, 96, subsequent_indent="    ", break_long_words=False)
    return "\n".join(
        [
            "```bash\n" + " \\\n".join(lines) + "\n```\n",
            f"{runs['instance'].nunique()} instances, {seeds}, {setup['budget']}.\n",
            _table(["algorithm", *columns], rows, "---:"),
        ]
    )


def _is_extension(values: Mapping[str, Any]) -> bool:
    """Whether these recorded parameters are our extension under the paper's name."""
    return values["name"] == "hfoa" and values["restarts"]


def _shown(label: str, setup: Mapping[str, Any]) -> str:
    """An algorithm's label, which must not pass our extension off as the paper's HFOA."""
    if not _is_extension(setup["algorithms"][label]):
        return f"`{label}`"
    return "`hfoa_ils`" if label == "hfoa" else f"`hfoa_ils` as `{label}`"


def _best_first(runs: pd.DataFrame) -> pd.Index:
    own = runs.groupby("algorithm")["rpi"]
    return pd.concat([-own.count(), own.mean()], axis=1, keys=[0, 1]).sort_values([0, 1]).index


def _means(runs: pd.DataFrame, measure: str) -> pd.Series:
    """Each algorithm's mean over instances, marked like (53/60) if it lacks some runs."""
    means = runs.groupby(["algorithm", "instance"])[measure].mean().groupby("algorithm").mean()
    counts = runs.groupby("algorithm")[measure].agg(["count", "size"])
    marks = counts.apply(lambda row: _missing_runs_mark(row["count"], row["size"]), axis=1)
    return means.map(lambda mean: "-" if pd.isna(mean) else f"{mean:z.2f}") + marks


def _missing_runs_mark(counted: int, total: int) -> str:
    return f" ({counted}/{total})" if counted < total else ""


def _table(header: Sequence[str], rows: Iterable[Sequence[str]], alignment: str = "---") -> str:
    rule = ["---", *[alignment] * (len(header) - 1)]
    return "".join(f"| {' | '.join(row)} |\n" for row in [header, rule, *rows])
