certificate: 1
statement:
  claim: (== halves whole)
  programs:
    whole: (strategy (move sk + () 1) (event s sk ()) (value (s) 1))
    halves: (strategy (move sk + () 1) (event s sk ()) (event t sk ()) (conflict s t) (value (s) (/ 1
      2)) (value (t) (/ 1 2)))
verdict: proved
proof: {}
