certificate: 1
statement:
  claim: (terminates lossy)
  programs:
    lossy: (process (initial s) (final f) (s (f (/ I 2)) (s (/ X 2))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (ends ())
    method: ranking
    offers:
      (heads (start lossy ()) ()): (s)
      (failure (start lossy ()) (terminates lossy)): (stuck (sparse 2 1 (0 0 1)))
      (ranking (start lossy ()) ()): ((6 85 0 0 0 0 0 85 0))
      (estimate (start lossy ()) ends): ((53 3002399751580330 0 0 0 0 0 3002399751580330 0))
