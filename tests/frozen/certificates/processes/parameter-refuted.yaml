certificate: 1
statement:
  claim: (terminates coin)
  parameters:
    p: real
  assume:
  - (<= 0 p)
  - (<= p 1)
  programs:
    coin: (process (initial s) (final f) (s (f (sqrt p)) (s (sqrt (+ 1 (- p))))))
verdict: refuted
proof:
  at:
    point:
      p: '0'
    counterexample:
      goal: (ends ())
      input: (sparse 1 1 (0 0 1))
      test: (sparse 1 1 (0 0 1))
