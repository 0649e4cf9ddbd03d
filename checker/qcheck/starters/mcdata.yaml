# Run `qcheck verify` on this file. A claim is proved, refuted with a counterexample, or unknown.
title: A Hadamard gate in MCdata
define:
  MX: measurement(|+><+|, |-><-|)   # a question in the qbit arena
programs:
  hadamard:
    language: mcdata
    inputs: [1]                     # the labels of x
    source: X[2] !s meas[1] s 0 E[1,2] prep[2] x    # read it from the right
claims:
  implements: hadamard == H
  answers: play(hadamard, input=|0>, ask=[MX], answers=[0]) == 1
  adequate: adequate(hadamard)      # the game and the reductions agree
