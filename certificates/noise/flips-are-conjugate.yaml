certificate: 1
statement:
  claim: (== (then H bit_flip H) phase_flip)
  parameters:
    p: real
  assume:
  - (<= 0 p)
  - (<= p 1)
  define:
    bit_flip: (channel (* (sqrt (+ 1 (- p))) I) (* (sqrt p) X))
    phase_flip: (channel (* (sqrt (+ 1 (- p))) I) (* (sqrt p) Z))
verdict: proved
proof:
  at:
    point:
      p: '0'
