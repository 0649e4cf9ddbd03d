certificate: 1
statement:
  claim: (== retry I)
  programs:
    retry: (qasm (qubits q a) (variables b) (inputs q) (outputs q) (set b 1) (while b (reset a) (h a)
      (cx a q) (measure a b)))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (maps () ())
    method: ranking
    offers:
      (heads (start retry ()) ()): (n0)
      (heads (start I ()) ()): ()
      (failure (start retry ()) ((== retry I) ())): (differ (sparse 2 1 (1 0 1)) (sparse 2 1 (0 0 1)))
      (ranking (start retry ()) ()): ((6 128 0 0 0 0 0 128 0))
      (estimate (start retry ()) ((== retry I) ())): ((52 3002399751580332 0 0 0 0 0 1501199875790166
        0))
      (ranking (start I ()) ()): ()
      (estimate (start I ()) ((== retry I) ())): ()
