"""The small faults that are put into a module, one at a time.

Function bodies and module-level assignments are mutated. Messages, docstrings, annotations,
decorators and the defaults of arguments and fields are not.
"""

import ast
from collections import Counter
from copy import copy
from dataclasses import dataclass

OPERATORS = {
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
    ast.Mult: ast.Add,
    ast.Div: ast.Mult,
    ast.FloorDiv: ast.Mult,
    ast.Mod: ast.FloorDiv,
    ast.Pow: ast.Mult,
    ast.LShift: ast.RShift,
    ast.RShift: ast.LShift,
    ast.BitAnd: ast.BitOr,
    ast.BitOr: ast.BitAnd,
    ast.BitXor: ast.BitOr,
    ast.And: ast.Or,
    ast.Or: ast.And,
    ast.Lt: ast.LtE,
    ast.LtE: ast.Lt,
    ast.Gt: ast.GtE,
    ast.GtE: ast.Gt,
    ast.Eq: ast.NotEq,
    ast.NotEq: ast.Eq,
    ast.In: ast.NotIn,
    ast.NotIn: ast.In,
    ast.Is: ast.IsNot,
    ast.IsNot: ast.Is,
}
NAMES = {"all": "any", "any": "all", "min": "max", "max": "min", "ZERO": "ONE", "ONE": "ZERO"}
# The kernel's own comparisons are text.
RELATIONS = {"==": "!=", "!=": "==", ">=": ">", ">": ">=", "<=": "<", "<": "<="}
MESSAGES = ("hint", "detail", "what")  # the variables that hold one


@dataclass
class Mutant:
    name: str  # free of line numbers, so that it outlasts edits elsewhere
    module: str
    unit: str
    statement: ast.stmt
    node: ast.AST
    replacement: ast.AST

    def apply(self):
        """Change the tree in place, for good."""
        self.node.__class__, self.node.__dict__ = type(self.replacement), vars(self.replacement)


def units(tree):
    """Each function, method and module-level assignment, by name."""
    for node in tree.body:
        if isinstance(node, ast.FunctionDef):
            yield node.name, node
        elif isinstance(node, ast.ClassDef):
            methods = (part for part in node.body if isinstance(part, ast.FunctionDef))
            yield from ((f"{node.name}.{method.name}", method) for method in methods)
        elif isinstance(node, ast.Assign):
            yield ast.unparse(node.targets[0]), node
        elif isinstance(node, ast.AnnAssign) and ast.unparse(node.annotation) != "TypeAlias":
            yield ast.unparse(node.target), node


def heading(node):
    return ast.unparse(node).partition("\n")[0]


def _changed(node, **fields):
    other = copy(node)
    vars(other).update(fields)
    return other


def _replacements(node):
    match node:
        case ast.BinOp(left, ast.MatMult(), right):
            yield _changed(node, left=right, right=left)
        case ast.BinOp(op=op) | ast.BoolOp(op=op):
            yield _changed(node, op=OPERATORS[type(op)]())
        case ast.Compare(ops=ops):
            for k, op in enumerate(ops):
                yield _changed(node, ops=[*ops[:k], OPERATORS[type(op)](), *ops[k + 1 :]])
        case ast.UnaryOp(operand=operand):
            yield operand
        case ast.Call(ast.Attribute(value, "conj" | "dagger" | "adjoint"), []):
            yield value
        case ast.Call(ast.Name("abs"), [value]):
            yield value
        case ast.Name(name, ast.Load()) if name in NAMES:
            yield _changed(node, id=NAMES[name])
        case ast.Constant(bool(value)):
            yield _changed(node, value=not value)
        case ast.Constant(int(value)):
            # Down rather than up, since it is the smaller margin that is unsound.
            yield _changed(node, value=abs(value - 1))
        case ast.Constant(str(value)) if value in RELATIONS:
            yield _changed(node, value=RELATIONS[value])
        case ast.AugAssign(op=op):
            if type(op) in OPERATORS:
                yield _changed(node, op=OPERATORS[type(op)]())
            yield ast.Pass()
        case ast.Expr(ast.Constant()):
            pass
        case ast.Expr() | ast.Raise() | ast.Break() | ast.Continue() | ast.Delete():
            yield ast.Pass()
        case ast.Return(None) | ast.Assign([ast.Subscript() | ast.Name("_")]):
            yield ast.Pass()


def _sites(node, statement):
    """Each node that may be mutated, with the innermost statement that holds it."""
    statement = node if isinstance(node, ast.stmt) else statement
    match node:
        case ast.JoinedStr():
            return
        case ast.Assign([ast.Name(name)]) if name in MESSAGES:
            return
        case ast.Raise():
            children = []
        case ast.FunctionDef(body=children):
            pass
        case ast.Lambda(body=value) | ast.AnnAssign(value=value):
            children = [value] if value else []
        case _:
            children = ast.iter_child_nodes(node)
    yield node, statement
    for child in children:
        yield from _sites(child, statement)


def mutants(module, tree):
    seen = Counter()
    for unit, root in units(tree):
        for node, statement in _sites(root, root):
            for replacement in _replacements(node):
                name = f"{module} {unit}: {heading(node)} → {heading(replacement)}"
                seen[name] += 1
                name += f" #{seen[name]}" if seen[name] > 1 else ""
                yield Mutant(name, module, unit, statement, node, replacement)
