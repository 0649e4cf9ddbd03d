certificate: 1
statement:
  claim: (> (steps trap (= input |+>)) 100)
  programs:
    trap: (process (initial s) (final f) (s (f (* |0> <0|)) (s (* |1> <1|))))
verdict: proved
proof:
  everywhere:
    loops:
      ((start trap ()) ends s): (sparse 2 2 (0 0 1))
      ((start trap ()) cost s): (sparse 2 2 (0 0 1))
