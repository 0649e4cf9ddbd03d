"""What to do about the kernel's complaints. They are here so that the kernel stays small."""

import re

from qcheck.errors import did_you_mean
from qcheck_kernel.errors import Invalid
from qcheck_kernel.exact.gates import ROTATIONS

HINTS = {
    r"argument\(s\)": "docs/specs.md gives each function's arguments",
    r"whole number": "write a number such as 2",
    r"square matri": "a ket's projector is psi*dagger(psi)",
    r"expected a scalar, but": "take trace(M), or an entry such as <0|*M*|0>",
    r"this is a program": "ask for prob(...) or state(...), or combine programs with then(P, Q)",
    r"expected a scalar or a matrix": "a ket is a column, [[1], [0]]; kron needs two factors",
    r"programs are compared": "for a strict order, claim `<=`, and `==` with `expect: refuted`",
    r"Kraus operators": "give each the same numbers of rows and columns",
    r"inputs differ in dimension: (1 against|\d+ against 1$)": (
        "one side takes no qubits: a pattern or a `vantonder` term needs the key `inputs`"
    ),
    r"in dimension|gives dimension": "pad the smaller one, as in kron(P, I)",
    r"the input has dimension": "write the input with kron(...), or as ket(k, d)",
    r"applies only to": "for other languages, ask for prob(...) or state(...)",
    r"in terms of itself": "break the cycle; a loop belongs inside one program",
    r"norm 1": "divide it by its norm, as in (|0> + |1>)/sqrt(2)",
    r"not unitary|on qubits": "a gate U on n qubits has dagger(U)*U == eye(2^n)",
    r"is wanted": "annotate the term, as in (t : A), to see where the types part",
    r"history track": "for other languages, deterministic(P) says that one operator is applied",
    r"returns a function": "apply it further; `inputs: 2` passes one pair, as to \\(x, y). t",
    r"declared gate": 'define it, or include "stdgates.inc" or "qelib1.inc"',
    r"expected strategy": "strategy(t) is that of a `lambda` program; `then` takes none by hand",
    r"to strategies": "docs/games.md lists the claims about strategies",
    r"once$": "remove the repeat",
}


def hint_for(error: Invalid) -> str:
    if error.detail.startswith("unknown variable") and error.tree in ROTATIONS:
        return f"a gate with an angle goes in brackets: [{error.tree}(pi/2)]"
    hint = error.hint or next((h for key, h in HINTS.items() if re.search(key, error.detail)), "")
    hint = did_you_mean(str(error.tree), error.known, hint) if error.known else hint
    return hint or "docs/specs.md says what may stand here"
