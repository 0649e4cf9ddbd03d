certificate: 1
statement:
  claim: (== (steps decay (= input |1>)) (/ 1 p))
  parameters:
    p: real
  assume:
  - (<= 0 p)
  - (<= p 1)
  - (> p 0)
  programs:
    decay: (process (initial s) (final seen) (s (seen (* (sqrt p) |0> <1|)) (s (+ (* |0> <0|) (* (sqrt
      (+ 1 (- p))) |1> <1|)))))
verdict: proved
proof:
  everywhere:
    loops:
      ((start decay ()) ends s): (sparse 2 2 (1 1 (/ 1 (var p))))
      ((start decay ()) cost s): (sparse 2 2 (1 1 (^ (/ 1 (var p)) 2)))
  at:
    point:
      p: '1'
