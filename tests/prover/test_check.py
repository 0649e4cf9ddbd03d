"""`qcheck check`: the kernel's verdict, and whether certificates are of the spec as it reads."""

import os
import shutil
from pathlib import Path

import pytest
import yaml

from commands import COIN, qcheck, verify, write


@pytest.fixture(autouse=True)
def certificates(empty_folder):
    assert verify(COIN).status == 0


def check(path="certificates"):
    return qcheck("check", path, "--spec", "s.yaml")


@pytest.mark.parametrize("path", ["certificates", "certificates/s"])
def test_each_statement_is_printed_with_its_verdict(path):
    write("t.yaml", "claims: {other: 1 == 1}")
    qcheck("verify", "t.yaml")  # another spec's certificates are no concern of this one
    run = check(path)
    assert run.status == 0
    for line in ("proved: steps(coin) == 2", "refuted: coin == I", "Again = Flip/sqrt(2)"):
        assert line in run.out
    assert "3 of 3" in run.out


@pytest.mark.parametrize(
    "old, new, reason",
    [
        ("1 + 1 == 2", "1+1==(2)  # layout", None),
        ("claims:", "title: New\nclaims:", None),
        ("define:", "define:\n  Unused: Z", None),
        ("final: [f]", "final: f\n    initial: q", None),
        ("1 + 1 == 2", "2 == 1 + 1", "stale"),  # true, but another statement
        ("Flip: X", "Flip: Z", "stale"),  # used only through another definition
        ("[I/sqrt(2)]", "[Z/sqrt(2)]", "stale"),
        ("final: [f]", "final: [f, g]", "stale"),
        ("claims:", "assume: [1 < 0]\nclaims:", "stale"),
        ("expect: refuted", "expect: proved", "unexpected"),
        ("  sum: 1 + 1 == 2\n", "", "stray"),
        ("claims:", "claims:\n  new: 1 == 1", "`new` has no certificate"),
    ],
)
def test_after_an_edit_of_the_spec(old, new, reason):
    assert old in COIN
    write("s.yaml", COIN.replace(old, new))
    run = check()
    assert run.status == (1 if reason else 0)
    assert (reason or "3 of 3") in run.out
    assert qcheck("check", "certificates").status == 0  # they are still true


@pytest.mark.parametrize(
    "layout",
    [
        {"sort_keys": True},  # puts `Again` before the `Flip` that it uses
        {"default_flow_style": True, "width": 20},
        {"default_style": '"', "indent": 7},
        {"default_style": "|", "explicit_start": True, "explicit_end": True},
        {"canonical": True},
        {"encoding": "utf-16-le", "line_break": "\r\n"},
    ],
)
def test_layout_has_no_meaning(layout):
    for path in Path("certificates/s").iterdir():
        write(path, yaml.safe_dump(yaml.safe_load(path.read_bytes()), **layout))
    assert check().status == 0


def test_a_certificate_cannot_stand_for_another_claim():
    shutil.copy("certificates/s/sum.yaml", "certificates/s/cost.yaml")
    run = check()
    assert run.status == 1
    assert "cost.yaml: rejected: stale" in run.out


def test_a_claim_has_only_one_certificate():
    shutil.copy("certificates/s/sum.yaml", "certificates/s/sum.yml")
    run = check()
    assert run.status == 1
    assert "sum.yml: rejected: stray" in run.out


@pytest.mark.parametrize("flags", [[], ["--spec", "s.yaml"]])
@pytest.mark.parametrize(
    "old, new",
    [("proved", "refuted"), ("certificate: 1", "certificate: 2"), ("verdict", "[verdict")],
)
def test_the_kernel_has_the_last_word(flags, old, new):
    path = Path("certificates/s/sum.yaml")
    write(path, path.read_text().replace(old, new))
    run = qcheck("check", "certificates", *flags)
    assert run.status == 1
    assert "sum.yaml: rejected" in run.out
    assert "2 of 3" in run.out


@pytest.mark.parametrize("path", ["empty", "absent"])
def test_nothing_to_check_is_not_success(path):
    os.mkdir("empty")
    assert qcheck("check", path).status == check(path).status == 2
