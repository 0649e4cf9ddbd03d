certificate: 1
statement:
  claim: (<= (strategy measured_zero) (strategy plain_zero))
  programs:
    measured_zero: (lambda (app (meas) (app (new) (ff))))
    plain_zero: (lambda (ff))
verdict: refuted
proof:
  at:
    counterexample:
      goal: map
    maps:
      (cases (<= (strategy measured_zero) (strategy plain_zero))): (event 0 (event 2))
