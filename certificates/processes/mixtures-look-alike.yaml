certificate: 1
statement:
  claim: (== zmix xmix)
  programs:
    zmix: (process (initial s) (final f) (s (f (/ |0> (sqrt 2)) (/ |1> (sqrt 2)))))
    xmix: (process (initial s) (final f) (s (f (/ |+> (sqrt 2)) (/ |-> (sqrt 2)))))
verdict: proved
proof: {}
