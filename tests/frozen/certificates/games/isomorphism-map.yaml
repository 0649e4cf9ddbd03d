certificate: 1
statement:
  claim: (isomorphic (then (strategy wire (= uncurry 1)) (copycat qbit)) (copycat qbit))
  programs:
    wire: (lambda (lam (bind (q) q) qbit))
verdict: proved
proof:
  everywhere:
    maps:
      (map (isomorphic (then (strategy wire (= uncurry 1)) (copycat qbit)) (copycat qbit))): (0 1)
