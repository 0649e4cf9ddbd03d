title: Circuits, as graphs of operators
parameters: {a: angle}
programs:
  turn:
    language: qasm
    source: OPENQASM 3; include "stdgates.inc"; input angle a; qubit[2] q; ctrl @ inv @ rz(a) q[0], q[1];
  count:
    language: qasm
    inputs: []
    outputs: c
    source: |
      OPENQASM 3; include "stdgates.inc";
      qubit q; bit[2] c; int n = 0;
      for int k in [0:1] { reset q; h q; c[k] = measure q; if (c[k]) n += 1; }
      if (n == 2) c[0] = 0;
  retry:
    language: qasm
    inputs: []
    outputs: []
    source: OPENQASM 3; include "stdgates.inc"; qubit q; bit b = 1; while (b) { h q; b = measure q; }
  indexed:
    language: qasm
    inputs: []
    outputs: c
    source: |
      OPENQASM 3; include "stdgates.inc";
      qubit[2] q; bit c; int n = 0;
      h q[0]; c = measure q[0]; reset q[0];
      while (true) { if (c) break; n = 1; break; }
      rx(pi*n) q[n]; negctrl @ x q[0], q[1];
      c = measure q[1];
claims:
  parameter: turn == kron(|0><0|, I) + kron(|1><1|, Rz(-a))
  parameter-refuted: {claim: turn == eye(4), expect: refuted}
  classical: prob(count, outcome="c=2") == 1/2
  loop: steps(retry) == 2
  run-time-operands: prob(indexed, outcome="c=1") == 1/2
