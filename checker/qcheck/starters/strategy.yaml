# Run `qcheck verify` on this file. A claim is proved, refuted with a counterexample, or unknown.
title: A strategy that hands a qubit back, with probability p
parameters: {p: real}
assume: [0 <= p <= 1]
programs:
  wire:
    language: strategy
    source: |
      # The game: Opponent gives a qubit, and Player may return one.
      move question - dim 2
      move answer + after question dim 2
      # The strategy: its events, and a Choi matrix for each configuration.
      event q = question
      event a = answer after q
      value {q, a} = p*(|00> + |11>)*(<00| + <11|)
claims:
  wellformed: wellformed(wire)
  oblivious: oblivious(wire)
  monotone: monotone(wire)
