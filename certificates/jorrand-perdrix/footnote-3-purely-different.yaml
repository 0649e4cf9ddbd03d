certificate: 1
statement:
  claim: (== (prob computational (= reaches |0>)) (prob diagonal (= reaches |0>)))
  programs:
    computational: (process (initial i) (final f) (i (f (/ |0> (sqrt 2)) (/ |1> (sqrt 2)))))
    diagonal: (process (initial i) (final f) (i (f (/ |+> (sqrt 2)) (/ |-> (sqrt 2)))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (values ())
    explore: '32'
