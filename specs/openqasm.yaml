title: OpenQASM programs, with loops and feedback
parameters: {alpha: angle}
programs:
  toffoli_from_roots:
    language: qasm
    source: |
      OPENQASM 3;
      include "stdgates.inc";
      qubit[3] q;
      ctrl @ pow(0.5) @ x q[1], q[2];
      cx q[0], q[1];
      ctrl @ inv @ pow(0.5) @ x q[1], q[2];
      cx q[0], q[1];
      ctrl @ pow(0.5) @ x q[0], q[2];
  relative_toffoli:
    language: qasm
    source: OPENQASM 2.0; include "qelib1.inc"; qreg q[3]; rccx q[0], q[1], q[2];
  cz_through_an_ancilla:
    language: qasm
    inputs: [q]
    outputs: [q]
    source: |
      OPENQASM 2.0;
      include "qelib1.inc";
      qreg q[2];
      qreg both[1];
      creg seen[1];
      rccx q[0], q[1], both[0];
      sdg both;
      h both;
      measure both -> seen;
      if (seen == 0) cz q[0], q[1];
  injected_t:
    language: qasm
    inputs: [data]
    outputs: [data]
    source: |
      OPENQASM 3;
      include "stdgates.inc";
      qubit data;
      qubit magic;
      h magic;
      t magic;
      cx data, magic;
      bit odd = measure magic;
      if (odd) s data;
  three_attempts:
    language: qasm
    inputs: [data]
    outputs: [data]
    source: |
      OPENQASM 3;
      include "stdgates.inc";
      input angle alpha;
      // Turns by a, or by -a if it returns 1.
      def inject(angle a, qubit target, qubit magic) -> bit {
        reset magic;
        h magic;
        rz(a) magic;
        cx target, magic;
        return measure magic;
      }
      qubit data;
      qubit magic;
      for uint k in [0:2] {
        if (!inject(2**k * alpha, data, magic)) end;
      }
      rz(8*alpha) data;
  die:
    language: qasm
    inputs: []
    outputs: [face]
    source: |
      OPENQASM 3;
      include "stdgates.inc";
      qubit[3] q;
      bit[3] face;
      while (uint[3](face) in {0, 7}) {
        h q;
        face = measure q;
      }
  fourier_then_measure:
    language: qasm
    outputs: [c]
    source: |
      OPENQASM 3;
      include "stdgates.inc";
      const uint n = 3;
      qubit[n] q;
      bit[n] c;
      for int j in [0:n - 1] {
        h q[j];
        for int k in [j + 1:n - 1] cp(pi/2**(k - j)) q[k], q[j];
      }
      c = measure q;
  measure_as_you_go:
    language: qasm
    outputs: [c]
    source: |
      OPENQASM 3;
      include "stdgates.inc";
      const uint n = 3;
      qubit[n] q;
      bit[n] c;
      for int j in [0:n - 1] {
        p(pi*uint[n](c)/2**j) q[j];
        h q[j];
        c[j] = measure q[j];
      }
  tiny_turn:
    language: qasm
    source: OPENQASM 2.0; include "qelib1.inc"; qreg q[1]; rz(pi/2^40) q;
  rounded:
    language: qasm
    source: &rounded OPENQASM 2.0; include "qelib1.inc"; qreg q[1]; rz(0.7853981633974483) q;
  snapped: {language: qasm, snap_angles: true, source: *rounded}
  misspelt:
    language: qasm
    source: OPENQASM 3; include "stdgates.inc"; qubit[2] q; cnot q[0], q[1];
claims:
  toffoli-from-square-roots: toffoli_from_roots == CCX
  relative-toffoli-is-not-toffoli: {claim: relative_toffoli == CCX, expect: refuted}
  uncomputing-by-measurement: cz_through_an_ancilla == CZ
  t-by-injection: injected_t == T
  any-angle-by-injection:
    claim: three_attempts == Rz(alpha)
    note: Each failure is made up for by an attempt at twice the angle.
  die-is-fair: prob(die, outcome="face=4") == 1/6
  die-terminates: terminates(die)
  die-cost: steps(die) == 4/3
  semiclassical-fourier-transform: fourier_then_measure == measure_as_you_go
  tiny-turn-is-not-nothing: {claim: tiny_turn == I, expect: refuted}
  tiny-turn-is-close: distance(tiny_turn, I) <= 3e-12
  rounded-is-not-t: {claim: rounded == T, expect: refuted}
  snapped-is-t: snapped == T
  undeclared-gate: {claim: wellformed(misspelt), expect: refuted}
