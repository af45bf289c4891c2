"""Set sigview up in `.venv` if need be, then run it with any arguments given."""

import os
import subprocess
import sys

from environment import prepare

if __name__ == "__main__":
    command = [str(prepare()), "-P", "-m", "sigview", *sys.argv[1:]]
    if os.name == "nt":
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)
