"""--json and --junit."""

import json
from pathlib import Path
from xml.etree import ElementTree

import pytest

from commands import PAST_A_LIMIT, claims, qcheck, verify, write

pytestmark = pytest.mark.usefixtures("empty_folder")
MIXED = claims("1 == 1", "{claim: 1 == 2, expect: refuted}", "1 == 3", PAST_A_LIMIT, "1/0 == 1")


def test_json():
    run = verify(MIXED, "--json", "--out", "o")
    report = json.loads(run.out)  # so nothing else is on standard output
    keys = ("spec", "claim", "verdict", "expected", "certificate")
    assert [tuple(result[key] for key in keys) for result in report["results"]] == [
        ("s.yaml", "c0", "proved", "proved", str(Path("o/s/c0.yaml"))),
        ("s.yaml", "c1", "refuted", "refuted", str(Path("o/s/c1.yaml"))),
        ("s.yaml", "c2", "refuted", "proved", str(Path("o/s/c2.yaml"))),
        ("s.yaml", "c3", "unknown", "proved", None),
    ]
    for result in report["results"]:
        assert min(result["prove_seconds"], result["check_seconds"]) >= 0
    assert "limit" in report["results"][3]["detail"]
    (error,) = report["errors"]
    assert error["claim"] == "c4"
    assert error["detail"].startswith("s.yaml:6:9: error:")
    assert error["detail"] in run.err


def test_json_of_an_unreadable_spec():
    run = verify("claims: [", "--json")
    report = json.loads(run.out)
    assert (run.status, report["results"]) == (2, [])
    assert [error["spec"] for error in report["errors"]] == ["s.yaml"]


def test_junit():
    write("s.yaml", MIXED)
    write("bad.yaml", "claims: [")
    for _ in range(2):  # an earlier report may be overwritten
        run = qcheck("verify", "s.yaml", "bad.yaml", "--junit", "new/report.xml")
        assert "proved" in run.out
    suites = {suite.get("name"): suite for suite in ElementTree.parse("new/report.xml").getroot()}
    counts = {k: [s.get(n) for n in ("tests", "failures", "errors")] for k, s in suites.items()}
    assert counts == {"s.yaml": ["5", "1", "2"], "bad.yaml": ["1", "0", "1"]}
    cases = {case.get("name"): [problem.tag for problem in case] for case in suites["s.yaml"]}
    # An unknown must not let a build pass.
    assert cases == {"c0": [], "c1": [], "c2": ["failure"], "c3": ["error"], "c4": ["error"]}


@pytest.mark.parametrize(
    "spec, name",
    [
        ('claims:\n  <é & "ψ">: 1 == 2\n', '<é & "ψ">'),
        ("claims:\n  c: 1 \x1b[2J\n", "(reading)"),  # XML has no way to write this character
    ],
)
def test_any_text_makes_valid_reports(spec, name):
    run = verify(spec, "--json", "--junit", "report.xml")
    assert json.loads(run.out)
    assert "\x1b" not in run.err
    assert ElementTree.parse("report.xml").find(".//testcase").get("name") == name
