title: Jorrand and Perdrix, Towards a Quantum Calculus
parameters: {alpha: angle, beta: angle, gamma: angle, delta: angle}
define:
  U: exp(i*delta) * Rz(alpha) * Ry(beta) * Rz(gamma)    # every one-qubit unitary
programs:
  unitary:                          # Example 2.2
    language: process
    final: [f]
    source: i = [U].f
  reset:                            # Example 2.4
    language: process
    final: [f]
    source: |
      i = [|0><0|].f + [|1><1|].q
      q = [|+><+|, |-><-|].i
  either:                           # the same definitions, entered at either process
    language: process
    initial: [i, q]
    final: [f]
    source: |
      i = [|0><0|].f + [|1><1|].q
      q = [|+><+|, |-><-|].i
  computational:                    # the two mixtures of footnote 3
    language: process
    final: [f]
    source: i = [|0>/sqrt(2), |1>/sqrt(2)].f
  diagonal:
    language: process
    final: [f]
    source: i = [|+>/sqrt(2), |->/sqrt(2)].f
claims:
  example-2.2-is-a-pattern: wellformed(unitary)
  example-2.2-is-complete: normalised(unitary)
  example-2.2-applies-u: unitary == U
  example-2.2-is-not-measurement-only: {claim: measurement_only(unitary), expect: refuted}
  example-2.4-is-a-pattern: wellformed(reset)
  example-2.4-is-complete: normalised(reset)
  example-2.4-is-measurement-only: measurement_only(reset)
  example-2.4-without-its-loop: reset == channel(|0><0|, |0><1|)
  example-2.4-ends-in-zero: prob(reset, input=|+>, reaches=|0>) == 1
  example-2.4-from-q: steps(either, start="q") == 4
  example-2.4-from-anywhere: 1 <= steps(either) <= 5
  approximants-increase: approx(reset, 3) <= approx(reset, 5)
  approximants-stay-below: approx(reset, 5) <= reset
  theorem-3.5-adequacy: adequate(either)
  theorem-3.5-to-depth-8: adequate(either, depth=8)
  theorem-3.9-exact-abstraction: exact_abstraction(either)
  theorem-3.9-to-depth-8: exact_abstraction(either, depth=8)
  theorem-3.9-for-every-unitary: exact_abstraction(unitary)
  footnote-3-observably-equal: computational == diagonal
  footnote-3-purely-different:
    claim: prob(computational, reaches=|0>) == prob(diagonal, reaches=|0>)
    expect: refuted
