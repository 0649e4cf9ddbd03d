certificate: 1
statement:
  claim: (<= (sqrt 2) 1.414)
verdict: refuted
proof:
  at:
    counterexample:
      goal: (values ())
    precision: '64'
