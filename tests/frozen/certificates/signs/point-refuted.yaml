certificate: 1
statement:
  claim: (< (* z (conj z)) 1)
  parameters:
    z: complex
  assume:
  - (== (+ z (conj z)) 0)
verdict: refuted
proof:
  at:
    point:
      z: i
    counterexample:
      goal: (values ())
