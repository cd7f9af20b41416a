"""Writes tests/stored/VERSION with the routebench that is installed. Run it once per release.

    python tests/stored/write_release.py

The databases are stored as SQL text, so that a reviewer can read and search them. The folder in
which they were made becomes FOLDER, and the names of the machine and the user are taken out.
"""

import getpass
import json
import os
import re
import shutil
import socket
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing
from importlib import metadata
from pathlib import Path

import public_api

FOLDER = "@FOLDER@"
SMALL = "problem=fssp budget.iterations=3"
COMMANDS = (
    "template day.xlsx",
    "template day-csv",
    f"solve algo=hfoa {SMALL} instance=day.xlsx output_dir=solve plots=false",
    "solve algo=sisr problem=vrptw instance=solomon.txt budget.iterations=50 output_dir=vrptw "
    "plots=false tracking=off",
    f"bench algos=[hfoa,nih] {SMALL} instances=[day.xlsx] seeds=2 jobs=1 output_dir=bench",
    f"tune algo=hfoa {SMALL} train=[day.xlsx] holdout=[day.json] trials=3 seeds=1 holdout_seeds=1 "
    "jobs=1 output_dir=tune plots=false",
)
REBUILT_ON_DEMAND = (
    "*.html",
    "*.png",
    "*.svg",
    "*.pdf",
    "*.tex",
    "*.md",
    "*.zip",
    "*.lock",
    "__pycache__",
)


def main():
    here = Path(__file__).resolve().parent
    target = here / metadata.version("routebench")
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary).resolve()
        for sample in ("day.json", "solomon.txt"):
            shutil.copy(here.parent / "problems" / "samples" / sample, folder)
        for command in COMMANDS:
            arguments = [sys.executable, "-m", "framework", *command.split()]
            subprocess.run(arguments, cwd=folder, check=True)
        for database in list(folder.rglob("*.db")):
            with closing(sqlite3.connect(database)) as connection:
                database.with_suffix(".sql").write_text("\n".join(connection.iterdump()) + "\n")
            database.unlink()
        shutil.copytree(folder, target, ignore=shutil.ignore_patterns(*REBUILT_ON_DEMAND))
    for file in target.rglob("*"):
        if file.is_file() and file.suffix != ".xlsx":
            file.write_bytes(anonymous(file.read_bytes().decode(), folder).encode())
    os.chdir(tempfile.gettempdir())
    write_public_api(target / "public_api.json")


def anonymous(text, folder):
    text = text.replace(str(folder), FOLDER)
    for name in (socket.gethostname(), getpass.getuser()):
        text = re.sub(rf"(?<=['\"]){re.escape(name)}(?=['\"])", "unknown", text)
    return text


def write_public_api(path):
    parts = {"names": public_api.describe(), "abstract": public_api.abstract_methods()}
    blocks = []
    for part, entries in parts.items():
        lines = ",\n".join(f"{json.dumps(k)}: {json.dumps(v)}" for k, v in entries.items())
        blocks.append(f'"{part}": {{\n{lines}\n}}')
    path.write_text("{" + ",\n".join(blocks) + "}\n")


if __name__ == "__main__":
    main()
