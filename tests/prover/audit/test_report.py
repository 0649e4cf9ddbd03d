"""`qcheck audit`, read as a reviewer would."""

import contextlib
import os
import re
import shlex
import shutil
import subprocess
import time
from hashlib import sha256
from pathlib import Path
from xml.etree import ElementTree

import pytest

import qcheck_kernel
from commands import COIN, PAST_A_LIMIT, claims, qcheck, write
from pages import entry, markdown, read_html, words
from qcheck.audit import programs, trusted

SPEC = f"""\
title: A little of everything
parameters: {{p: real}}
assume: [0 <= p <= 1]
programs:
  retry:
    language: process
    final: [f]
    source: q = [H/2].f + [sqrt(3)/2*I].q   # ends with 1/4
  decay:
    language: process
    final: [f]
    source: q = [sqrt(p)*I].f + [sqrt(1 - p)*I].q
  twice: {{language: lambda, source: '\\f: 1 -o 1. f skip'}}
  cloner: {{language: lambda, source: '\\q: qbit. (q, q)'}}
  wide: {{language: pattern, inputs: [1, 2, 3, 4, 5, 6], source: 'E(1,2)'}}
claims:
  cost: {{claim: steps(retry) == 4, note: One round in four ends.}}
  hard: {PAST_A_LIMIT}
  small: p^2 <= p
  shallow: adequate(retry, depth=2)
  wrong: retry == X
"""
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
--disable-component-update --disable-sync"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("audit")
    with contextlib.chdir(path):
        write("my spec.yaml", SPEC)
        assert qcheck("audit", "my spec.yaml", "-o", "a.html").status == 1
    return path


@pytest.fixture(scope="module")
def page(folder):
    return read_html((folder / "a.html").read_text(encoding="utf-8"))


def test_the_summary_is_first_with_trouble_on_top_and_the_trusted_base_last(page):
    first, *_, last = page.iter("section")
    assert words(first).startswith("2 of 5 claims need attention.")
    rows = first.find("table").findall("tr")
    assert [words(row.find("td/a")) for row in rows] == ["wrong", "hard"]
    assert words(last).startswith("Trusted base")


def test_a_claim(page, folder):
    cost = {name: words(field) for name, field in entry(page, "cost").items()}
    assert cost[""] == "cost proved" and cost["Statement"] == "steps(retry) == 4"
    assert cost["Rules"].split(", ")[:3] == ["scalars or matrices", "steps", "least solution"]
    assert cost["Author’s note"] == "One round in four ends."
    program, path = shlex.split(cost["Re-check"])
    assert (program, path) == ("qcheck-kernel", "certificates/my spec/cost.yaml")
    assert cost["SHA-256"] == sha256((folder / path).read_bytes()).hexdigest()
    assert qcheck("check", folder / path).status == 0


def test_assumptions_bounds_and_counterexamples(page):
    assert words(entry(page, "small")["Assumptions"]) == "0 <= p; p <= 1"
    assert "for every real p" in words(entry(page, "small")["Statement"])
    assert "least solution" not in words(entry(page, "small")["Rules"])
    assert words(entry(page, "shallow")["Bounds"]) == "Only for runs of up to 2 transitions"
    assert words(entry(page, "wrong")[""]) == "wrong refuted expected proved"
    assert "probability 1/2" in words(entry(page, "wrong")["Counterexample"])


def test_an_unknown_claim_has_nothing_of_a_verdict(page):
    assert set(entry(page, "hard")) == {"", "Statement, unchecked", "Scope", "Why unknown"}


def test_a_program(page):
    retry = entry(page, "retry")
    assert words(retry["Source"]) == "q = [H/2].f + [sqrt(3)/2*I].q"
    assert "H/2" in words(retry["Drawing"].find(".//svg"))
    factor = retry["Denotation"].find(".//*[@class='fraction']")
    assert list(map(words, factor)) == ["1", "√2"]
    assert list(map(words, retry["Denotation"].iter("td"))) == ["1", "1", "1", "−1"]
    heights = [-float(dot.get("cy")) / 120 for dot in retry["Ending"].iter("circle")]
    assert heights[:6] == pytest.approx([1 - 0.75**n for n in range(6)], abs=1e-3)


def test_programs_with_poles_of_higher_order_ill_formed_or_too_large(page):
    assert "where p = 0: ρ ↦ 0: no run ends" in words(entry(page, "decay")["Denotation"])
    assert "at p = 1/3" in words(entry(page, "decay")["Ending"])
    assert "strategy(twice)" in words(entry(page, "twice")["Denotation"])
    assert "Ending" not in entry(page, "twice")
    assert "is used twice" in words(entry(page, "cloner")["Denotation"])
    assert "too large" in words(entry(page, "wide")["Denotation"])


def test_the_page_stands_alone_and_its_links_lead_somewhere(page):
    ids = [element.get("id") for element in page.iter() if element.get("id")]
    links = {element.get("href") for element in page.iter() if element.get("href")}
    assert len(ids) == len(set(ids)) and links <= {f"#{name}" for name in ids}
    assert not [e for e in page.iter() if e.tag in ("script", "link") or e.get("src")]
    assert not re.search(r"url\(|@import", words(page.find(".//style")))


