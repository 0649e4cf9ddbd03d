certificate: 1
statement:
  claim: (superoperator (channel (* (sqrt p) I) (* (sqrt q) X)))
  parameters:
    p: real
    q: real
  assume:
  - (<= 0 p)
  - (<= p 1)
  - (<= 0 q)
  - (<= q 1)
verdict: refuted
proof:
  at:
    point:
      p: '1'
      q: '1'
    counterexample:
      goal: (bounded in)
      input: (sparse 2 1 (0 0 1))
