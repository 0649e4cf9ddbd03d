# Run `qcheck verify` on this file. A claim is proved, refuted with a counterexample, or unknown.
title: Toss a quantum coin until it shows tt
programs:
  coin:
    language: lambda
    source: '\u: 1. meas (H (new ff))'
  retry:
    language: lambda
    source: |
      # Another program's name stands for its term.
      letrec go (u: 1): 1 = if coin skip then skip else go skip
      in go skip
claims:
  fair: prob(coin, outcome="tt") == 1/2
  ends: terminates(retry)
  calls: steps(retry) == 2
  a-value: thunkable(strategy(coin))    # a claim about its game semantics
