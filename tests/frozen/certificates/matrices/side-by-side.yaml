certificate: 1
statement:
  claim: (== (then (kron (channel H) (channel H)) CX (kron H H)) (* SWAP CX SWAP))
verdict: proved
proof: {}