@pytest.mark.skipif(not shutil.which("sha256sum"), reason="it needs the GNU tools")
def test_the_recipe_gives_the_kernels_hash():
    base, root = trusted.trusted_base(), Path(qcheck_kernel.__file__).parent
    done = subprocess.run(base.recipe, shell=True, cwd=root, capture_output=True, text=True)
    assert done.stdout.split()[0] == base.digest
    assert trusted.lines_of_code('"""A\nB"""\n\n# c\ndef f():\n    "d"\n    return 1  # e\n') == 2


@pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not on the PATH")
def test_in_a_browser(folder, tmp_path):
    """The page has no scripts, so a page of the test's own measures it in a frame."""
    probe = """<pre></pre><script>onload = () => { document.querySelector("pre").innerText =
      [...document.querySelectorAll("iframe")].map(frame => { const d = frame.contentDocument;
        const drawn = [...d.querySelectorAll("svg, .matrix")].every(e => e.clientHeight > 20);
        return `${d.querySelectorAll("article").length} ${drawn} ` +
          (d.documentElement.scrollWidth <= d.documentElement.clientWidth) }).join("; ")
    }</script>"""
    frames = "".join(f'<iframe src="a.html" width="{w}"></iframe>' for w in (380, 1200))
    write(folder / "probe.html", probe + frames)
    flags = [*FLAGS.split(), f"--user-data-dir={tmp_path}", "--allow-file-access-from-files"]
    flags += ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)

    def browse(action, name):
        command = [CHROMIUM, *flags, action, (folder / name).as_uri()]
        return subprocess.run(command, capture_output=True, text=True, timeout=120).stdout

    assert "<pre>10 true true; 10 true true</pre>" in browse("--dump-dom", "probe.html")
    browse(f"--print-to-pdf={tmp_path / 'a.pdf'}", "a.html")
    assert 3 <= len(re.findall(rb"/Type /Page\b", (tmp_path / "a.pdf").read_bytes())) <= 12


def test_markdown(empty_folder):
    write("s.yaml", COIN)
    write("out/my audit.md", "<!-- Written by qcheck audit. -->\nAn earlier report.")
    write("out/my audit-figures/s1p1.svg", "<svg/>")
    assert qcheck("audit", "s.yaml", "-o", "out/my audit.md", "--out", "c").status == 0
    page = markdown("out/my audit.md")
    assert list(map(words, page.iter("h2"))) == ["Summary", "s", "Rules", "Trusted base"]
    assert sha256(Path("c/s/cost.yaml").read_bytes()).hexdigest() in map(words, page.iter("code"))
    pictures = [image.get("src").replace("%20", " ") for image in page.iter("img")]
    assert len(pictures) == 2 and all(ElementTree.parse(f"out/{name}") for name in pictures)


@pytest.mark.parametrize(
    "spec, status, headline",
    [
        (claims("1 == 1"), 0, "The one claim is as expected."),
        (claims("1 == 1", PAST_A_LIMIT), 3, "1 of 2 claims needs attention."),
        (claims("1/0 == 1"), 2, "1 of 1 claims needs attention."),
    ],
)
def test_exit_statuses(empty_folder, spec, status, headline):
    write("s.yaml", spec)
    assert qcheck("audit", "s.yaml", "-o", "a.html").status == status
    assert headline in Path("a.html").read_text(encoding="utf-8")


def test_a_spec_that_cannot_be_read_is_on_top(empty_folder):
    write("specs/good.yaml", claims("1 == 1"))
    write("specs/bad.yaml", "clams: {}")
    assert qcheck("audit", "specs", "-o", "a.html").status == 2
    summary = words(next(read_html(Path("a.html").read_text(encoding="utf-8")).iter("section")))
    assert summary.startswith("1 spec could not be read.") and "clams" in summary


def test_a_stored_certificate_gives_no_verdict(empty_folder):
    write("s.yaml", claims("1 == 1"))
    qcheck("audit", "s.yaml", "-o", "a.html")
    write("s.yaml", claims(PAST_A_LIMIT))
    assert qcheck("audit", "s.yaml", "-o", "a.html").status == 3
    assert "0 proved" in Path("a.html").read_text(encoding="utf-8")


def test_a_slow_illustration_is_left_out(empty_folder, monkeypatch):
    monkeypatch.setattr(programs, "MAKERS", programs.MAKERS | {"plot": lambda _: time.sleep(60)})
    monkeypatch.setattr(programs, "SECONDS", 0.3)
    write("s.yaml", COIN)
    assert qcheck("audit", "s.yaml", "-o", "a.html").status == 0
    assert "too large to work out in 0.3 s" in Path("a.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "arguments, message",
    [
        (["s.yaml"], "Missing option"),
        (["-o", "s.yaml", "s.yaml"], ".html or .md"),
        (["s.yaml", "-o", "README.md"], "is not an audit report"),
        (["s.yaml", "-o", "index.html"], "is not an audit report"),
        (["absent.yaml", "-o", "old.md"], "no report is written"),
    ],
)
def test_bad_input_damages_nothing(empty_folder, arguments, message):
    before = {"s.yaml": COIN, "README.md": "# Mine", "index.html": "<!DOCTYPE html>\n<p>Mine"}
    before["old.md"] = "<!-- Written by qcheck audit. -->\n"
    for name, text in before.items():
        write(name, text)
    run = qcheck("audit", *arguments)
    assert run.status == 2 and message in run.err
    assert {path.name: path.read_text() for path in Path().iterdir()} == before
