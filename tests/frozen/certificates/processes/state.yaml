certificate: 1
statement:
  claim: (== (state reset (= input |+>)) (* |0> <0|))
  programs:
    reset: (process (initial s) (final f) (s (f (* |0> <0|)) (s (* H |1> <1|))))
verdict: proved
proof:
  everywhere:
    loops:
      ((state reset (= input |+>)) (map ()) s): (sparse 4 4 (0 0 1) (1 1 3))
