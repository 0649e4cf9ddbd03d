certificate: 1
statement:
  claim: (wellformed deaf)
  programs:
    deaf: (strategy (move q - () 1) (move r + () 1) (event b r ()) (value (b) 1))
verdict: refuted
proof:
  at:
    counterexample:
      goal: formation
