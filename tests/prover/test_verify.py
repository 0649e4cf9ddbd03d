"""What `verify` leaves in the folder of certificates."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from commands import COIN, PAST_A_LIMIT, claims, files, qcheck, verify, write

pytestmark = pytest.mark.usefixtures("empty_folder")
ALL = {"s/cost.yaml", "s/idle.yaml", "s/sum.yaml"}
PARAMETERS = """\
parameters: {t: angle, p: real, q: real, z: complex}
assume: [0 <= p, p <= 1, p < q]
claims:
  turn: {claim: Rz(t) == I, expect: refuted}
  circle: cos(t)^2 + sin(t)^2 == 1
  variance: p*(1 - p) <= 1/4
  disc: {claim: z*conj(z) <= p + q, expect: refuted}
  radicals: sqrt(2) + sqrt(3) + sqrt(5) > 5
"""


def test_a_certificate_has_four_keys_and_only_what_the_claim_uses():
    verify(COIN)
    found = {name: yaml.safe_load(data) for name, data in files().items()}
    assert set(found) == ALL
    for name, certificate in found.items():
        assert set(certificate) == {"certificate", "statement", "verdict", "proof"}
        assert certificate["certificate"] == 1
        assert certificate["verdict"] == ("refuted" if "idle" in name else "proved")
    assert set(found["s/cost.yaml"]["statement"]["define"]) == {"Flip", "Again"}
    assert set(found["s/sum.yaml"]["statement"]) == {"claim"}


def test_a_certificate_ignores_names_paths_notes_and_expectations():
    verify(claims("1 == 2"))
    write("far/t.yml", "title: T\nclaims:\n  other: {claim: 1==2, expect: refuted, note: N}\n")
    qcheck("verify", "far")
    assert files()["s/c0.yaml"] == files()["t/other.yaml"]


def test_reruns_give_the_same_bytes():
    # Hash seeds reorder sets, and --jobs changes what a worker has cached from earlier claims.
    write("s.yaml", COIN)
    write("t.yaml", PARAMETERS)
    for n in "12":
        command = ["-m", "qcheck", "verify", "s.yaml", "t.yaml", "--jobs", n, "--out", n]
        subprocess.run(
            [sys.executable, *command], env={**os.environ, "PYTHONHASHSEED": n}, check=True
        )
    assert len(files("1")) == 8
    assert files("1") == files("2")


def test_claim_selects_and_leaves_the_rest_alone():
    verify(claims("1 == 1"))
    run = verify(COIN, "--claim", "sum", "--claim", "idle", "--json")
    assert run.verdicts() == {"idle": "refuted", "sum": "proved"}
    assert set(files()) == {"s/c0.yaml", "s/idle.yaml", "s/sum.yaml"}


@pytest.mark.parametrize("layout", [None, {"default_flow_style": True}, {"explicit_start": True}])
@pytest.mark.parametrize(
    "line, status, kept",
    [
        ("", 0, False),
        (f"  sum: {PAST_A_LIMIT}\n", 3, False),
        ("  sum: 1/0 == 2\n", 2, True),  # found by the worker
        ("  sum: 1 + == 2\n", 2, True),  # found by the parser
        ("  renamed: 1/0 == 2\n", 2, True),
    ],
)
def test_a_certificate_goes_with_its_claim_but_survives_bad_input(layout, line, status, kept):
    verify(COIN)
    path = Path("certificates/s/sum.yaml")
    if layout:
        write(path, yaml.safe_dump(yaml.safe_load(path.read_bytes()), **layout))
    before = files()
    assert verify(COIN.replace("  sum: 1 + 1 == 2\n", line)).status == status
    assert files() == {name: before[name] for name in ALL if kept or name != "s/sum.yaml"}


@pytest.mark.parametrize("old", ["", "certificate: 1\n<<<<<<< a merge", "{'certificate': '1'}"])
def test_a_damaged_certificate_is_replaced(old):
    write("certificates/s/c0.yaml", old)
    assert verify(claims("1 == 2")).status == 1
    assert yaml.safe_load(files()["s/c0.yaml"])["verdict"] == "refuted"


@pytest.mark.parametrize(
    "other", ["notes", "# no certificate yet\n" + COIN, "certificate: server.pem\n", b"\xff\x00"]
)
def test_other_files_are_never_replaced_or_removed(other):
    for name in ("c0", "c1", "orphan"):
        write(f"certificates/s/{name}.yaml", other)
    before = files()
    run = verify(claims("1 == 1", PAST_A_LIMIT))
    assert run.status == 2
    assert "something other than a certificate" in run.err
    assert files() == before


def test_a_failed_write_keeps_the_old_certificate(monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    verify(claims("1 == 1"))
    before = files()
    monkeypatch.setattr(os, "fsync", full)
    run = verify(claims("2 == 2"))
    assert run.status == 2
    assert "No space left" in run.err
    assert files() == before


def test_a_folder_stands_for_its_specs():
    for name in ("a.yaml", "deep/b.yml", ".hidden/c.yaml", "d.txt"):
        write(name, claims("1 == 1"))
    for _ in range(2):  # the second run meets the first one's certificates
        assert qcheck("verify", ".", "a.yaml").status == 0
        assert set(files()) == {"a/c0.yaml", "b/c0.yaml"}


def test_a_bad_spec_does_not_stop_the_others():
    write("a.yaml", "claims: [")
    write("b.yaml", claims("1 == 1"))
    assert qcheck("verify", "a.yaml", "b.yaml").status == 2
    assert set(files()) == {"b/c0.yaml"}


def test_two_specs_cannot_share_a_folder():
    write("a/s.yaml", claims("1 == 1"))
    write("b/s.yaml", claims("2 == 2"))
    run = qcheck("verify", "a", "b")
    assert run.status == 2
    assert "rename" in run.err


def test_a_source_file_is_relative_to_the_spec():
    source = "q = [I/sqrt(2)].f + [Again].q"
    verify(COIN)
    write("far/s.yaml", COIN.replace(f"source: {source}", "file: coin.txt"))
    write("far/coin.txt", source)
    assert qcheck("verify", "far", "--out", "other").status == 0
    assert files("other") == files()


@pytest.mark.parametrize(
    "encoding, newline", [("utf-8-sig", "\n"), ("utf-16", "\r\n"), ("utf-32", "\r")]
)
def test_encodings_and_line_ends_change_nothing(encoding, newline):
    verify(COIN)
    assert verify(COIN.replace("\n", newline).encode(encoding), "--out", "other").status == 0
    assert files("other") == files()


def test_every_scalar_is_text():
    spec = """\
define: {no: 010, on: 0.1, "null": 1e-9, yes: [[010, 0.1]]}
claims:
  off: no == 10
  010: 10*on == 1
  1.0: null*10^9 == 1
  true: yes == [[10, 1/10]]
"""
    assert verify(spec, "--json").verdicts() == dict.fromkeys(
        ["off", "010", "1.0", "true"], "proved"
    )
    assert set(files()) == {"s/off.yaml", "s/010.yaml", "s/1.0.yaml", "s/true.yaml"}


def test_a_refutation_is_shown_with_its_input():
    run = verify(claims("prob(channel(|0><0|)) == 1").replace("c0", "'[bold]x'"))
    assert "refuted  [bold]x  (expected proved)" in run.out  # a name is not markup
    assert "input: |1⟩" in run.out
