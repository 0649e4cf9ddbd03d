certificate: 1
statement:
  claim: (== (prob xmix (= reaches |0>)) 0)
  programs:
    xmix: (process (initial s) (final f) (s (f (/ |+> (sqrt 2)) (/ |-> (sqrt 2)))))
verdict: proved
proof:
  everywhere:
    explore: '32'
