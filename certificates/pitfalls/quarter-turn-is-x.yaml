certificate: 1
statement:
  claim: (== plane_xz_quarter (channel (* |0> <0|) (* |1> <1|)))
  programs:
    plane_xz_quarter: (pattern (inputs 1) (outputs ascending) (E 1 2) (M 2 XZ (/ pi 2) () ()) (Z 1 (2)))
verdict: proved
proof: {}
