certificate: 1
statement:
  claim: (wellformed unnormalised)
  programs:
    unnormalised: (vantonder (app (M 1) (value (+ |0> |1>))) 0)
verdict: refuted
proof:
  at:
    counterexample:
      goal: formation
