certificate: 1
statement:
  claim: (== S Z)
verdict: refuted
proof:
  at:
    counterexample:
      goal: (values ())
      input: (sparse 2 1 (1 0 1))
      test: (sparse 2 1 (1 0 1))
    precision: '64'
