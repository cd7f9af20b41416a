"""docs/plugins.md, followed block by block in a new environment."""

import os
import re
import site
import sqlite3
import subprocess
import sysconfig
import venv
from contextlib import closing
from pathlib import Path

DOCS = Path(__file__).parents[2] / "docs"
BLOCK = re.compile(r"(?:as\s`(\w+\.py)`:\n\n)?```(bash|python)\n(.*?)```", re.DOTALL)


def new_environment(folder):
    """The variables for a virtual environment that borrows this one's packages, offline."""
    venv.create(folder, symlinks=True)
    packages = Path(sysconfig.get_path("purelib", "venv", {"base": folder}))
    borrowed = (f"import site; site.addsitedir({path!r})\n" for path in site.getsitepackages())
    (packages / "borrowed.pth").write_text("".join(borrowed))
    return os.environ | {
        "PATH": f"{folder / 'bin'}{os.pathsep}{os.environ['PATH']}",
        "PIP_NO_INDEX": "1",
        "PIP_NO_BUILD_ISOLATION": "0",  # pip reads this as the value of --build-isolation.
        "PIP_DISABLE_PIP_VERSION_CHECK": "1",
    }


def test_the_tutorial_runs_as_written(tmp_path):
    environment = new_environment(tmp_path / "environment")
    for file, language, code in BLOCK.findall((DOCS / "plugins.md").read_text(encoding="utf-8")):
        if file:
            (tmp_path / file).write_text(code)
            continue
        # `ui` serves until it is stopped. What it would show is looked at below.
        script = code.replace("python -m framework ui\n", "")
        program = ["bash", "-ec"] if language == "bash" else ["python", "-c"]
        done = subprocess.run(
            [*program, script], cwd=tmp_path, env=environment, capture_output=True, text=True
        )
        assert done.returncode == 0, code + done.stdout + done.stderr
    with closing(sqlite3.connect(tmp_path / "mlflow.db")) as store:
        logged = {name for (name,) in store.execute("SELECT value FROM tags WHERE key='algorithm'")}
    assert {"climber", "hfoa", "reversals", "sampling"} <= logged
