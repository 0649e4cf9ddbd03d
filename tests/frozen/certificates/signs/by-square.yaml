certificate: 1
statement:
  claim: (>= (+ (^ x 2) (- (* 2 x)) 1) 0)
  parameters:
    x: real
verdict: proved
proof:
  everywhere:
    signs:
    - (>= (+ 1 (* -2 (var x)) (^ (var x) 2)) (by (* (>= 1) (square (any (+ -1 (var x)))))))
  at:
    point:
      x: '0'
