certificate: 1
statement:
  claim: (superoperator amplifier)
  programs:
    amplifier: (strategy (move q - () 2) (move r + (q) 2) (event a q ()) (event b r (a)) (value (a b)
      (kron I I)))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (trace (a b))
      input: (sparse 1 1 (0 0 1))
      test: (sparse 2 1 (0 0 1))
