"""Runs the named benchmarks, or all. Each gets a database of its own."""

import importlib
import os
import sys
import tempfile

NAMES = (
    "start",
    "lanes",
    "readings",
    "live",
    "inventory",
    "snbi",
    "assessment",
    "moisture",
    "strain",
    "preview",
    "fatigue",
    "pages",
    "ratings",
    "budget",
    "solver",
    "calculations",
    "sizing",
)


def main() -> None:
    if unknown := set(sys.argv[1:]) - set(NAMES):
        sys.exit(f"No benchmark {', '.join(unknown)}. There are: {', '.join(NAMES)}.")
    with tempfile.TemporaryDirectory(prefix="kingpost-bench-") as folder:
        from benchmarks import rig

        rig.set_up(folder)
        for name in sys.argv[1:] or NAMES:
            print(f"\n{name} ({os.cpu_count()} cores)", flush=True)
            importlib.import_module(f"benchmarks.{name}").run()
        sys.exit(f"Missed: {'; '.join(rig.missed)}" if rig.missed else 0)


main()
