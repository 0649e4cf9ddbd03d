certificate: 1
statement:
  claim: (superoperator leaky)
  programs:
    leaky: (process (initial s) (final f) (s (f (* |0> <0|))))
verdict: proved
proof: {}
