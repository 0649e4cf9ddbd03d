certificate: 1
statement:
  claim: (== (then damp_p damp_q) (then damp_q damp_p))
  parameters:
    p: real
    q: real
  assume:
  - (<= 0 p)
  - (<= p 1)
  - (<= 0 q)
  - (<= q 1)
  programs:
    damp_p: (process (initial s) (final f) (s (f (+ (* |0> <0|) (* (sqrt (+ 1 (- p))) |1> <1|)) (* (sqrt
      p) |0> <1|))))
    damp_q: (process (initial s) (final f) (s (f (+ (* |0> <0|) (* (sqrt (+ 1 (- q))) |1> <1|)) (* (sqrt
      q) |0> <1|))))
verdict: proved
proof:
  at:
    point:
      p: '0'
      q: '0'
