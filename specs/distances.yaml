title: Diamond distances
parameters: {theta: angle, p: real}
define:
  Depolarise: channel(sqrt(7/10)*I, sqrt(1/10)*X, sqrt(1/10)*Y, sqrt(1/10)*Z)
  Damp: channel([[1, 0], [0, sqrt(7/10)]], [[0, sqrt(3/10)], [0, 0]])
  Dephase: channel(sqrt(1 - p)*I, sqrt(p)*Z)
  Transpose: choi(SWAP, 2)
assume: [0 <= p <= 1]
programs:
  drifting:                         # each failed round leaves a small rotation behind
    language: process
    final: [done]
    source: try = [sqrt(1/2)*H].done + [sqrt(1/2)*Rz(0.001)].try
  look:
    language: process
    final: [zero, one]
    source: s = [<0|].zero + [<1|].one
  tilted:
    language: process
    final: [zero, one]
    source: s = [<0|*Ry(0.02)].zero + [<1|*Ry(0.02)].one
  fourier:
    language: qasm
    source: |
      OPENQASM 3;
      include "stdgates.inc";
      qubit[3] q;
      h q[0]; cp(pi/2) q[1], q[0]; cp(pi/4) q[2], q[0];
      h q[1]; cp(pi/2) q[2], q[1];
      h q[2];
  truncated:                        # without the smallest rotation
    language: qasm
    source: |
      OPENQASM 3;
      include "stdgates.inc";
      qubit[3] q;
      h q[0]; cp(pi/2) q[1], q[0];
      h q[1]; cp(pi/2) q[2], q[1];
      h q[2];
claims:
  # Unitaries whose quotient has eigenvalues on an arc of length a < π are 2·sin(a/2) apart.
  flip-is-furthest: 2 <= distance(I, X) <= 2
  quarter-turn: sqrt(2) <= distance(I, S) <= sqrt(2)
  faint-turn: 2.85e-12 < distance(I, Rz(pi/2^40)) < 2.86e-12
  faint-turn-is-not-nothing: {claim: 'distance(I, Rz(1e-30)) <= 0', expect: refuted}
  phase-is-nothing: distance(Rz(theta), Phase(theta)) <= 0
  truncated-fourier: 2*sin(pi/8) - 1e-6 < distance(fourier, truncated) < 2*sin(pi/8) + 1e-6
  # Channels.
  depolarising: 3/5 <= distance(Depolarise, I) <= 3/5
  depolarising-needs-a-reference:
    claim: distance(Depolarise, I) <= 1/2
    expect: refuted
    note: With no reference, no input shows more than 2/5.
  dephasing: 2*p <= distance(Dephase, I) <= 2*p
  damping: 3/5 <= distance(Damp, I) < 0.600001
  transpose-is-no-channel: distance(Transpose, 0*I) >= 2
  # Results, and a loop.
  tilted-measurement: 0.019999 < distance(look, tilted) < 0.02
  drift-is-small: 0.000999 < distance(drifting, H) < 0.001001
