certificate: 1
statement:
  claim: (wellformed mismatched)
  programs:
    mismatched: (process (initial s) (final f) (s (f (* |0> <0|)) (f CX)))
verdict: refuted
proof:
  at:
    counterexample:
      goal: formation
