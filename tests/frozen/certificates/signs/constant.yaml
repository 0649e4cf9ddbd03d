certificate: 1
statement:
  claim: (and (< 3.14 pi) (< pi (/ 22 7)))
verdict: proved
proof:
  everywhere:
    precision: '64'
