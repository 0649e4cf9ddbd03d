certificate: 1
statement:
  claim: (<= (+ (cos alpha) (sin alpha)) 1.414)
  parameters:
    alpha: angle
verdict: refuted
proof:
  at:
    point:
      alpha: (* 1/4 pi)
    counterexample:
      goal: (values ())
    precision: '64'
