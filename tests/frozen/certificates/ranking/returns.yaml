certificate: 1
statement:
  claim: (== rus H)
  programs:
    rus: (process (initial s) (final f) (s (f (* (/ 3 5) H)) (s (* (/ 4 5) I))))
verdict: proved
proof:
  everywhere:
    method: ranking
    offers:
      (heads (start rus ()) ()): (s)
      (ranking (start rus ()) ()): ((6 178 0 0 0 0 0 178 0))
      (heads (start H ()) ()): ()
      (returns (start rus ()) ((== rus H) ())): ((1 (sparse 2 2 (0 0 1) (1 1 1))))
