"""Certificates as files: YAML in which every scalar is text, and nothing is said twice."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import yaml

from qcheck_kernel import limits
from qcheck_kernel.errors import Rejected

LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def read(path: Path) -> object:
    limits.within(path.stat().st_size, limits.FILE_BYTES, "the size of the file")
    return load(path.read_bytes())


def load(data: bytes) -> object:
    try:
        events = yaml.parse(data, Loader=LOADER)
        starts = (e for e in events if isinstance(e, yaml.NodeEvent))
        documents = [_node(event, events, 0) for event in starts]
    except yaml.YAMLError as error:
        raise Rejected("malformed", f"not YAML: {' '.join(str(error).split())}") from None
    if len(documents) != 1:
        raise Rejected("malformed", "a certificate is one YAML document")
    return documents[0]


def _node(event: yaml.Event, events: Iterator[yaml.Event], depth: int) -> object:
    limits.within(depth, limits.YAML_NESTING, "the nesting of the YAML")
    if isinstance(event, yaml.ScalarEvent):
        return event.value
    if isinstance(event, yaml.AliasEvent):
        raise Rejected("malformed", "a certificate has no YAML aliases")
    items = []
    while not isinstance(inner := next(events), yaml.CollectionEndEvent):
        items.append(_node(inner, events, depth + 1))
    if isinstance(event, yaml.SequenceStartEvent):
        return items
    keys = items[::2]
    if not all(isinstance(key, str) for key in keys) or len(set(keys)) != len(keys):
        raise Rejected("malformed", "a key is repeated, or is not text")
    return dict(zip(keys, items[1::2], strict=True))


def yaml_files(paths: Iterable[Path]) -> list[Path]:
    """Each file once, a folder standing for the YAML files in it that are not hidden."""
    found: dict[Path, Path] = {}
    for path in paths:
        inside = [f for f in sorted(path.rglob("*")) if f.suffix.lower() in (".yaml", ".yml")]
        visible = [f for f in inside if not any(p[0] == "." for p in f.relative_to(path).parts)]
        for file in visible if path.is_dir() else [path]:
            found.setdefault(file.resolve(), file)
    return list(found.values())
