certificate: 1
statement:
  claim: (monotone flip)
  define:
    flip: (choi SWAP 2)
verdict: refuted
proof:
  at:
    counterexample:
      goal: (positive in out)
      input: (sparse 4 1 (0 0 1) (3 0 1))
      test: (sparse 4 1 (1 0 1) (2 0 -1))
