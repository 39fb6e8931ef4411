"""The `bracewall` command of a pip installation: the program that the package carries."""
import os
import signal
import sys
from pathlib import Path


def main() -> None:
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)  # Python ignores it, and a program inherits that
    program = str(Path(__file__).parent / "bin" / "bracewall")
    os.execv(program, [program, *sys.argv[1:]])


if __name__ == "__main__":
    main()
