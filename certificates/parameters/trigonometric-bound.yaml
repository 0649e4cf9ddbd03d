certificate: 1
statement:
  claim: (<= (+ (cos alpha) (sin alpha)) (sqrt 2))
  parameters:
    alpha: angle
verdict: proved
proof:
  everywhere:
    precision: '64'
    signs:
    - (>= (+ (* -1/2 (exp (* i (* -1 (var alpha))))) (* -1/2 (exp (* i (var alpha)))) (* -1/2 i (exp (*
      i (* -1 (var alpha))))) (* 1/2 i (exp (* i (var alpha)))) (exp (* i pi 1/4)) (* -1 (exp (* i pi
      3/4)))) (by (* (>= (* 1/2 (sqrt 2))) (square (any (+ (exp (* i (var alpha))) (* -1 (exp (* i pi
      1/4)))))))))
  at:
    point:
      alpha: '0'
