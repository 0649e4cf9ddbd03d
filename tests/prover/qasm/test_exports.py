"""What other tools write, and the public files."""

import math
from fractions import Fraction

import numpy as np
import pytest
import scipy.linalg
from qiskit import QuantumCircuit, qasm3

from commands import qcheck, write
from prover.qasm.reading import FIXED, STD, program, same_up_to_phase, tree_of, unitary, verdict
from qcheck.syntax.spec import read_spec
from qcheck.worker import settle
from support import SHARED, needs_shared

# The texts have the form that Cirq 1.7 and pytket 2 gave to these circuits.
CIRQ = """// Generated from Cirq v1.7.0

OPENQASM {version};
include "{library}";

// Qubits: [q(0), q(1)]
{declarations}  // Measurement: x y

sxdg q[0];
rx(pi*0.5) q[0];
u3(pi*1.0,0,pi*1.0) q[1];
x q[1];  // Invert the following measurement
{measurement}
x q[1];  // Undo the inversion
if (m0{test}) x q[0];
"""
TKET = """OPENQASM 2.0;
include "qelib1.inc";

gate iswap (param0) iswapq0,iswapq1 {
u3(0.5*pi,1.5*pi,0.5*pi) iswapq0;
u3(0.5*pi,1.5*pi,0.5*pi) iswapq1;
cx iswapq0,iswapq1;
u3((-0.5*param0/pi)*pi,1.5*pi,0.5*pi) iswapq0;
u3(0.0*pi,1.5*pi,(0.5 - 0.5*param0/pi)*pi) iswapq1;
cx iswapq0,iswapq1;
u3(3.5*pi,1.5*pi,0.5*pi) iswapq0;
u3(3.5*pi,1.5*pi,0.5*pi) iswapq1;
}
qreg q[2];
iswap(0.3*pi) q[0],q[1];
"""


@pytest.mark.parametrize(
    "forms",
    [
        ("2.0", "qelib1.inc", "qreg q[2];\ncreg m0[1];", "measure q[1] -> m0[0];", "==1"),
        ("3.0", "stdgates.inc", "qubit[2] q;\nbit[1] m0;", "m0[0] = measure q[1];", "!=0"),
    ],
)
def test_cirq(forms):
    keys = "version", "library", "declarations", "measurement", "test"
    source = CIRQ.format(**dict(zip(keys, forms, strict=True)))
    assert verdict("state(p, input=|01>) == |10><10|", p=source) == "proved"


def test_tket():
    x, y = np.array(FIXED["x"]), np.array(FIXED["y"])
    expected = scipy.linalg.expm(0.25j * math.pi * 0.3 * (np.kron(x, x) + np.kron(y, y)))
    assert same_up_to_phase(unitary(TKET), expected)


@pytest.mark.parametrize("version", [2, 3])
def test_pyzx(version):
    pyzx = pytest.importorskip("pyzx")
    circuit, a = pyzx.Circuit(3), Fraction(3, 8)
    for name in ("NOT", "Y", "Z", "S", "T", "SX", "HAD"):
        circuit.add_gate(name, len(name) % 3)
    for name in ("CNOT", "CY", "CZ", "CHAD", "CSX", "SWAP"):
        circuit.add_gate(name, len(name) % 2, 2)
    for name in ("XPhase", "YPhase", "ZPhase"):
        circuit.add_gate(name, 1, a)
    for name in ("CRX", "CRY", "CRZ", "CPhase", "RXX", "RZZ"):
        circuit.add_gate(name, 1, 0, a)
    for name in ("TOF", "CCZ", "CSWAP"):
        circuit.add_gate(name, 2, 0, 1)
    circuit.add_gate("U3", 0, a, a / 3, a * 2)
    circuit.add_gate("CU3", 0, 1, a, a / 3, a * 2)
    expected = circuit.to_matrix()
    expected /= np.linalg.norm(expected[:, 0])
    assert same_up_to_phase(unitary(circuit.to_qasm(version)), expected)


def test_qiskits_control_flow():
    circuit = QuantumCircuit(2, 2)
    with circuit.while_loop((circuit.clbits[0], False)):
        circuit.h(0)
        circuit.measure(0, 0)
    with circuit.switch(circuit.cregs[0]) as case:
        with case(0, 1), circuit.for_loop(range(3)):
            circuit.t(1)
        with case(case.DEFAULT):
            circuit.y(1)
    for p in (program(qasm3.dumps(circuit)), {"circuit": circuit}):
        assert verdict("p == S*T", p={**p, "inputs": "q[1]", "outputs": "q[1]"}) == "proved"


def test_phase_estimation_into_the_bits_of_an_angle():
    """In the manner of the specification's ipe.qasm: 5/8 of a turn is 101 in binary."""
    source = f"""{STD} qubit probe; qubit target; angle[3] seen; bit[3] c; x target;
    for uint k in [2:-1:0] {{
      reset probe; h probe;
      ctrl @ pow(2**k) @ phase(tau*5/8) probe, target;
      seen >>= 1; inv @ phase(seen) probe;
      h probe; measure probe -> seen[2];
    }}
    c = bit[3](seen);"""
    assert verdict('prob(p, outcome="c=5") == 1', p=program(source, inputs=[])) == "proved"


@needs_shared
def test_the_corpus_reads():
    for path in (SHARED / "corpus").glob("*/*.qasm"):
        if path.stem != "gateteleport":
            assert tree_of(path.read_text(encoding="utf-8"))[5:]


@needs_shared
def test_the_specifications_examples():
    spec = read_spec(SHARED / "acceptance" / "circuits.yaml")
    names = ("rus-", "adder-", "qec-", "inverse-qfts-", "teleport-", "vqe-")
    for claim in (claim for claim in spec.claims if claim.name.startswith(names)):
        assert settle(spec.statement(claim.tree, [])).verdict == claim.expect, claim.name


@needs_shared
@pytest.mark.usefixtures("empty_folder")
def test_gateteleport_is_bad_input():
    path = SHARED / "corpus" / "openqasm" / "gateteleport.qasm"
    write(
        "s.yaml", f"programs: {{p: {{language: qasm, file: {path}}}}}\nclaims: {{c: wellformed(p)}}"
    )
    run = qcheck("verify", "s.yaml")
    assert run.status == 2 and "gateteleport.qasm:12:9" in run.err and "vote" in run.err
