"""The theorems of Clairambault, de Visme and Winskel, on the strategies of terms."""

from qcheck.theorems.choices import Choices
from qcheck.theorems.generators.quantum_lambda import DATA, SMALL, Writer, any_type, ascribed
from qcheck.theorems.instances import Instance, Paper, Theorem
from qcheck.theorems.invariance import invariance
from qcheck_kernel.display import render_type
from qcheck_kernel.games.arenas import choices_in
from qcheck_kernel.trees import Tree

BOUNDS = {"copies": 2, "length": 1}


def _bounds(left: Tree, right: Tree) -> str:
    needed = choices_in(left, True) | choices_in(right, False)
    return "".join(f", {key}={bound}" for key, bound in BOUNDS.items() if key in needed)


def _morphism(
    draw: Choices, instance: Instance, name: str, left: Tree, right: Tree, size: int
) -> str:
    """The arguments of `strategy`, for a new term that plays from one type to the other."""
    a = ("-o", left, right)
    writer = Writer(draw, size, replication=True, recursion=draw.one_in(2))
    writer.measurements -= size < 3  # the small terms are for isomorphisms, which cost more
    source = writer.function(a, [])
    instance.program(name, ascribed(source, a))
    unfold = ", unfold=2" if "letrec" in source else ""
    return f"{name}, uncurry=1{_bounds(left, right)}{unfold}"


def _types(draw: Choices) -> tuple[Tree, Tree]:
    """Copies on both sides of one game would make it too large."""
    left = any_type(draw)
    return left, any_type(draw, replicable=left[0] != "!")


def _strategy(draw: Choices, instance: Instance) -> str:
    played = _morphism(draw, instance, "t", *_types(draw), 3)
    return f'strategy({played}, order="{draw.pick(("left-to-right", "parallel"))}")'


def valuations(draw: Choices, instance: Instance) -> None:
    s = _strategy(draw, instance)
    for condition in ("wellformed", "normalised", "oblivious", "monotone"):
        instance.claims[condition] = f"{condition}({s})"


def superoperators(draw: Choices, instance: Instance) -> None:
    instance.claims["superoperator"] = f"superoperator({_strategy(draw, instance)})"


def neutrality(draw: Choices, instance: Instance) -> None:
    left, right = _types(draw)
    s = f"strategy({_morphism(draw, instance, 't', left, right, 2)})"
    before, after = (f'copycat("{render_type(a)}"{_bounds(a, a)})' for a in (left, right))
    instance.claims["before"] = f"isomorphic(then({before}, {s}), {s})"
    instance.claims["after"] = f"isomorphic(then({s}, {after}), {s})"


def associativity(draw: Choices, instance: Instance) -> None:
    """Both ways of composing might be wrong alike, so the composed term is a third witness."""
    types = [draw.pick(SMALL), any_type(draw), any_type(draw, False), draw.pick(DATA)]
    parts = [_morphism(draw, instance, f"t{k}", types[k], types[k + 1], 1) for k in range(3)]
    r, s, t = (f"strategy({part})" for part in parts)
    left = f"then(then({r}, {s}), {t})"
    instance.claims["associative"] = f"isomorphic({left}, then({r}, then({s}, {t})))"
    whole = instance.program("whole", f"\\x: {render_type(types[0])}. t2 (t1 (t0 x))", False)
    unfold = ", unfold=2" if "unfold" in left else ""
    instance.claims["as-one-term"] = f"isomorphic({left}, strategy({whole}, uncurry=1{unfold}))"


def thunkability(draw: Choices, instance: Instance) -> None:
    """A value with a free variable, so that there is more than one way to start."""
    writer, left, context = Writer(draw, 3, True, False), any_type(draw, False), list[str]()
    x = writer.bind(left, context)
    value, right = writer.value(context)
    source = ascribed(f"\\{x}: {render_type(left)}. {value}", ("-o", left, right))
    played = f"{instance.program('t', source)}, uncurry=1{_bounds(left, right)}"
    instance.claims["thunkable"] = f"thunkable(strategy({played}))"


def _adequacy(draw: Choices, instance: Instance, full: bool) -> None:
    """The theorems are for type 1. This asks for each input and result of any first-order type."""
    writer = Writer(draw, 4, replication=full, recursion=full)
    left, right, context = draw.pick(DATA), draw.pick(DATA), list[str]()
    x = writer.bind(left, context)
    body = (writer.letrec if full else writer.term)(right, context)
    t = instance.program("t", ascribed(f"\\{x}: {render_type(left)}. {body}", ("-o", left, right)))
    unfold = f", unfold={2 + draw.below(2)}" if full else ""
    instance.claims["adequate"] = f"adequate({t}{_bounds(left, right)}{unfold})"


def affine_adequacy(draw: Choices, instance: Instance) -> None:
    _adequacy(draw, instance, full=False)


def full_adequacy(draw: Choices, instance: Instance) -> None:
    _adequacy(draw, instance, full=True)


PAPER = Paper(
    "Clairambault, de Visme and Winskel",
    (
        Theorem("valuations-4.2", "4.2 quantum valuations", ("lambda",), valuations),
        Theorem("superoperators-4.3", "4.3 superoperators", ("lambda",), superoperators),
        Theorem("copycat", "copycat is neutral", ("lambda",), neutrality),
        Theorem("associativity", "composition associates", ("lambda",), associativity),
        Theorem("thunkability", "values are thunkable", ("lambda",), thunkability),
        Theorem("invariance-5.10", "5.10 invariance", ("lambda",), invariance),
        Theorem("adequacy-5.11", "5.11 affine adequacy", ("lambda",), affine_adequacy),
        Theorem("adequacy-6.10", "6.10 adequacy, bounded", ("lambda",), full_adequacy),
    ),
)
