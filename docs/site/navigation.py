"""A Sphinx extension that takes the site's navigation from the README's list of pages."""

import re
import shutil
from pathlib import Path

from sphinx.application import Sphinx

LINK = re.compile(r"\[([^\]]+)\]\((docs/[\w/-]+)\.md\)")


def pages_by_group(readme: str) -> dict[str, dict[str, str]]:
    """For each heading under "Documentation", the titles of the pages in its first column."""
    listing = readme.partition("\n## Documentation\n")[2].partition("\n## ")[0]
    groups = {}
    for group in listing.split("\n### ")[1:]:
        caption, _, table = group.partition("\n")
        first_column = " ".join(re.findall(r"^\|([^|]*)", table, re.MULTILINE))
        groups[caption] = {page: title for title, page in LINK.findall(first_column)}
    return groups


def _add_navigation(app: Sphinx, page: str, source: list[str]) -> None:
    if page != app.config.root_doc:
        return
    for caption, titles in pages_by_group(source[0]).items():
        entries = "".join(f"{title} <{name}>\n" for name, title in titles.items())
        source[0] += f"\n```{{toctree}}\n:hidden:\n:caption: {caption}\n\n{entries}```\n"


def _unlink_folders(app: Sphinx, page: str, source: list[str]) -> None:
    """The site offers a linked source file for download, but has no way to show a folder."""
    here = (Path(app.srcdir) / page).parent
    source[0] = re.sub(
        r"\[([^\]]+)\]\((\.\./[\w./-]+)\)",
        lambda link: link[1] if (here / link[2]).is_dir() else link[0],
        source[0],
    )


def _copy_front_page(app: Sphinx, error: Exception | None) -> None:
    if error is None:
        site = Path(app.outdir)
        shutil.copyfile(site / f"{app.config.root_doc}.html", site / "index.html")


def setup(app: Sphinx) -> None:
    """Register the extension."""
    app.connect("source-read", _add_navigation)
    app.connect("source-read", _unlink_folders)
    app.connect("build-finished", _copy_front_page)
