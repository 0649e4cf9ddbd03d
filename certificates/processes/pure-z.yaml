certificate: 1
statement:
  claim: (== (prob zmix (= reaches |0>)) (/ 1 2))
  programs:
    zmix: (process (initial s) (final f) (s (f (/ |0> (sqrt 2)) (/ |1> (sqrt 2)))))
verdict: proved
proof:
  everywhere:
    explore: '32'
