certificate: 1
statement:
  claim: (== (state damping (= input (/ I 2))) (/ I 2))
  parameters:
    p: real
  assume:
  - (<= 0 p)
  - (<= p 1)
  define:
    damping: (channel (+ (* |0> <0|) (* (sqrt (+ 1 (- p))) |1> <1|)) (* (sqrt p) |0> <1|))
verdict: refuted
proof:
  at:
    point:
      p: '1'
    counterexample:
      goal: (values ())
      input: (sparse 2 1 (0 0 1))
      test: (sparse 2 1 (0 0 1))
