"""Choose the picture for an expression."""

from qcheck.derive.scopes import symbolic
from qcheck.draw import circuits, graphs, patterns, strategies
from qcheck.draw.canvas import Canvas
from qcheck_kernel.display import render
from qcheck_kernel.errors import Invalid
from qcheck_kernel.games.claims import strategy_of
from qcheck_kernel.statement import Statement


def picture(statement: Statement) -> str:
    """The SVG of the statement's claim, which is a program or a strategy.

    Raises `Limit` if it is too large. What is drawn from its syntax need not be well formed.
    """
    return _canvas(statement).svg()


def _canvas(statement: Statement) -> Canvas:
    tree, title = statement.claim, render(statement.claim)
    source = statement.programs.get(tree, ()) if isinstance(tree, str) else ()
    match source:
        case ("process", *_):
            return graphs.draw(graphs.of_process(source), title)
        case ("pattern", *_):
            return patterns.draw(source, title)
        case ("qasm", *_):
            return circuits.draw(source, title)
    with symbolic(statement) as (scope, _):
        if scope.is_strategy(tree):
            return strategies.draw(strategy_of(tree, scope), title)
        if not scope.is_program(tree):
            hint = "name a program or a strategy; without -o, `show` prints a value"
            raise Invalid("a value cannot be drawn", tree, hint)
        return graphs.draw(graphs.of_program(scope.program(tree)), title)
