"""`qcheck equiv`."""

import json
import signal
import sys

import pytest

from commands import qcheck, write
from prover.qasm.reading import QELIB, STD
from qcheck import check, worker

pytestmark = pytest.mark.usefixtures("empty_folder")
CZ = f"{QELIB} qreg q[2]; cz q[0], q[1];"


def equiv(a, b, *flags):
    write("a.qasm", a)
    write("b.qasm", b)
    return qcheck("equiv", "a.qasm", "b.qasm", *flags)


def test_equal_up_to_phase():
    run = equiv(f"{QELIB} qreg q[1]; rz(pi/4) q;", f"{STD} qubit w; t w;", "--out", "here")
    assert run.status == 0 and "global phase is ignored" in run.out
    assert check("here/equiv/a-b.yaml").verdict == "proved"


def test_different():
    run = equiv(CZ, f"{QELIB} qreg q[2]; cx q[0], q[1];")
    assert run.status == 1 and "input: " in run.out
    assert check("certificates/equiv/a-b.yaml").verdict == "refuted"


@pytest.mark.parametrize(
    "flags, status",
    [((), 1), (("--within", "1e-12"), 0), (("--within", "1e-17"), 1), (("--snap-angles",), 0)],
)
def test_rounded_angles(flags, status):
    run = equiv(f"{STD} qubit q;\nrz(-1.570796326794897) q;", f"{STD} qubit q; sdg q;", *flags)
    assert run.status == status
    assert ("a.qasm:3:5: note: read 1.570796326794897 as " in run.err) == ("--snap-angles" in flags)


def test_an_ancilla():
    b = f"{QELIB} qreg q[3]; ccx q[0], q[1], q[2]; z q[2]; ccx q[0], q[1], q[2];"
    run = equiv(CZ, b)
    assert run.status == 2 and "--inputs" in run.err
    assert equiv(CZ, b, "--inputs", "q[0:1]", "--outputs", "q[0], q[1]").status == 0


def test_relabelled_wires():
    a, b = f"{QELIB} qreg q[2]; h q[0];", f"{QELIB} qreg r[2]; h r[0]; swap r[0], r[1];"
    assert equiv(a, b, "--outputs-b", "r[1], r[0]").status == 0
    assert equiv(a, b, "--outputs", "q", "--outputs-b", "r").status == 1
    assert equiv(a, b, "--inputs-a", "q[1], q[0]", "--outputs-a", "q[1], q[0]").status == 1


@pytest.mark.parametrize("nothing", ["", "[]"])
def test_no_inputs(nothing):
    assert equiv(CZ, f"{QELIB} qreg q[2];", "--inputs", nothing).status == 0


@pytest.mark.parametrize("angle", ["A", "pi*A"])
def test_inputs_are_declared(angle):
    head = f"{STD} input float A; qubit q;"
    assert equiv(f"{head} rx({angle}) q;", f"{head} h q; p({angle}) q; h q;").status == 0
    run = equiv(f"{head} rx({angle}) q;", head)
    assert run.status == 1 and "depends on the input `A`" in run.err


def test_json():
    (result,) = json.loads(equiv(CZ, CZ, "--json").out)["results"]
    assert (result["verdict"], result["certificate"]) == ("proved", "certificates/equiv/a-b.yaml")
    run = equiv(CZ, "x", "--json")
    assert run.status == 2 and "b.qasm:1:2" in json.loads(run.out)["errors"][0]["detail"]


@pytest.mark.parametrize(
    "flags, words",
    [
        (("--within", "tiny"), "--within:1:1"),
        (("--within", "-1"), "not negative"),
        (("--within", "1/0"), "--within:1:3"),
        (("--within", "1 <= 2"), "--within:1:3"),
        (("--outputs-b", "q[0], r"), "--outputs-b:1:7"),
    ],
)
def test_bad_flags(flags, words):
    run = equiv(CZ, CZ, *flags)
    assert run.status == 2 and words in run.err


def test_bad_files():
    assert "cannot read" in qcheck("equiv", "none.qasm", "none.qasm").err
    run = equiv(CZ, f"{CZ} foo q;")
    assert run.status == 2 and "`foo` is not a declared gate" in run.err


@pytest.mark.skipif(sys.platform != "linux", reason="only forked workers inherit a mock")
def test_out_of_time(monkeypatch):
    monkeypatch.setattr(worker, "decide", lambda statement: signal.pause())
    run = equiv(f"{STD} qubit q; h q;", f"{STD} qubit q; h q;", "--timeout", "0.1")
    assert run.status == 3 and run.out.startswith("unknown")
