certificate: 1
statement:
  claim: (<= (prob coin) 1)
  parameters:
    p: real
  assume:
  - (<= 0 p)
  - (<= p 1)
  programs:
    coin: (process (initial s) (final f) (s (f (sqrt p)) (s (sqrt (+ 1 (- p))))))
verdict: proved
proof:
  everywhere:
    split: (var p)
    zero:
      loops:
        ((start coin ()) ends s): (sparse 1 1)
      signs:
      - (== (* -1 (var p)) (by (* (!= -1) (== (var p)))))
    nonzero:
      loops:
        ((start coin ()) ends s): (sparse 1 1 (0 0 (/ 1 (var p))))
  at:
    point:
      p: '0'
