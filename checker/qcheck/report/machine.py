"""Results for other programs: JSON and JUnit XML."""

import json
from itertools import groupby
from xml.etree import ElementTree

from qcheck.errors import InputError
from qcheck.results import Result
from qcheck_kernel import cli as statuses
from qcheck_kernel.cli import printable

VERDICTS = ("proved", "refuted", "unknown")


def as_json(results: list[Result], errors: list[InputError]) -> str:
    """A claim with bad input has no verdict, so it is listed under `errors`."""
    listed = [
        {
            "spec": result.spec,
            "claim": result.claim,
            "verdict": result.verdict if result.verdict in VERDICTS else "unknown",
            "expected": result.expected,
            "certificate": result.certificate,
            "detail": result.detail,
            "prove_seconds": round(result.prove_seconds, 6),
            "check_seconds": round(result.check_seconds, 6),
        }
        for result in results
        if result.verdict != "error"
    ]
    bad = [{"spec": error.place.path, "claim": None, "detail": str(error)} for error in errors]
    bad += [
        {"spec": r.spec, "claim": r.claim, "detail": r.detail}
        for r in results
        if r.verdict == "error"
    ]
    return json.dumps({"results": listed, "errors": bad}, indent=2)


def _tag(result: Result) -> str | None:
    """An unknown is an error, not a skip: a build should not pass on it."""
    return {statuses.ACCEPTED: None, statuses.REJECTED: "failure"}.get(result.status, "error")


def as_junit(results: list[Result], errors: list[InputError]) -> str:
    unread = [Result("error", str(e), spec=e.place.path, claim="(reading)") for e in errors]
    root = ElementTree.Element("testsuites")
    for spec, grouped in groupby([*unread, *results], key=lambda result: printable(result.spec)):
        group = list(grouped)
        tags = [_tag(result) for result in group]
        counts = {
            "tests": len(tags),
            "failures": tags.count("failure"),
            "errors": tags.count("error"),
        }
        suite = ElementTree.SubElement(root, "testsuite", {k: str(n) for k, n in counts.items()})
        suite.set("name", spec)
        for result, tag in zip(group, tags, strict=True):
            seconds = f"{result.prove_seconds + result.check_seconds:.3f}"
            attributes = {"classname": spec, "name": printable(result.claim), "time": seconds}
            case = ElementTree.SubElement(suite, "testcase", attributes)
            if tag is not None:
                message = f"{result.verdict}, but expected {result.expected}"
                problem = ElementTree.SubElement(case, tag, message=message, type=result.verdict)
                problem.text = "\n".join(map(printable, result.detail.split("\n")))
    ElementTree.indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(root, "unicode")}\n'
