certificate: 1
statement:
  claim: (wellformed rude)
  programs:
    rude: (strategy (move r1 + () 1) (move r2 + () 1) (event a r1 ()) (event b r2 (a)) (value (a) 1) (value
      (a b) 1))
verdict: refuted
proof:
  at:
    counterexample:
      goal: formation
