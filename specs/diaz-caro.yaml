title: Díaz-Caro, Adding Measurement to van Tonder's Calculus
programs:
  hadamard:                         # the rule for H
    language: vantonder
    source: H |0>
  indefinite:                       # the example of a subexpression that is not definite
    language: vantonder
    source: (\x. |0>) (H |0>)
  epr:
    language: vantonder
    source: CX (H !|0>, !|0>)
  alice:
    language: vantonder
    source: '\p. let (r, w) = CX p in (H r, w)'
  deferred:                         # teleportation as van Tonder has it, with no measurement
    language: vantonder
    inputs: 1
    source: |
      \q. let (e1, e2) = epr in
          let (x, y) = alice (q, e1) in
          let (y, e2) = CX (y, e2) in
          let (x, e2) = CZ (x, e2) in
          (x, y, e2)
  ex:                               # X to the power of a bit
    language: vantonder
    source: '\!b. [|0>*dagger(b) + |1>*dagger(X*b)]'
  zed:                              # and Z
    language: vantonder
    source: '\!b. [Z*(|0><0| + b*<1|) - |0><1| + X*b*<1|]'
  bob:
    language: vantonder
    source: '\p. let (!b1, !b2, y) = p in zed !b1 (ex !b2 y)'
  teleport:                         # and with measurement
    language: vantonder
    inputs: 1
    source: |
      \q. let (x, y) = epr in
          let (b1, b2) = M2 (alice (q, x)) in
          bob (b1, b2, y)
  linear_copy:                      # the three terms of the remark on confluence
    language: vantonder
    source: (\x. x x) (M1 [(|0> + |1>)/sqrt(2)])
  copy_the_result:
    language: vantonder
    source: (\!x. (!x, !x)) (M1 [(|0> + |1>)/sqrt(2)])
  copy_the_measurement:
    language: vantonder
    source: (\!x. (x, x)) !(M1 [(|0> + |1>)/sqrt(2)])
  biased:                           # rule M
    language: vantonder
    source: M2 [3/5*|00> + 4/5*i*|11>]
claims:
  hadamard: hadamard == |+>
  a-qubit-cannot-be-dropped: {claim: wellformed(indefinite), expect: refuted}
  deferred-teleports: deferred == kron(|++>, I)
  deferred-is-reversible: reversible(deferred)
  teleports: teleport == I
  teleport-is-reversible-between-measurements: reversible(teleport)
  a-linear-argument-is-not-copied: {claim: wellformed(linear_copy), expect: refuted}
  copies-of-a-result-agree: prob(copy_the_result, outcome="(!|0>, !|1>)") == 0
  copies-of-a-measurement-do-not: prob(copy_the_measurement, outcome="(!|0>, !|1>)") == 1/4
  rule-m: prob(biased, outcome="(!|1>, _)") == 16/25
