title: The method `paths`, with a rounded angle
programs:
  exact:
    language: qasm
    source: |
      OPENQASM 3; include "stdgates.inc";
      qubit[12] q; h q; rz(pi/2) q[0]; cx q[0], q[1];
  rounded:
    language: qasm
    source: |
      OPENQASM 3; include "stdgates.inc";
      qubit[12] q; rx(1.5708) q[0]; h q; cx q[0], q[1];
claims:
  # The distance is 2·sin(δ/2), for δ = 1.5708 - π/2 = 3.67e-6.
  near: distance(exact, rounded) <= 4e-6
  nearer: {claim: 'distance(exact, rounded) <= 3e-6', expect: refuted}
