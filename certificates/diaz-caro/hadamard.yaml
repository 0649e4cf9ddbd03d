certificate: 1
statement:
  claim: (== hadamard |+>)
  programs:
    hadamard: (vantonder (app H (|0>)) 0)
verdict: proved
proof: {}
