certificate: 1
statement:
  claim: (<= whole halves)
  programs:
    whole: (strategy (move sk + () 1) (event s sk ()) (value (s) 1))
    halves: (strategy (move sk + () 1) (event s sk ()) (event t sk ()) (conflict s t) (value (s) (/ 1
      2)) (value (t) (/ 1 2)))
verdict: refuted
proof:
  at:
    counterexample:
      goal: map
    maps:
      (cases (<= whole halves)): (event 0 (fails (0) (sparse 1 1 (0 0 1))) (fails (1) (sparse 1 1 (0 0
        1))))
