"""`python -m framework`: the same as the `routebench` command."""

import sys
from pathlib import Path

from framework.cli.main import main
from framework.installation import INSTALL_ROOT

if __name__ == "__main__":
    # `-m` puts the current folder first on the path, where any file of the user's could stand in
    # for a module that we need. The console script does not, and the two must behave alike.
    if not sys.flags.safe_path and Path(sys.path[0]) == Path.cwd() != INSTALL_ROOT:
        del sys.path[0]
    sys.exit(main())
