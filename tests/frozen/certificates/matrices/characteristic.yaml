certificate: 1
statement:
  claim: (>= (matrix (1 p) (p 1)) 0)
  parameters:
    p: real
  assume:
  - (<= 0 p)
  - (<= p 1)
verdict: proved
proof:
  everywhere:
    positive:
      (goal (values ())): (characteristic)
    signs:
    - (>= (+ 1 (- (^ (var p) 2))) (by (* (>= (+ 1 (- (var p)))) (+ (> 1) (>= (var p))))))
  at:
    point:
      p: '0'
