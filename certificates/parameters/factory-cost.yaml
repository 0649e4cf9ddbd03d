certificate: 1
statement:
  claim: (== (steps factory) 2)
  parameters:
    p: real
  assume:
  - (<= 0 p)
  - (<= p 1)
  define:
    Coin: (+ (* (sqrt p) |0>) (* (sqrt (+ 1 (- p))) |1>))
    Pair: (* (kron H I) CX (kron Coin Coin))
  programs:
    factory: (process (initial s) (final heads tails) (s (heads (* <01| Pair)) (tails (* <10| Pair)) (s
      (* <00| Pair) (* <11| Pair))))
verdict: proved
proof:
  everywhere:
    loops:
      ((start factory ()) ends s): (sparse 1 1 (0 0 2))
      ((start factory ()) cost s): (sparse 1 1 (0 0 4))
  at:
    point:
      p: '0'
