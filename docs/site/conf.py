"""Sphinx's settings for `make docs`. The sources are the README and the pages under docs/."""

import sys
import tomllib
from pathlib import Path

HERE = Path(__file__).parent
sys.path.insert(0, str(HERE))

project = "routebench"
_metadata = tomllib.loads((HERE.parents[1] / "pyproject.toml").read_text(encoding="utf-8"))
release = _metadata["project"]["version"]

extensions = ["myst_parser", "navigation", "reference"]
root_doc = "README"
include_patterns = ["README.md", "docs/**.md"]
exclude_patterns = [".*", "build", "outputs"]
myst_heading_anchors = 6
highlight_language = "text"
# Code that Pygments cannot colour is still shown, as plain text.
suppress_warnings = ["misc.highlighting_failure"]
smartquotes = False  # They would turn the two hyphens of an option into a dash.

add_module_names = False
python_use_unqualified_type_names = True
maximum_signature_line_length = 90
toc_object_entries_show_parents = "hide"

html_theme = "furo"
html_title = f"routebench {release}"
html_static_path = ["static"]
html_css_files = ["site.css"]
html_domain_indices = False
html_show_copyright = False
html_show_sourcelink = False
html_theme_options = {"top_of_page_buttons": []}
