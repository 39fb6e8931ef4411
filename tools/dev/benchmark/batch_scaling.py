#!/usr/bin/python3
"""Times a sweep with one job and with several, and checks that the tables are the same.

The speed-up needs an idle machine. The CPU times do not: if they are equal, jobs do not slow each
other down, and the waits show how often a job gave up its core of its own accord.
"""
import argparse
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from programs import ROOT, add_bracewall_option


def timed_batch(program: Path, sweep: Path, jobs: int) -> tuple[float, bytes]:
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder) / "table.csv"
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        start = time.perf_counter()
        subprocess.run([program, "batch", sweep, "-o", table, "--jobs", str(jobs)], check=True,
                       stdout=subprocess.DEVNULL)
        seconds = time.perf_counter() - start
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        cpu = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
        print(f"--jobs {jobs}: {seconds:.2f} s, {cpu:.2f} s of CPU, "
              f"{after.ru_nvcsw - before.ru_nvcsw} waits", flush=True)
        return seconds, table.read_bytes()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sweep", type=Path, nargs="?",
                        default=ROOT / "examples/sweeps/hypercube.yaml")
    add_bracewall_option(parser)
    parser.add_argument("--jobs", type=int, default=2)
    options = parser.parse_args()
    alone, table = timed_batch(options.bracewall, options.sweep, 1)
    together, other = timed_batch(options.bracewall, options.sweep, options.jobs)
    if table != other:
        sys.exit("The tables differ.")
    print(f"{alone / together:.2f} times faster, with the same table.")


if __name__ == "__main__":
    main()
