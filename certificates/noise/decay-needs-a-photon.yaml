certificate: 1
statement:
  claim: (<= (prob decay (= input |+>)) (/ 1 2))
  parameters:
    p: real
  assume:
  - (<= 0 p)
  - (<= p 1)
  programs:
    decay: (process (initial s) (final seen) (s (seen (* (sqrt p) |0> <1|)) (s (+ (* |0> <0|) (* (sqrt
      (+ 1 (- p))) |1> <1|)))))
verdict: proved
proof:
  everywhere:
    split: (var p)
    zero:
      loops:
        ((start decay ()) ends s): (sparse 2 2)
      signs:
      - (== (* -1 (var p)) (by (* (!= -1) (== (var p)))))
    nonzero:
      loops:
        ((start decay ()) ends s): (sparse 2 2 (1 1 (/ 1 (var p))))
  at:
    point:
      p: '0'
