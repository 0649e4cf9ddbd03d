"""Guess from a statement's syntax alone whether its loops are too large to solve exactly."""

from math import prod

from qcheck_kernel.circuits.gates import ARITIES
from qcheck_kernel.exact.gates import GATES, ROTATIONS
from qcheck_kernel.scope import BUILDERS
from qcheck_kernel.statement import Statement
from qcheck_kernel.trees import NUMERAL, Tree, subtrees
from qcheck_kernel.values import DIRAC

LARGE = 32  # a dimension: four data qubits and an ancilla
DECIMAL_ANGLES = 3  # with this many, the exact solution of any but the smallest loop is long
BEFORE_EXACT, AFTER_EXACT = -2, 1
TURNS = [c + name for name, (angles, _) in ARITIES.items() if angles for c in ("", "c")]


def priority(statement: Statement) -> int | None:
    looping = [tree for tree in statement.programs.values() if _has_loop(tree)]
    if statement.parameters or not looping or not _asks(statement.claim, statement):
        return None
    sizes: dict[Tree, int] = {}
    size = max(_dimension(tree, statement, sizes) for tree in looping)
    angles = _decimal_angles((*looping, *statement.define.values()))
    large = size >= LARGE or (size >= 4 and len(angles) >= DECIMAL_ANGLES)
    return BEFORE_EXACT if large else AFTER_EXACT


def _has_loop(program: Tree) -> bool:
    """A process may be taken for one if it only names an earlier definition."""
    if program[0] == "qasm":
        return any(part[:1] == ("while",) for part in subtrees(program))
    seen = set()
    for definition in program[3:] if program[0] == "process" else ():
        seen.add(definition[0])
        if any(action[0] in seen for action in definition[1:]):
            return True
    return False


def _asks(claim: Tree, statement: Statement) -> bool:
    """Whether some part of the claim may have a form that the method knows."""
    if claim[0] == "and":
        return any(_asks(part, statement) for part in claim[1:])
    sides = [statement.define.get(side, side) if isinstance(side, str) else side for side in claim]
    heads = {side[0] for side in sides[1:] if isinstance(side, tuple)}
    if claim[0] == "==":
        named = any(side in statement.programs for side in sides[1:])
        return named or bool(heads & set(BUILDERS)) or ("prob" in heads and "1" in sides)
    ordered = claim[0] in ("<", "<=", ">", ">=")
    return claim[0] == "terminates" or (ordered and bool(heads & {"steps", "prob"}))


def _dimension(tree: Tree, statement: Statement, known: dict[Tree, int]) -> int:
    """About the largest that occurs."""
    match tree:
        case str() if tree in statement.define:
            if tree not in known:
                known[tree] = 1
                known[tree] = _dimension(statement.define[tree], statement, known)
            return known[tree]
        case str():
            bits = len(tree) - 2 if DIRAC.fullmatch(tree) else 0
            return GATES[tree].height if tree in GATES else int(2**bits)
        case ("qasm", ("qubits", *qubits), *_):
            return int(2 ** len(qubits))
        case ("eye", str(d)) | ("ket", _, str(d)) if d.isdecimal():
            return int(d)
        case ("matrix", *rows):
            return max(len(rows), *map(len, rows))
        case (str(name), _) if name in ROTATIONS:
            return 2
    parts = [_dimension(part, statement, known) for part in tree]
    return prod(parts) if tree[:1] == ("kron",) else max(parts, default=1)


def _decimal_angles(tree: Tree) -> set[Tree]:
    """The numerals, and expressions without π, that rotations and gates are given."""
    angles = set()
    for part in subtrees(tree):
        if isinstance(part, tuple) and part and part[0] in (*ROTATIONS, *TURNS):
            for angle in part[1:]:
                atoms = [atom for atom in subtrees(angle) if isinstance(atom, str)]
                if "pi" not in atoms and angle != "0" and any(map(NUMERAL.fullmatch, atoms)):
                    angles.add(angle)
    return angles
