"""What the readers of the two λ-calculi share."""

import re
from collections.abc import Sequence

from lark import Token
from lark.tree import Meta
from lark.visitors import v_args

from qcheck.syntax.expressions import Expressions
from qcheck.syntax.source import Atom, Name, Node, PerhapsName, atom, node
from qcheck_kernel.trees import Tree

DEPTH = 800  # a term nests once or twice for each `let`


@v_args(meta=True)
class Terms(Expressions):
    KEYWORDS = ""  # as a regular expression

    def term(self, meta: Meta, *parts: Tree) -> Node:
        return node(parts, self.at(meta), DEPTH)

    def identifier(self, token: Token) -> Atom:
        if re.fullmatch(self.KEYWORDS, token):
            raise self.at(token).error(f"the keyword `{token}` cannot stand here", "check the term")
        return self.atom(token)

    def bind(self, meta: Meta, names: Sequence[Token], body: Tree) -> Node:
        return self.term(meta, "bind", tuple(map(self.identifier, names)), body)

    def app(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self.term(meta, "app", *parts)

    def several(self, meta: Meta, parts: list[Tree]) -> Tree:
        result = parts[-1]
        for part in reversed(parts[:-1]):
            result = self.term(meta, "pair", part, result)
        return result


def scoped(tree: Tree, in_brackets: bool, bound: frozenset[Tree] = frozenset()) -> Tree:
    """With each bound name made a plain atom, so that it does not pull in a definition.

    `in_brackets` says whether a term's variables are visible inside its embedded values.
    """
    if isinstance(tree, Name) and tree in bound and (in_brackets or isinstance(tree, PerhapsName)):
        return atom(tree, tree.span)
    if not isinstance(tree, Node):
        return tree
    if tree[0] == "bind" and type(tree[0]) is str:
        bound = bound.union(tree[1])
    return node([scoped(part, in_brackets, bound) for part in tree], tree.span, DEPTH)
