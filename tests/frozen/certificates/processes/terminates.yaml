certificate: 1
statement:
  claim: (terminates reset)
  programs:
    reset: (process (initial s) (final f) (s (f (* |0> <0|)) (s (* H |1> <1|))))
verdict: proved
proof:
  everywhere:
    loops:
      ((start reset ()) ends s): (sparse 2 2 (0 0 1) (1 1 3))
