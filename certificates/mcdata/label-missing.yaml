certificate: 1
statement:
  claim: (wellformed label_missing)
  programs:
    label_missing: (mcdata (inputs 1) (outputs ascending) 0 qubits-first (E 1 2 x))
verdict: refuted
proof:
  at:
    counterexample:
      goal: formation
