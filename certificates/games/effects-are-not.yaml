certificate: 1
statement:
  claim: (thunkable (strategy maybe))
  programs:
    maybe: (lambda (if (app (meas) (app H (app (new) (ff)))) (skip) (bot)))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (certain e0)
      input: (sparse 1 1 (0 0 1))
      test: (sparse 1 1 (0 0 1))
