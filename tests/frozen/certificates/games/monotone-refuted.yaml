certificate: 1
statement:
  claim: (monotone both)
  programs:
    both: (strategy (move q - () 2) (move a + (q) 1) (move b + (q) 1) (event e q ()) (event f a (e)) (event
      g b (e)) (value (e f) I) (value (e g) I) (value (e f g) (* |+> <+|)))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (drop (e))
      input: (sparse 1 1 (0 0 1))
      test: (sparse 2 1 (0 0 1))
