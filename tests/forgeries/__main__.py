"""Print the counts of a run, and one certificate for each kind of fault."""

import argparse
import resource
import sys
import time
import traceback
from itertools import chain

from forgeries.trials import FAULTS, forgeries, run, sweep
from qcheck_kernel import limits

OUTCOMES = ("rejected", "limit", "accepted", "restated", "long", *FAULTS)
MEMORY = 4 * 2**30


def show_counts(tally):
    for heading in ("language", "method", "kind", "mutation", "reason", "total"):
        print(f"\n{heading:24}" + "".join(f"{outcome:>14}" for outcome in OUTCOMES))
        for row in sorted(tally.rows(heading)):
            print(f"  {row:22}" + "".join(f"{tally.counts[heading, row, o]:14}" for o in OUTCOMES))


def show_faults(tally):
    by_place = {}
    for outcome, detail, forgery in tally.faults:
        frames = traceback.extract_tb(getattr(detail, "__traceback__", None))
        own = [f for f in frames if "qcheck_kernel" in f.filename][:-7:-1]
        places = [f"{f.filename.split('qcheck_kernel/')[-1]}:{f.lineno}" for f in own]
        key = outcome, places[0] if places else repr(forgery)
        by_place.setdefault(key, []).append((detail, places, forgery.certificate))
    for (outcome, _), found in by_place.items():
        detail, places, certificate = min(found, key=lambda fault: len(repr(fault[2])))
        print(f"\n{outcome} ({len(found)}): {detail!r} {' < '.join(places)}\n{certificate!r}")


def main():
    parser = argparse.ArgumentParser(prog="forgeries")
    parser.add_argument("--count", type=int, default=100_000)
    parser.add_argument("--seed", default="1")
    options = parser.parse_args()
    limits.configure_interpreter()
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    tally = run(chain(forgeries(options.count, options.seed), sweep()))
    show_counts(tally)
    show_faults(tally)
    print(f"\n{len(tally.faults)} faults, in {time.process_time():.0f} s of CPU")
    return 1 if tally.faults else 0


if __name__ == "__main__":
    sys.exit(main())
