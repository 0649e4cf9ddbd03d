# Run `qcheck verify` on this file. A claim is proved, refuted with a counterexample, or unknown.
title: Measure, then copy the result
programs:
  copy:
    language: vantonder
    # A variable bound with ! may be reused. Any other must be used exactly once.
    source: (\!b. (!b, !b)) (M1 (H |0>))
claims:
  wellformed: wellformed(copy)
  copies-agree: prob(copy, outcome="(!|0>, !|1>)") == 0
  reversible: reversible(copy)      # the history track undoes all but the measurement
