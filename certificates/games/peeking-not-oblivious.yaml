certificate: 1
statement:
  claim: (oblivious peeking)
  programs:
    peeking: (strategy (move q - () 2) (event a q ()) (value (a) (* |0> <0|)))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (oblivious () a)
      input: (sparse 2 1 (1 0 1))
      test: (sparse 2 1 (1 0 1))
