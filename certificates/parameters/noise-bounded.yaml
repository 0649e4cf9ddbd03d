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
  - (<= (+ p q) 1)
verdict: proved
proof:
  at:
    point:
      p: '0'
      q: '0'
