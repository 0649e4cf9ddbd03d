certificate: 1
statement:
  claim: (== (channel (Rz (/ pi (^ 2 40)))) I)
verdict: refuted
proof:
  at:
    counterexample:
      goal: (maps () ())
      input: (sparse 2 1 (0 0 1) (1 0 1))
      test: (sparse 2 1 (0 0 1) (1 0 1))
    precision: '128'
