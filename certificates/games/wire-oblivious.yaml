certificate: 1
statement:
  claim: (oblivious wire)
  define:
    Wire: (* (+ |00> |11>) (+ <00| <11|))
  programs:
    wire: (strategy (move q - () 2) (move r + (q) 2) (event a q ()) (event b r (a)) (value (a b) Wire))
verdict: proved
proof: {}
