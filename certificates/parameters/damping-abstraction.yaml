certificate: 1
statement:
  claim: (exact_abstraction damp_p)
  parameters:
    p: real
  assume:
  - (<= 0 p)
  - (<= p 1)
  programs:
    damp_p: (process (initial s) (final f) (s (f (+ (* |0> <0|) (* (sqrt (+ 1 (- p))) |1> <1|)) (* (sqrt
      p) |0> <1|))))
verdict: proved
proof:
  at:
    point:
      p: '0'
