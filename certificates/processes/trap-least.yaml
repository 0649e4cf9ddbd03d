certificate: 1
statement:
  claim: (== trap (channel (* |0> <0|)))
  programs:
    trap: (process (initial q) (final f) (q (f (* |0> <0|)) (q (* |1> <1|))))
verdict: proved
proof:
  everywhere:
    loops:
      ((start trap ()) (map ()) q): (sparse 4 4 (0 0 1))
