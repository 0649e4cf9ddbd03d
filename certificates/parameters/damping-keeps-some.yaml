certificate: 1
statement:
  claim: (== (prob (then damp_p look) (= input |+>) (= outcome one)) (/ (+ 1 (- p)) 2))
  parameters:
    p: real
  assume:
  - (<= 0 p)
  - (<= p 1)
  programs:
    damp_p: (process (initial s) (final f) (s (f (+ (* |0> <0|) (* (sqrt (+ 1 (- p))) |1> <1|)) (* (sqrt
      p) |0> <1|))))
    look: (process (initial s) (final zero one) (s (zero <0|) (one <1|)))
verdict: proved
proof:
  at:
    point:
      p: '0'
