certificate: 1
statement:
  claim: (== (* H X H) Z)
verdict: proved
proof: {}
