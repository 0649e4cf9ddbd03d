certificate: 1
statement:
  claim: (== (then (strategy measure (= uncurry 1)) (strategy prepare (= uncurry 1))) (copycat qbit))
  programs:
    prepare: (lambda (new))
    measure: (lambda (meas))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (sums 2 left (e0 e1))
      input: (sparse 4 1 (0 0 1) (3 0 1))
      test: (sparse 4 1 (0 0 1) (3 0 1))
