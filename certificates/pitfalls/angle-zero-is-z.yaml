certificate: 1
statement:
  claim: (== plane_xz I)
  programs:
    plane_xz: (pattern (inputs 1) (outputs ascending) (E 1 2) (M 2 XZ 0 () ()) (Z 1 (2)))
verdict: proved
proof: {}
