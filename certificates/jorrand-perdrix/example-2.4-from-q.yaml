certificate: 1
statement:
  claim: (== (steps either (= start q)) 4)
  programs:
    either: (process (initial i q) (final f) (i (f (* |0> <0|)) (q (* |1> <1|))) (q (i (* |+> <+|) (*
      |-> <-|))))
verdict: proved
proof:
  everywhere:
    loops:
      ((start either q) ends q): (sparse 2 2 (0 0 4) (1 1 4))
      ((start either q) ends i): (sparse 2 2 (0 0 1) (1 1 5))
      ((start either q) cost q): (sparse 2 2 (0 0 14) (1 1 14))
      ((start either q) cost i): (sparse 2 2 (0 0 1) (1 1 19))
