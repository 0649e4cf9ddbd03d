title: Standard patterns of the one-way model
parameters: {alpha: angle, beta: angle, gamma: angle}
programs:
  j:
    language: pattern
    inputs: [1]
    source: N(2) E(1,2) M(1,-alpha) X(2,{1})
  cz:
    language: pattern
    inputs: [1, 2]
    source: E(1,2)
  hadamard:
    language: pattern
    inputs: [1]
    source: E(1,2) M(1) X(2,{1})
  teleportation:
    language: pattern
    inputs: [1]
    source: E(1,2) E(2,3) M(1) M(2) Z(3,{1}) X(3,{2})
  euler:                            # in standard form, its signals shifted
    language: pattern
    inputs: [1]
    source: |
      E(1,2) E(2,3) E(3,4) E(4,5)
      M(1,-gamma) [M(2,-beta)]{1} [M(3,-alpha)]{2} M(4)
      X(5,{2,4}) Z(5,{1,3})
  cnot:                             # node 1 is the control, both input and output
    language: pattern
    inputs: [1, 2]
    outputs: [1, 4]
    source: E(1,3) E(2,3) E(3,4) M(2) M(3) Z(1,{2}) Z(4,{2}) X(4,{3})
  # Every output has two neighbours or more, so no flow can start. A gflow corrects node 1 with
  # {5, 6}, node 2 with {4, 5, 6}, and node 3 with {4, 6}.
  gflow_only:
    language: pattern
    inputs: [1, 2, 3]
    source: |
      E(1,4) E(1,6) E(2,4) E(2,5) E(2,6) E(3,5) E(3,6)
      M(1,alpha) M(2,beta) M(3,gamma)
      X(4,{2,3}) X(5,{1,2}) X(6,{1,2,3})
  gflow_miscorrected:               # as if each input had one output to itself
    language: pattern
    inputs: [1, 2, 3]
    source: |
      E(1,4) E(1,6) E(2,4) E(2,5) E(2,6) E(3,5) E(3,6)
      M(1,alpha) M(2,beta) M(3,gamma)
      X(4,{1}) X(5,{2}) X(6,{3})
claims:
  j: j == H*Phase(alpha)
  j-is-uniform: prob(j, outcome="s1=1") == 1/2
  cz: cz == CZ
  two-hadamards-teleport: then(hadamard, hadamard) == teleportation
  teleportation: teleportation == I
  euler: euler == Rz(alpha)*Rx(beta)*Rz(gamma)
  euler-on-one-branch: branch(euler, outcome="s1=1, s2=0, s3=1, s4=1") == Rz(alpha)*Rx(beta)*Rz(gamma)/4
  cnot: cnot == CX
  cnot-from-cz: cnot == then(kron(I, hadamard), cz, kron(I, hadamard))
  gflow-is-deterministic: deterministic(gflow_only)
  gflow-is-uniform: prob(gflow_only, outcome="s1=1, s2=0, s3=1") == 1/8
  gflow-needs-its-sets: {claim: deterministic(gflow_miscorrected), expect: refuted}
