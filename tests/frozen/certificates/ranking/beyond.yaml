certificate: 1
statement:
  claim: (<= (steps rus) 2)
  programs:
    rus: (process (initial s) (final f) (s (f (* (/ 3 5) H)) (s (* (/ 4 5) I))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (values ())
    method: ranking
    offers:
      (heads (start rus ()) ()): (s)
      (failure (start rus ()) (<= (steps rus) 2)): (beyond (sparse 2 1 (0 0 1)))
      (ranking (start rus ()) ()): ((6 178 0 0 0 0 0 178 0))
      (estimate (start rus ()) cost): ((50 3127499741229512 0 0 0 0 0 3127499741229512 0))
