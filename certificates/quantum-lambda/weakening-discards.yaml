certificate: 1
statement:
  claim: (== weakening (channel <0| <1|))
  programs:
    weakening: (lambda (lam (bind (q) (skip)) qbit))
verdict: proved
proof: {}
