# Run `qcheck verify` on this file. A claim is proved, refuted with a counterexample, or unknown.
title: One step of the one-way model
parameters: {alpha: angle}          # the claims hold for every value
programs:
  j:
    language: pattern
    inputs: [1]
    # Entangle, measure node 1, and correct node 2 by its signal.
    # For what graphix prints, add `order: right-to-left`.
    source: N(2) E(1,2) M(1,-alpha) X(2,{1})
claims:
  implements: j == H*Phase(alpha)
  deterministic: deterministic(j)
  fair: prob(j, outcome="s1=0") == 1/2
