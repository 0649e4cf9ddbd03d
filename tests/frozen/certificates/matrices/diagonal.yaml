certificate: 1
statement:
  claim: (<= Z I)
verdict: proved
proof: {}
