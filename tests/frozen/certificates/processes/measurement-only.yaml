certificate: 1
statement:
  claim: (measurement_only trap)
  programs:
    trap: (process (initial s) (final f) (s (f (* |0> <0|)) (s (* |1> <1|))))
verdict: proved
proof: {}
