certificate: 1
statement:
  claim: (== depolarising shrinking)
  parameters:
    p: real
    x: real
  assume:
  - (<= 0 p)
  - (<= p 1)
  - (== x (+ 1 (- p)))
  define:
    Wire: (* (+ |00> |11>) (+ <00| <11|))
    depolarising: (channel (* (sqrt (+ 1 (- (/ (* 3 p) 4)))) I) (* (sqrt (/ p 4)) X) (* (sqrt (/ p 4))
      Y) (* (sqrt (/ p 4)) Z))
    shrinking: (choi (+ (* x Wire) (/ (* (+ 1 (- x)) (eye 4)) 2)) 2)
verdict: proved
proof:
  everywhere:
    signs:
    - (>= (+ 1 (* -3/4 (var p))) (by (+ (* (> 1/4) (> 1)) (* (> 3/4) (>= (+ 1 (* -1 (var p))))))))
    - (>= (* 1/4 (var p)) (by (* (> 1/4) (>= (var p)))))
    - (== (+ -1/2 (* 1/2 (var p)) (* 1/2 (var x))) (by (* (!= -1/2) (== (+ 1 (* -1 (var p)) (* -1 (var
      x)))))))
    - (== (+ -1 (var p) (var x)) (by (* (!= -1) (== (+ 1 (* -1 (var p)) (* -1 (var x)))))))
    - (== (+ 1/2 (* -1/2 (var p)) (* -1/2 (var x))) (by (* (> 1/2) (== (+ 1 (* -1 (var p)) (* -1 (var
      x)))))))
  at:
    point:
      p: '1'
      x: '0'
