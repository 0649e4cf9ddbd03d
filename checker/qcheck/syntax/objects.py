"""A spec that is given as Python objects, written out as the YAML that it stands for."""

import re
from collections.abc import Mapping
from fractions import Fraction
from typing import Any

import yaml

from qcheck.errors import InputError, Place
from qcheck.syntax.qiskit_circuits import is_circuit, program_of
from qcheck.syntax.snapping import DENOMINATOR


def spec_text(spec: Mapping[str, Any]) -> str:
    sections, placeholders, angles = dict(spec), set[str](), dict[str, str]()
    if isinstance(programs := spec.get("programs"), Mapping):
        sections["programs"] = {
            name: _program(program, placeholders, angles) for name, program in programs.items()
        }
    declared = spec.get("parameters") or {}
    found = dict.fromkeys(sorted(placeholders), "real") | dict.fromkeys(angles, "angle")
    # A parameter that the spec defines has that value.
    found = {name: kind for name, kind in found.items() if name not in (spec.get("define") or ())}
    if found and isinstance(declared, Mapping):
        sections["parameters"] = found | dict(declared)
    return yaml.safe_dump(_plain(sections), sort_keys=False, allow_unicode=True, width=10**9)


def _program(program: Any, placeholders: set[str], angles: dict[str, str]) -> object:
    """A graphix pattern, a Qiskit circuit, or a mapping with a circuit and a program's keys."""
    if hasattr(program, "input_nodes"):
        return _pattern(program, placeholders)
    keys = dict(program) if isinstance(program, Mapping) else {"circuit": program}
    circuit = keys.pop("circuit", None)
    return program_of(circuit, keys, angles) if is_circuit(circuit) else program


class _Lines(str):
    """Written as a block, in which a comment ends with its line."""


def _block(dumper: yaml.SafeDumper, text: _Lines) -> yaml.ScalarNode:
    return dumper.represent_scalar("tag:yaml.org,2002:str", str(text), "|")


yaml.SafeDumper.add_representer(_Lines, _block)


def _plain(data: object) -> object:
    if isinstance(data, Mapping):
        return {str(key): _plain(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_plain(item) for item in data]
    if hasattr(data, "tolist"):  # an array, or a matrix of sympy
        return _plain(data.tolist())
    text = "" if data is None else str(data)
    if isinstance(data, complex):
        text = f"({data.real!r} + {data.imag!r}*i)".replace("+ -", "- ")
    elif hasattr(data, "free_symbols"):  # sympy's I would be read as the identity matrix
        text = re.sub(r"\bI\b", "i", text).replace("**", "^")
        text = re.sub(r"\ba(?=(cos|sin|tan)\()", "arc", text).replace("conjugate(", "conj(")
    return _Lines("\n".join(line.rstrip() for line in text.splitlines())) if "\n" in text else text


def _exact(half_turns: Any) -> str:
    """The simple fraction of which a float is the rounding; failing that, its shortest decimal."""
    value = float(half_turns)
    simple = Fraction(value).limit_denominator(DENOMINATOR)
    return f"({simple})" if float(simple) == value else f"({value!r})"


def _angle(angle: Any, placeholders: set[str]) -> str:
    """graphix counts angles in units of π."""
    if not hasattr(angle, "x"):
        return f"pi*{_exact(angle)}"
    placeholders.add(str(angle.x))
    return f"pi*({_exact(angle.a)}*{angle.x} + {_exact(angle.b)})"


def _domain(nodes: Any) -> str:
    return "{" + ",".join(map(str, sorted(nodes))) + "}"


def _command(command: Any, placeholders: set[str]) -> str:
    match command.kind.name:
        case "N" if str(command.state) == str(type(command)(command.node).state):
            return f"N({command.node})"
        case "E":
            return "E({},{})".format(*command.nodes)
        case "M":
            basis = command.measurement.to_bloch()
            measured = f"M({command.node},{basis.plane.name},{_angle(basis.angle, placeholders)})"
            return f"{_domain(command.t_domain)}[{measured}]{_domain(command.s_domain)}"
        case "X" | "Z" | "S" as kind:
            return f"{kind}({command.node},{_domain(command.domain)})"
        case "C":
            return f"C({command.node},{command.clifford})"
        case "T":
            return "T"
    hint = "qcheck reads N of |+>, E, M, X, Z, C, S and T"
    raise InputError(Place("<dict>"), f"the pattern has the command {command!r}", hint)


def _pattern(pattern: Any, placeholders: set[str]) -> dict[str, object]:
    """From the commands themselves, since graphix rounds the angles that it prints."""
    return {
        "language": "pattern",
        "inputs": list(pattern.input_nodes),
        "outputs": list(pattern.output_nodes),
        "source": " ".join(_command(command, placeholders) for command in pattern),
    }
