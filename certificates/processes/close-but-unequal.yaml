certificate: 1
statement:
  claim: (== (sqrt 2) 1.4142135623730950488016887242)
verdict: refuted
proof:
  at:
    counterexample:
      goal: (values ())
    precision: '256'
