title: The method `paths`
programs:
  flip:
    language: qasm
    source: |
      OPENQASM 3; include "stdgates.inc";
      qubit[2] q; cx q[0], q[1];
  turned:
    language: qasm
    source: |
      OPENQASM 3; include "stdgates.inc";
      qubit[2] q; h q; cx q[1], q[0]; h q;
  nudged:
    language: qasm
    source: |
      OPENQASM 3; include "stdgates.inc";
      qubit[2] q; cx q[0], q[1]; t q[1];
  toffoli:
    language: qasm
    source: |
      OPENQASM 3; include "stdgates.inc";
      qubit[3] q; ccx q[0], q[1], q[2];
  phases:
    language: qasm
    source: |
      OPENQASM 3; include "stdgates.inc";
      qubit[3] q; h q[2]; cp(pi/2) q[1], q[2]; cx q[0], q[1]; cp(-pi/2) q[1], q[2];
      cx q[0], q[1]; cp(pi/2) q[0], q[2]; h q[2];
  look:
    language: qasm
    source: |
      OPENQASM 3; include "stdgates.inc";
      qubit q; bit c; c = measure q;
  kicked:
    language: qasm
    source: |
      OPENQASM 3; include "stdgates.inc";
      qubit q; bit c; t q; c = measure q;
  copied:
    language: qasm
    inputs: q
    outputs: q
    source: |
      OPENQASM 3; include "stdgates.inc";
      qubit q; qubit a; cx q, a;
  mixed:
    language: qasm
    inputs: q
    outputs: q
    source: |
      OPENQASM 3; include "stdgates.inc";
      qubit q; qubit a; h a; cz a, q;
  wire:
    language: qasm
    source: |
      OPENQASM 3; include "stdgates.inc";
      qubit q; h q;
  j: {language: pattern, inputs: [1], source: 'N(2) E(1,2) M(1) X(2,{1})'}
claims:
  clifford: flip == turned
  toffoli: toffoli == phases
  pattern: j == wire
  measured: look == kicked
  discarded: copied == mixed
  paired: copied == copied
  different: {claim: flip == nudged, expect: refuted}
  different-mixed: {claim: copied <= wire, expect: refuted}
  far: {claim: 'distance(flip, nudged) <= 0.1', expect: refuted}
