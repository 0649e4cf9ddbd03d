certificate: 1
statement:
  claim: (== (prob trap (= input |+>)) (/ 1 2))
  programs:
    trap: (process (initial q) (final f) (q (f (* |0> <0|)) (q (* |1> <1|))))
verdict: proved
proof:
  everywhere:
    loops:
      ((start trap ()) ends q): (sparse 2 2 (0 0 1))
