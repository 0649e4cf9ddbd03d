# Run `qcheck verify` on this file. A claim is proved, refuted with a counterexample, or unknown.
title: A rotation by repeated attempts
parameters: {alpha: angle}          # the claims hold for every value
programs:
  turn:
    language: qasm
    inputs: [q]                     # `coin` starts in |0>
    outputs: [q]                    # `coin` and `heads` are discarded
    # For a program of your own, write `file: name.qasm` in place of `source`.
    source: |
      OPENQASM 3;
      include "stdgates.inc";
      input angle alpha;
      qubit q;
      qubit coin;
      bit heads;
      while (!heads) {
        h coin;
        crz(alpha) coin, q;
        heads = measure coin;
      }
claims:
  implements: turn == Rz(alpha)
  terminates: terminates(turn)
  two-attempts: steps(turn) == 2
