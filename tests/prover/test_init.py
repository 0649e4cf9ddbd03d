"""`qcheck init`."""

from pathlib import Path

import pytest

from commands import qcheck, write
from qcheck_kernel.languages import LANGUAGES

pytestmark = pytest.mark.usefixtures("empty_folder")


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_starter_verifies_and_can_be_audited(language):
    assert qcheck("init", "--language", language).status == 0
    assert f"language: {language}" in Path("spec.yaml").read_text(encoding="utf-8")
    run = qcheck("audit", "spec.yaml", "-o", "a.md")
    assert (run.status, run.err) == (0, "")
    assert "not shown" not in Path("a.md").read_text(encoding="utf-8")


def test_an_existing_file_is_kept():
    write("spec.yaml", "mine")
    run = qcheck("init")
    assert run.status == 2 and "choose another name" in run.err
    assert Path("spec.yaml").read_text() == "mine"


def test_a_language_is_not_taken_for_a_file():
    run = qcheck("init", "lambda")
    assert run.status == 2 and "--language lambda" in run.err and not Path("lambda").exists()
