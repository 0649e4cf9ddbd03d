certificate: 1
statement:
  claim: (== trap (* |0> <0|))
  programs:
    trap: (process (initial s) (final f) (s (f (* |0> <0|)) (s (* |1> <1|))))
verdict: proved
proof:
  everywhere:
    loops:
      ((start trap ()) (map ()) s): (sparse 4 4 (0 0 1))
