import pytest
import yaml

from qcheck_kernel import documents, limits, verdicts
from qcheck_kernel.errors import Limit, Rejected


@pytest.fixture(autouse=True, params=["CBaseLoader", "BaseLoader"])
def loader(request, monkeypatch):
    """The kernel takes whichever PyYAML has, so both must read a file alike."""
    monkeypatch.setattr(documents, "LOADER", getattr(yaml, request.param, yaml.BaseLoader))


@pytest.mark.parametrize(
    ("text", "data"),
    [
        ("[no, on, 010, 0.1, null, ~, 1e3]", ["no", "on", "010", "0.1", "null", "~", "1e3"]),
        ("a: {b: [], c: {}}\nd:", {"a": {"b": [], "c": {}}, "d": ""}),
        ("a: !!int 1", {"a": "1"}),
        ("!!python/name:os.getcwd text", "text"),  # a tag builds nothing
        ("<<: {a: b}", {"<<": {"a": "b"}}),  # nor is anything merged
        ("---\nθ: π\n...\n", {"θ": "π"}),
    ],
)
def test_every_scalar_is_text(text, data):
    assert documents.load(text.encode()) == data


@pytest.mark.parametrize(
    ("data", "detail"),
    [
        (b"verdict: refuted\nverdict: proved", "repeated"),
        (b"a: {1: x, '1': y}", "repeated"),
        (b"? [a]\n: b", "not text"),
        (b"a: &x [b]\nc: *x", "aliases"),
        (b"&x [*x]", "aliases"),
        (b"", "one YAML document"),
        (b"a: b\n---\na: c", "one YAML document"),
        (b"a: [b", "not YAML"),
        (b"a: \xff", "not YAML"),
        (b"a: \x00", "not YAML"),
    ],
)
def test_what_is_not_a_document(data, detail):
    with pytest.raises(Rejected, match=detail) as caught:
        documents.load(data)
    assert caught.value.reason == "malformed"


@pytest.mark.parametrize(
    "text",
    [
        "certificate: 1\nstatement:\n  claim: (< 1 2)\nverdict: proved\nproof: {}",
        '{"proof": {}, "verdict": "proved", "statement": {"claim": "(< 1 2)"}, "certificate": "1"}',
        "proof: {}\nstatement:\n claim: |\n  (<\n  1 2 )\nverdict: 'proved'\ncertificate: 1",
    ],
)
def test_layout_quoting_and_order_carry_no_meaning(text):
    statement, verdict = verdicts.check(documents.load(text.encode()))
    assert (statement.claim, verdict) == (("<", "1", "2"), "proved")


def test_deep_nesting_is_past_a_limit():
    depth = limits.YAML_NESTING + 2
    with pytest.raises(Limit):
        documents.load(b"[" * depth + b"]" * depth)


def test_a_large_file_is_past_a_limit(tmp_path, monkeypatch):
    path = tmp_path / "c.yaml"
    path.write_text("a: b")
    monkeypatch.setattr(limits, "FILE_BYTES", 4)
    assert documents.read(path) == {"a": "b"}
    path.write_text("a: bc")
    with pytest.raises(Limit):
        documents.read(path)


def test_a_folder_stands_for_its_visible_yaml_files(tmp_path):
    for name in ("b.yaml", "a.YML", "sub/c.yaml", "notes.txt", ".d.yaml", ".git/e.yaml"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    # A file that is named is taken as it is, even if absent, so that its absence is reported.
    named = [tmp_path / name for name in ("sub/../b.yaml", "notes.txt", "absent.yaml")]
    found = documents.yaml_files([tmp_path, *named])
    assert [f.name for f in found] == ["a.YML", "b.yaml", "c.yaml", "notes.txt", "absent.yaml"]
