"""A statement: a claim, with the parameters, assumptions, definitions and programs that it uses."""

from dataclasses import dataclass

from qcheck_kernel.display import render
from qcheck_kernel.errors import Invalid
from qcheck_kernel.exact.functions import IMAGINARY, variable
from qcheck_kernel.exact.scalar import Scalar
from qcheck_kernel.languages import language_of
from qcheck_kernel.trees import Tree, parse, write
from qcheck_kernel.values import CONSTANTS
from qcheck_kernel.witnesses import mapping, named_trees, trees

KINDS = ("angle", "real", "complex")


@dataclass(frozen=True)
class Statement:
    claim: Tree
    parameters: dict[str, Tree]
    assume: list[Tree]
    define: dict[str, Tree]
    programs: dict[str, Tree]

    def __post_init__(self) -> None:
        taken = set(CONSTANTS)
        for name in [*self.parameters, *self.define, *self.programs]:
            if not name.isidentifier():
                hint = "use letters, digits and `_`, and start with a letter"
                raise Invalid(f"`{name}` cannot be a name", name, hint)
            if name in taken:
                use = "built in" if name in CONSTANTS else "used twice"
                raise Invalid(f"the name `{name}` is {use}", name, "choose another name")
            taken.add(name)
        for kind in self.parameters.values():
            if kind not in KINDS:
                raise Invalid("a parameter is `angle`, `real` or `complex`", kind, known=KINDS)

    def unknowns(self) -> dict[str, Scalar]:
        """Each parameter in real variables."""
        return {
            name: variable(f"(re {name})") + IMAGINARY * variable(f"(im {name})")
            if kind == "complex"
            else variable(name)
            for name, kind in self.parameters.items()
        }

    def describe(self) -> list[str]:
        lines = [render(self.claim)]
        lines += [f"  for every {kind} {name}" for name, kind in self.parameters.items()]
        lines += [f"  assuming {render(tree)}" for tree in self.assume]
        lines += [f"  where {name} = {render(tree)}" for name, tree in self.define.items()]
        for name, tree in self.programs.items():
            try:
                first, *rest = language_of(tree).describe(tree)
            except (Invalid, LookupError, ValueError, StopIteration):  # unused, or ill-formed
                first, rest = write(tree), []
            lines += [
                f"  where {name} is the {write(tree[:1])[1:-1]}: {first}",
                *(f"    {x}" for x in rest),
            ]
        return lines


def read_statement(data: object) -> Statement:
    keys = ("claim", "parameters", "assume", "define", "programs")
    fields = mapping(data, "the statement", keys)
    return Statement(
        parse(fields.get("claim")),
        named_trees(fields.get("parameters", {}), "parameters"),
        trees(fields.get("assume", []), "assume"),
        named_trees(fields.get("define", {}), "define"),
        named_trees(fields.get("programs", {}), "programs"),
    )
