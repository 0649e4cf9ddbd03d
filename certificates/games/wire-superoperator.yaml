certificate: 1
statement:
  claim: (superoperator wire)
  define:
    Wire: (* (+ |00> |11>) (+ <00| <11|))
  programs:
    wire: (strategy (move q - () 2) (move r + (q) 2) (event a q ()) (event b r (a)) (value (a b) Wire))
verdict: proved
proof:
  everywhere:
    positive:
      (goal (value (a b))): (factors (sparse 4 1 (0 0 1) (3 0 1)) (1))
