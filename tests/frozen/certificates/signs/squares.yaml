certificate: 1
statement:
  claim: (== (* (sqrt x) (sqrt y)) (sqrt (* x y)))
  parameters:
    x: real
    y: real
  assume:
  - (>= x 0)
  - (>= y 0)
verdict: proved
proof:
  everywhere:
    signs:
    - (>= (* (var x) (var y)) (by (+ (* (> 1) (* (>= (var x)) (>= (var y)))))))
    - (== (+ (* -1 (sqrt (var x)) (sqrt (var y))) (sqrt (* (var x) (var y)))) (squares (sqrt (* (var x)
      (var y)))))
    - (>= (* (sqrt (var x)) (sqrt (* (var x) (var y))) (sqrt (var y))) (by (+ (* (> 1) (* (* (sqrt (>=
      (var x))) (sqrt (>= (* (var x) (var y))))) (sqrt (>= (var y))))))))
  at:
    point:
      x: '0'
      y: '0'
