certificate: 1
statement:
  claim: (sequential halves)
  programs:
    halves: (strategy (move a + () 1) (event e a ()) (event f a ()) (conflict e f) (value (e) (/ 1 2))
      (value (f) (/ 1 2)))
verdict: proved
proof: {}
