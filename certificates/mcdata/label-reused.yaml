certificate: 1
statement:
  claim: (wellformed label_reused)
  programs:
    label_reused: (mcdata (inputs 1) (outputs ascending) 0 qubits-first (prep 1 (meas 1 s (angle 0) (E
      1 2 (prep 2 x)))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: formation
