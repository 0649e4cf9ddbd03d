certificate: 1
statement:
  claim: (<= (steps trap (= input |+>)) 1000)
  programs:
    trap: (process (initial q) (final f) (q (f (* |0> <0|)) (q (* |1> <1|))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (values ())
    loops:
      ((start trap ()) ends q): (sparse 2 2 (0 0 1))
      ((start trap ()) cost q): (sparse 2 2 (0 0 1))
