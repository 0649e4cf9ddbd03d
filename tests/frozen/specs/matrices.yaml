title: Matrices and maps
parameters: {p: real}
define:
  M: '[[2, 1], [1, 2]]'
  flip: choi(SWAP, 2)
  dephase: channel(|0><0|, |1><1|)
claims:
  equal: H*X*H == Z
  equal-refuted: {claim: S == Z, expect: refuted}
  diagonal: Z <= I
  factors: M >= I
  factors-strict: M > 0
  dominant: M > cos(1)*I
  characteristic: {claim: '[[1, p], [p, 1]] >= 0', assume: [0 <= p <= 1]}
  order-refuted: {claim: M > I, expect: refuted}
  maps-equal: dephase == channel(I/sqrt(2), Z/sqrt(2))
  maps-equal-refuted: {claim: dephase == I, expect: refuted}
  maps-ordered: channel(I/2) <= dephase
  maps-ordered-refuted: {claim: dephase <= I, expect: refuted}
  side-by-side: then(kron(channel(H), channel(H)), CX, kron(H, H)) == SWAP*CX*SWAP
  monotone-refuted: {claim: monotone(flip), expect: refuted}
  superoperator: superoperator(dephase)
  deterministic-refuted: {claim: deterministic(dephase), expect: refuted}
  decoherence: decoherence(|+>, [|0><0|, |+><+|], [|1><1|, |+><+|]) == 1/4
  consistent: consistent(|0>, ask=[measurement(|0><0|, |1><1|), measurement(|+><+|, |-><-|)])
  consistent-refuted:
    claim: consistent(|+>, ask=[measurement(|0><0|, |1><1|), measurement(|+><+|, |-><-|)])
    expect: refuted
