certificate: 1
statement:
  claim: (<= whole halves)
  programs:
    whole: (strategy (move a + () 1) (event e a ()) (value (e) 1))
    halves: (strategy (move a + () 1) (event e a ()) (event f a ()) (conflict e f) (value (e) (/ 1 2))
      (value (f) (/ 1 2)))
verdict: refuted
proof:
  at:
    counterexample:
      goal: map
    maps:
      (cases (<= whole halves)): (event 0 (fails (0) (sparse 1 1 (0 0 1))) (fails (1) (sparse 1 1 (0 0
        1))))
