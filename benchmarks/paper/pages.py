"""Fills each `<!-- begin NAME -->` ... `<!-- end -->` of the docs from the summary."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import pandas as pd

from benchmarks.paper import summary
from benchmarks.paper.claims import CLAIMS, PUBLISHED_RPI
from benchmarks.paper.experiments import EXPERIMENTS, WITHOUT_RESTARTS
from benchmarks.paper.verdicts import Beats
from framework.files import write_atomic

PAGES = [Path(__file__).parents[2] / "docs" / name for name in ("paper.md", "figures.md")]

_BLOCK = re.compile(r"(<!-- begin (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)

Summaries = Mapping[str, summary.Summary]


def write(folder: Path) -> None:
    """Bring the pages up to date."""
    for page, text in filled(folder).items():
        write_atomic(page, text)


def filled(folder: Path) -> dict[Path, str]:
    """Each page as it should be."""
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
        for claim in claims if preset + suffix in summaries else ():
            figure, verdict = claim.judge(summaries[preset + suffix].runs, len(claims))
            by = f" by {claim.margin:.2f}" if isinstance(claim, Beats) and claim.margin else ""
            rows.append([f"[`{preset}`](#{preset})", claim.words + by, figure, f"**{verdict}**"])
    return _table(["preset", "the paper's claim", "our figure", "verdict"], rows)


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
    if twin := summaries.get(name + WITHOUT_RESTARTS):
        columns["gap without restarts"] = _means(twin.runs, "gap")
    order = runs["algorithm"].unique() if name == "paper_omega" else _best_first(runs)
    rows = ([f"`{label}`", *(column[label] for column in columns.values())] for label in order)
    command = " ".join(["python -m framework", *EXPERIMENTS[name].arguments])
    lines = textwrap.wrap(command, 96, subsequent_indent="    ", break_long_words=False)
    return "\n".join(
        [
            "```bash\n" + " \\\n".join(lines) + "\n```\n",
            f"{runs['instance'].nunique()} instances, {len(setup['seeds'])} seeds, "
            f"{setup['budget']}.\n",
            _table(["algorithm", *columns], rows, "---:"),
        ]
    )


def _best_first(runs: pd.DataFrame) -> pd.Index:
    own = runs.groupby("algorithm")["rpi"]
    return pd.concat([-own.count(), own.mean()], axis=1, keys=[0, 1]).sort_values([0, 1]).index


def _means(runs: pd.DataFrame, measure: str) -> pd.Series:
    """Instances weigh the same. A mean that lacks runs says how many it has."""
    means = runs.groupby(["algorithm", "instance"])[measure].mean().groupby("algorithm").mean()
    counts = runs.groupby("algorithm")[measure].agg(["count", "size"])
    marks = counts.apply(lambda row: " ({}/{})".format(*row) * (row.nunique() > 1), axis=1)
    return means.map(lambda mean: "-" if pd.isna(mean) else f"{mean:z.2f}") + marks


def _table(header: Sequence[str], rows: Iterable[Sequence[str]], alignment: str = "---") -> str:
    rule = ["---", *[alignment] * (len(header) - 1)]
    return "".join(f"| {' | '.join(row)} |\n" for row in [header, rule, *rows])
