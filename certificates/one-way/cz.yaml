certificate: 1
statement:
  claim: (== cz CZ)
  programs:
    cz: (pattern (inputs 1 2) (outputs ascending) (E 1 2))
verdict: proved
proof: {}
