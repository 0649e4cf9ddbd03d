certificate: 1
statement:
  claim: (> (prob lossy (= input |+>)) 0.3)
  programs:
    lossy: (process (initial s) (final f) (s (f (/ I 2)) (s (/ X 2))))
verdict: proved
proof:
  everywhere:
    method: ranking
    offers:
      (heads (start lossy ()) ()): (s)
      (ranking (start lossy ()) ()): ((6 85 0 0 0 0 0 85 0))
      (estimate (start lossy ()) ends): ((53 3002399751580330 0 0 0 0 0 3002399751580330 0))
      (definite (start lossy ()) (< 0.3 (prob lossy (= input |+>)))): (2614529362970717216418299904 (57
        2631171312941518 0))
