certificate: 1
statement:
  claim: (<= (distance I (Rz 1e-30)) 0)
verdict: refuted
proof:
  at:
    counterexample:
      goal: (distance)
    method: enclosures
    offers:
      (above (<= (distance I (Rz 1e-30)) 0)): (tests () |+> (149 0) ((() (((entries 101 (0 -199032864766430
        0) (1 -1 199032864766430))) ((entries 101 (0 -199032864766430 0) (1 1 -199032864766430)))))))
