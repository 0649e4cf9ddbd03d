"""Equivalence of wide circuits, beside MQT QCEC and PyZX."""

from statistics import geometric_mean

import pyzx
from mqt import qcec
from mqt.core.ir import QuantumComputation

from benchmarks import pairs
from benchmarks.measure import measured, qcheck, row
from support import SHARED

CORPUS = [("vbe_adder_3", "after"), ("rc_adder_6", "heavy"), ("adder_8", "after")]
QCEC = {
    "equivalent": "proved",
    "equivalent_up_to_global_phase": "proved",
    "not_equivalent": "refuted",
}


def by_qcheck(a, b):
    programs = {name: {"language": "qasm", "source": text} for name, text in (("a", a), ("b", b))}
    return qcheck("a == b", {"programs": programs})


def by_qcec(a, b):
    circuits = (QuantumComputation.from_qasm_str(text) for text in (a, b))
    return QCEC.get(qcec.verify(*circuits).equivalence.name, "unknown")


def by_pyzx(a, b):
    same = pyzx.Circuit.from_qasm(a).verify_equality(pyzx.Circuit.from_qasm(b))
    return "proved" if same else "unknown"


def corpus():
    folder, ratios = SHARED / "corpus" / "quartz", []
    if not folder.is_dir():
        print(f"skipped: Quartz's circuits are not in {folder}")
        return
    for name, form in CORPUS:
        texts = [(folder / f"{name}.{end}.qasm").read_text() for end in ("before", form)]
        ours, *peers = (measured(tool, *texts) for tool in (by_qcheck, by_qcec, by_pyzx))
        row(f"{name} against its `{form}` form", ours, QCEC=peers[0], PyZX=peers[1])
        ratios.append(ours.seconds / peers[0].seconds)
    print(f"geometric mean of the ratios to QCEC: {geometric_mean(ratios):.1f}")


def generated():
    tallies = {"qcheck": [], "QCEC": []}
    for name, make in pairs.PAIRS.items():
        a, b = make()
        for other, truth, remark in ((b, "proved", ""), (pairs.changed(b), "refuted", ", changed")):
            ours, peer = (measured(tool, a, other) for tool in (by_qcheck, by_qcec))
            row(name + remark, ours, QCEC=peer)
            for tally, (answer, _, _) in zip(tallies.values(), (ours, peer), strict=True):
                decided = answer in ("proved", "refuted")
                tally.append("right" if answer == truth else "wrong" if decided else "undecided")
    for tool, tally in tallies.items():
        print(
            tool,
            *(f"{tally.count(kind)} {kind}" for kind in ("right", "wrong", "undecided")),
            sep=", ",
        )


def main():
    corpus()
    generated()
