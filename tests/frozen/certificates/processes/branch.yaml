certificate: 1
statement:
  claim: (<= (branch look (= outcome one)) (forget look))
  programs:
    look: (process (initial s) (final zero one) (s (zero <0|) (one <1|)))
verdict: proved
proof: {}
