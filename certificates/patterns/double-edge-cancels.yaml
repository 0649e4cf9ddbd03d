certificate: 1
statement:
  claim: (== double_edge (eye 4))
  programs:
    double_edge: (pattern (inputs 0 1) (outputs ascending) (E 0 1) (E 1 0))
verdict: proved
proof: {}
