certificate: 1
statement:
  claim: (terminates every)
  programs:
    every: (pattern (inputs 1) (outputs ascending) (E 1 2) (E 2 3) (E 3 4) (M 1 YZ (/ pi 4) () ()) (M
      2 XZ (/ pi 2) (1) (1)) (S 2 (1)) (M 3 XY (- (/ pi 2)) () ()) (Z 4 (2)) (C 4 S H))
verdict: proved
proof: {}
