certificate: 1
statement:
  claim: (== computational diagonal)
  programs:
    computational: (process (initial i) (final f) (i (f (/ |0> (sqrt 2)) (/ |1> (sqrt 2)))))
    diagonal: (process (initial i) (final f) (i (f (/ |+> (sqrt 2)) (/ |-> (sqrt 2)))))
verdict: proved
proof: {}
