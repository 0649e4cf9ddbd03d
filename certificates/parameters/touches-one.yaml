certificate: 1
statement:
  claim: (<= (* 4 p (+ 1 (- p))) 1)
  parameters:
    p: real
  assume:
  - (<= 0 p)
  - (<= p 1)
verdict: proved
proof:
  everywhere:
    signs:
    - (>= (+ 1 (* -4 (var p)) (* 4 (^ (var p) 2))) (by (* (>= 1) (square (any (+ -1 (* 2 (var p))))))))
  at:
    point:
      p: '0'
