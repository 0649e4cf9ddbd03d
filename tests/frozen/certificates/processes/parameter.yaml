certificate: 1
statement:
  claim: (== (steps coin) (/ 1 p))
  parameters:
    p: real
  assume:
  - (< 0 p)
  - (<= p 1)
  programs:
    coin: (process (initial s) (final f) (s (f (sqrt p)) (s (sqrt (+ 1 (- p))))))
verdict: proved
proof:
  everywhere:
    loops:
      ((start coin ()) ends s): (sparse 1 1 (0 0 (/ 1 (var p))))
      ((start coin ()) cost s): (sparse 1 1 (0 0 (^ (/ 1 (var p)) 2)))
  at:
    point:
      p: '1'
