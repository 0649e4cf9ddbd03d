certificate: 1
statement:
  claim: (< (* 4 p (+ 1 (- p))) 1)
  parameters:
    p: real
  assume:
  - (<= 0 p)
  - (<= p 1)
verdict: refuted
proof:
  at:
    point:
      p: 1/2
    counterexample:
      goal: (values ())
