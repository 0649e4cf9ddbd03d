"""A program's denotation as sympy matrices."""

from collections.abc import Mapping
from typing import Any

import sympy

from qcheck.derive.denotations import kraus_form
from qcheck.derive.formulas import expression
from qcheck.derive.scopes import symbolic
from qcheck.tactics.prover import EFFORTS
from qcheck_kernel.display import classical
from qcheck_kernel.errors import Invalid, Limit
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.programs.graph import NOTHING
from qcheck_kernel.semantics import observable
from qcheck_kernel.statement import Statement
from qcheck_kernel.trees import Tree

Key = tuple[str, str]
SIZE = 1024  # of a Choi matrix


def _matrix(matrix: Matrix) -> Any:
    entries = {(r, c): expression(x) for r, c, x in matrix.entries()}
    return sympy.ImmutableMatrix(sympy.SparseMatrix(*matrix.shape, entries))


def _name(value: Tree) -> str:
    return "" if value in (NOTHING, "_") else classical(value)


def matrices_of(statement: Statement) -> tuple[dict[Key, Any], dict[Key, tuple[Any, ...]]]:
    choi, kraus = {}, {}
    with symbolic(statement, EFFORTS[2]) as (scope, search):
        if scope.is_strategy(statement.claim):
            hint = "`qcheck show` prints its events and values"
            raise Invalid("a strategy has no maps", statement.claim, hint)
        program = scope.program(statement.claim)
        observable.require_known(program, search.facts)
        for start in program.starts:
            maps = observable.denotation(program.entered(start), search.facts)
            for result, value in maps.items():
                if value.inputs * value.outputs > SIZE:
                    raise Limit(f"the Choi matrix would have over {SIZE} rows")
                key = _name(start), _name(result)
                choi[key] = _matrix(value.choi())
                if (weighted := kraus_form(value, program, start, result, search)) is not None:
                    kraus[key] = tuple(sympy.sqrt(expression(w)) * _matrix(k) for w, k in weighted)
    return choi, kraus


def latex_of(choi: Mapping[Key, Any], kraus: Mapping[Key, tuple[Any, ...]]) -> str:
    rows = []
    for key, matrix in choi.items():
        # Of the signs in a name, only `_` means something to TeX, and MathJax escapes no text.
        label = " → ".join(filter(None, key)).replace("_", r"}\_\text{")
        kind = "Kraus operators" if key in kraus else "Choi matrix"
        shown = r",\ ".join(map(sympy.latex, kraus[key])) if key in kraus else sympy.latex(matrix)
        rows.append(rf"\text{{{', '.join(filter(None, [label, kind]))}:}}\ & {shown or 0}")
    return r"$$\begin{aligned}" + r"\\".join(rows) + r"\end{aligned}$$"
