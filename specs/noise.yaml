title: Noise channels, for every strength
parameters: {p: real, q: real, x: real, theta: angle}
assume: [0 <= p <= 1, 0 <= q <= 1]
define:
  Wire: (|00> + |11>)*(<00| + <11|)
  bit_flip: channel(sqrt(1 - p)*I, sqrt(p)*X)
  phase_flip: channel(sqrt(1 - p)*I, sqrt(p)*Z)
  depolarising: channel(sqrt(1 - 3*p/4)*I, sqrt(p/4)*X, sqrt(p/4)*Y, sqrt(p/4)*Z)
  shrinking: choi(x*Wire + (1 - x)*eye(4)/2, 2)     # scales the Bloch vector by x
  damping: channel(|0><0| + sqrt(1 - p)*|1><1|, sqrt(p)*|0><1|)
  encode: '|000><0| + |111><1|'
programs:
  correct:                          # majority vote on the three-qubit code
    language: process
    final: [f]
    source: |
      s = [|0><000| + |1><111|, |0><100| + |1><011|,
           |0><010| + |1><101|, |0><001| + |1><110|].f
  decay:                            # damp again and again, until a photon is seen
    language: process
    final: [seen]
    source: s = [sqrt(p)*|0><1|].seen + [|0><0| + sqrt(1 - p)*|1><1|].s
claims:
  depolarising-is-complete: normalised(depolarising)
  depolarising-shrinks:
    claim: depolarising == shrinking
    assume: [x == 1 - p]
  depolarising-is-covariant: then(Ry(theta), depolarising) == then(depolarising, Ry(theta))
  shrinking-is-physical:
    claim: superoperator(shrinking)
    assume: [-1/3 <= x <= 1]
  no-universal-not:
    claim: superoperator(shrinking)
    assume: [-1 <= x <= 1]
    expect: refuted
  flips-are-conjugate: then(H, bit_flip, H) == phase_flip
  flips-compose: >-
    then(bit_flip, channel(sqrt(1 - q)*I, sqrt(q)*X))
    == channel(sqrt((1 - p)*(1 - q) + p*q)*I, sqrt(p*(1 - q) + q*(1 - p))*X)
  damping-composes: >-
    then(damping, channel(|0><0| + sqrt(1 - q)*|1><1|, sqrt(q)*|0><1|))
    == channel(|0><0| + sqrt((1 - p)*(1 - q))*|1><1|, sqrt(p + q - p*q)*|0><1|)
  damping-is-not-unital: {claim: 'state(damping, input=I/2) == I/2', expect: refuted}
  code-leaves-second-order-errors: >-
    <1|*state(then(encode, kron(bit_flip, bit_flip, bit_flip), correct), input=|0>)*|1>
    == 3*p^2 - 2*p^3
  code-helps-below-one-half:
    claim: <1|*state(then(encode, kron(bit_flip, bit_flip, bit_flip), correct), input=|0>)*|1> <= p
    assume: [p <= 1/2]
  decay-time:
    claim: steps(decay, input=|1>) == 1/p
    assume: [p > 0]
  decay-needs-a-photon: prob(decay, input=|+>) <= 1/2
