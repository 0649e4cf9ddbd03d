# Run `qcheck verify` on this file. A claim is proved, refuted with a counterexample, or unknown.
title: Repeat until success
programs:
  retry:
    language: process
    final: [done]                   # where a run ends
    source: |
      # Each operator in brackets is one branch, and the name after the dot is what follows it.
      try = [sqrt(3/4)*H].done + [sqrt(1/4)*I].try
claims:
  applies-h: retry == H             # as maps, so up to a global phase
  ends: terminates(retry)
  cost: steps(retry) == 4/3         # on every input, since none is given
  not-the-identity: {claim: retry == I, expect: refuted}
