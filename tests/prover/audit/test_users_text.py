"""Users' text stays text, in every form of output."""

from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml

from commands import qcheck, write
from pages import entry, markdown, read_html, words
from qcheck.draw.canvas import Canvas

NAME = "<b x='1'>&amp; \"q\" [bold red]a|b `c` *d* _e_ [f](g) ~~h~~ {{ 7*7 }} ]]> --> #"
PROSE = f"{NAME} </pre></style><u>$x$ \\ ![i](j) <k:l>"
CONTROL, SHOWN = "\x1b[0m\x00\u202e", r"\x1b[0m\x00\u202e"
SOURCE = f"q = [|0><0|].f + [|1><1|].f\n# ```\n# {PROSE}\n# ````"
FILE = "<i>`&\x1b.yaml"


@pytest.fixture(autouse=True)
def spec(empty_folder):
    sections = {
        "title": PROSE + CONTROL,
        "programs": {"p": {"language": "process", "final": "f", "file": "p.txt"}},
        "claims": {NAME: {"claim": "p == I", "note": f"{PROSE}\n\n# {CONTROL}"}},
    }
    write("p.txt", SOURCE)
    write(FILE, yaml.safe_dump(sections))


def tags(page):
    return {element.tag for element in page.iter()}


def test_html():
    assert qcheck("audit", FILE, "-o", "a.html").status == 1
    text = Path("a.html").read_text(encoding="utf-8")
    page = read_html(text)
    assert not tags(page) & {"b", "u", "i", "k:l"} and not set(text) & set("\x1b\x00\u202e")
    assert words(page.find(".//h2")) == PROSE + SHOWN
    assert words(entry(page, NAME)["Author’s note"]) == f"{PROSE}\n\n# {SHOWN}"
    assert words(entry(page, "p")["Source"]) == SOURCE


def test_markdown():
    assert qcheck("audit", FILE, "-o", "a.md").status == 1
    page = markdown("a.md")
    assert not tags(page) & {"b", "u", "i", "a", "em", "s", "k:l"}
    assert [len(list(page.iter(tag))) for tag in ("h1", "img")] == [1, 1]
    assert PROSE + SHOWN in map(words, page.iter("h2"))
    assert f"Claim {NAME}" in map(words, page.iter("h3"))
    assert {NAME, PROSE + SHOWN} <= set(map(words, page.iter("td")))
    assert f"Author’s note: {PROSE} # {SHOWN}" in map(words, page.iter("li"))
    assert SOURCE in map(words, page.iter("pre"))


def test_svg():
    assert qcheck("show", FILE, "p", "-o", "p.svg").status == 0
    assert "|0⟩⟨0|" in words(ElementTree.parse("p.svg").getroot())
    # No language lets a name hold such text today, so the canvas is given it directly.
    canvas = Canvas(PROSE + CONTROL)
    canvas.label(0, [PROSE + CONTROL])
    assert list(ElementTree.fromstring(canvas.svg()).itertext()) == [PROSE + SHOWN] * 2


def test_junit():
    assert qcheck("verify", FILE, "--junit", "j.xml").status == 1
    (case,) = ElementTree.parse("j.xml").iter("testcase")
    assert (case.get("name"), case.get("classname")) == (NAME, r"<i>`&\x1b.yaml")


@pytest.mark.parametrize("command", [["verify"], ["audit", "-o", "\x1b.md"]])
def test_terminal(command):
    write("bad.yaml", yaml.safe_dump({PROSE + CONTROL: "1"}))
    run = qcheck(*command, FILE, "bad.yaml")
    assert NAME in run.out and PROSE + SHOWN in run.err
    assert not set(run.out + run.err) & set("\x1b\x00\u202e")
