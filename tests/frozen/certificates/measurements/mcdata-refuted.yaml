certificate: 1
statement:
  claim: (== early H)
  programs:
    early: (mcdata (inputs 1) (outputs ascending) 0 conditions-first (X 2 (! s) (meas 1 s (angle 0) (E
      1 2 (prep 2 x)))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (maps () ())
      input: (sparse 2 1 (0 0 1) (1 0 1))
      test: (sparse 2 1 (0 0 1))
