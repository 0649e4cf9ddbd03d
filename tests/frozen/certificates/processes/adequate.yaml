certificate: 1
statement:
  claim: (adequate reset)
  programs:
    reset: (process (initial s) (final f) (s (f (* |0> <0|)) (s (* H |1> <1|))))
verdict: proved
proof: {}
