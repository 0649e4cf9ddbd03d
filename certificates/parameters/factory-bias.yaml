certificate: 1
statement:
  claim: (== (prob factory (= outcome heads)) (* 4 p (+ 1 (- p))))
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
      ((start (outcome factory heads) ()) ends s): (sparse 1 1 (0 0 (+ (* 8 (var p)) (* -8 (^ (var p)
        2)))))
  at:
    point:
      p: '0'
