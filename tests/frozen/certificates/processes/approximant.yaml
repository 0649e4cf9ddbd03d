certificate: 1
statement:
  claim: (<= (approx reset 2) reset)
  programs:
    reset: (process (initial s) (final f) (s (f (* |0> <0|)) (s (* H |1> <1|))))
verdict: proved
proof:
  everywhere:
    loops:
      ((start reset ()) (map ()) s): (sparse 4 4 (0 0 1) (1 1 3))
