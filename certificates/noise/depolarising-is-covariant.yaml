certificate: 1
statement:
  claim: (== (then (Ry theta) depolarising) (then depolarising (Ry theta)))
  parameters:
    p: real
    theta: angle
  assume:
  - (<= 0 p)
  - (<= p 1)
  define:
    depolarising: (channel (* (sqrt (+ 1 (- (/ (* 3 p) 4)))) I) (* (sqrt (/ p 4)) X) (* (sqrt (/ p 4))
      Y) (* (sqrt (/ p 4)) Z))
verdict: proved
proof:
  everywhere:
    signs:
    - (>= (+ 1 (* -3/4 (var p))) (by (+ (* (> 1/4) (> 1)) (* (> 3/4) (>= (+ 1 (* -1 (var p))))))))
    - (>= (* 1/4 (var p)) (by (* (> 1/4) (>= (var p)))))
  at:
    point:
      p: '0'
      theta: '0'
