certificate: 1
statement:
  claim: (superoperator overfull)
  programs:
    overfull: (process (initial s) (final f) (s (f (* |0> <0|) (* |+> <+|))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (bounded s)
      input: (sparse 2 1 (0 0 1))
