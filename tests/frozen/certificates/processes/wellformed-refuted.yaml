certificate: 1
statement:
  claim: (wellformed misfit)
  programs:
    misfit: (process (initial s) (final f) (s (f I) (f CX)))
verdict: refuted
proof:
  at:
    counterexample:
      goal: formation
