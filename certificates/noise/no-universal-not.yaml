certificate: 1
statement:
  claim: (superoperator shrinking)
  parameters:
    x: real
  assume:
  - (<= (- 1) x)
  - (<= x 1)
  define:
    Wire: (* (+ |00> |11>) (+ <00| <11|))
    shrinking: (choi (+ (* x Wire) (/ (* (+ 1 (- x)) (eye 4)) 2)) 2)
verdict: refuted
proof:
  at:
    point:
      x: '-1'
    counterexample:
      goal: (positive in out)
      input: (sparse 4 1 (0 0 1) (3 0 1))
      test: (sparse 4 1 (0 0 1) (3 0 1))
