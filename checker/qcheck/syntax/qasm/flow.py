"""The statements being written, and how sure it is that a run reaches them.

A variable's value is known while reading only if every run that gets this far has assigned it
alike. A frame is in doubt if a run may skip the code in it that follows; a write there to a
variable older than the frame makes that variable's value unknown.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeAlias

from qcheck.syntax.qasm.faults import NESTING, STEPS, Fault
from qcheck.syntax.qasm.integers import Term, tree
from qcheck_kernel.trees import Tree

# A list among statements is a placeholder, which may be filled later.
Statements: TypeAlias = list[Any]
FRAME = 8  # steps, for the work of entering a call, a branch or a round of a loop


@dataclass(eq=False)
class Frame:
    began: int
    in_doubt: bool = False
    label: str = ""


class Jump(Exception):
    """The code that follows is not run. With no target, every run has already left."""

    def __init__(self, target: Frame | None) -> None:
        super().__init__()
        self.target = target


class Flow:
    def __init__(self) -> None:
        self.out: Statements = []
        self.variables: list[str] = []
        self.needed: set[str] = set()  # the variables that a run reads
        self.frames: list[Frame] = []
        self.clock = 0
        self.loops = 0  # enclosing `while`s
        self._temporaries: set[Tree] = set()
        self._steps = 0
        self._names: dict[str, int] = {}

    def spend(self, steps: int = 1) -> None:
        self._steps += steps
        if self._steps > STEPS:
            hint = "check a smaller instance, or the parts one by one"
            raise Fault(f"inlining and unrolling take over {STEPS} steps", hint)

    def tick(self) -> int:
        self.clock += 1
        return self.clock

    def fresh(self, name: str) -> str:
        self._names[name] = self._names.get(name, 0) + 1
        return f"{name}#{self._names[name]}"

    def temporary(self, name: str = "t") -> str:
        self.variables.append(name := self.fresh(name))
        self.needed.add(name)
        self._temporaries.add(name)
        return name

    def frozen(self, term: Term) -> Term:
        """Its value now, whatever is assigned later."""
        if isinstance(term, int) or term in self._temporaries:
            return term
        self.out.append(("set", name := self.temporary(), term))
        return name

    def is_sure(self, born: int) -> bool:
        return not any(frame.in_doubt and frame.began > born for frame in self.frames)

    def _within(self, frame: Frame, body: Callable[[], None]) -> tuple[Statements, Jump | None]:
        if len(self.frames) >= NESTING:
            hint = "a recursion must end on values that are known before the program runs"
            raise Fault(f"calls and blocks are nested over {NESTING} deep", hint)
        self.spend(FRAME)
        outer, self.out = self.out, []
        self.frames.append(frame)
        try:
            body()
            return self.out, None
        except Jump as jump:
            return self.out, jump
        finally:
            self.frames.pop()
            self.out = outer

    def _exit(self, jump: Jump, statements: Statements) -> None:
        if jump.target is not None:
            jump.target.label = jump.target.label or self.fresh("exit")
            jump.target.in_doubt = True
            statements.append(("exit", jump.target.label))

    def branch(self, body: Callable[[], None]) -> tuple[Statements, bool]:
        """Code that a run may skip, and whether a run that enters it can reach its end."""
        statements, jump = self._within(Frame(self.tick(), True), body)
        if jump is not None:
            self._exit(jump, statements)
        return statements, jump is None

    def choose(self, test: Term, yes: Callable[[], None], no: Callable[[], None]) -> None:
        if isinstance(test, int):
            (yes if test else no)()
            return
        (first, first_ends), (second, second_ends) = self.branch(yes), self.branch(no)
        self.out.append(["if", tree(test), first, second])
        if not first_ends and not second_ends:
            raise Jump(None)

    def block(self, body: Callable[[Frame], None]) -> None:
        """Code that `Jump(frame)` leaves. It becomes a `block` only if a run has to decide."""
        frame = Frame(self.tick())
        statements, jump = self._within(frame, lambda: body(frame))
        onward = jump if jump is not None and jump.target is not frame else None
        if frame.label:
            if onward is not None:
                self._exit(onward, statements)
            self.out.append(["block", frame.label, statements])
            return
        self.out += statements
        if onward is not None:
            raise onward

    def finished(self, statements: Statements) -> tuple[Tree, ...]:
        """As trees, without assignments to variables that no run reads.

        Until now a compound statement is a list: its head, its test or label, and its bodies.
        """
        found: list[Tree] = []
        for part in statements:
            if not isinstance(part, list):
                if part[0] != "set" or part[1] in self.needed:
                    found.append(part)
            elif not part or not isinstance(part[0], str):
                found += part
            elif part[0] == "if":
                found.append(("if", part[1], self.finished(part[2]), self.finished(part[3])))
            else:
                found.append((part[0], part[1], *self.finished(part[2])))
        return tuple(found)
