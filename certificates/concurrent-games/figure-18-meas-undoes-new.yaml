certificate: 1
statement:
  claim: (== (then (strategy prepare (= uncurry 1)) (strategy measure (= uncurry 1))) (copycat (+ 1 1)))
  programs:
    prepare: (lambda (new))
    measure: (lambda (meas))
verdict: proved
proof: {}
