title: Clairambault, de Visme and Winskel, Game Semantics for Quantum Programming (the figures)
programs:
  figure7:
    language: lambda
    source: '\x: (1 -o 1) * (1 -o 1). let (f, g) = x in g (f skip)'
  coin:                             # Figure 9
    language: lambda
    source: '\u: 1. meas (H (new ff))'
  other_coin:
    language: lambda
    source: '\u: 1. if meas (H (new tt)) then ff else tt'
  figure10:                         # one toss decides whether both functions return
    language: lambda
    source: |
      if coin skip then (\y: 1. skip, \y: 1. skip) else (\y: 1. bot, \y: 1. bot)
  independent:                      # the other reading of that figure: a toss for each call
    language: lambda
    source: |
      (\y: 1. if coin skip then skip else bot, \y: 1. if coin skip then skip else bot)
  call_both_correlated: {language: lambda, source: 'let (f, g) = figure10 in f skip; g skip'}
  call_both_independent: {language: lambda, source: 'let (f, g) = independent in f skip; g skip'}
  figure11:                         # Example 2.1's term, on that figure's game
    language: lambda
    source: |
      \u: 1.
        let (a, b) = CX (H (new ff), new ff) in
        (\q: qbit. let (q, a) = CX (q, a) in (meas (H q), meas a),
         \m: bit * bit.
           let (z, x) = m in
           let b = (if x then X b else b) in
           if z then Z b else b)
  figure17:
    language: lambda
    source: '\x: (1 -o 1) * (1 -o 1). let (f, g) = x in let (y, z) = (f skip, g skip) in y; z'
  prepare: {language: lambda, source: new}          # Figure 18
  measure: {language: lambda, source: meas}
  hadamard: {language: lambda, source: H}
  ignores:                          # section 4.1: an unused argument is never played
    language: lambda
    source: '\f: qbit -o 1. skip'
  replicated:                       # section 4.1: each copy brings its own qubit
    language: lambda
    source: '(\x: qbit. x : !(qbit -o qbit))'
  g_first:                          # section 1: a static model cannot tell this from Figure 7
    language: lambda
    source: '\x: (1 -o 1) * (1 -o 1). let (f, g) = x in f (g skip)'
  teleport:                         # Example 2.1: the two functions are inverse, either way round
    language: lambda
    source: '\q: qbit. let (f, g) = figure11 skip in g (f q)'
  dense_coding:
    language: lambda
    source: '\m: bit * bit. let (f, g) = figure11 skip in f (g m)'
claims:
  figure-7-is-a-strategy: wellformed(strategy(figure7))
  figure-7-is-sequential: sequential(strategy(figure7))
  figure-7-records-the-order: {claim: strategy(figure7) == strategy(g_first), expect: refuted}
  figure-9-is-monotone: monotone(strategy(coin))
  figure-9-is-any-fair-coin: isomorphic(strategy(coin), strategy(other_coin))
  figure-10-is-sequential: sequential(strategy(figure10))
  figure-10-is-monotone: monotone(strategy(figure10))
  figure-10-is-correlated: prob(call_both_correlated) == 1/2
  figure-10-if-independent: prob(call_both_independent) == 1/4
  figure-10-readings-differ: {claim: strategy(figure10) == strategy(independent), expect: refuted}
  figure-11-is-oblivious: oblivious(strategy(figure11))
  figure-11-is-monotone: monotone(strategy(figure11))
  figure-11-meets-proposition-4.3: superoperator(strategy(figure11))
  figure-11-teleports: strategy(teleport, uncurry=1) == copycat("qbit")
  figure-11-codes-densely: strategy(dense_coding, uncurry=1) == copycat("bit * bit")
  figure-17-in-order-is-figure-7: isomorphic(strategy(figure17), strategy(figure7))
  figure-17-is-parallel: {claim: 'sequential(strategy(figure17, order="parallel"))', expect: refuted}
  figure-17-has-three-orders:
    claim: strategy(figure17, order="right-to-left") == strategy(figure17, order="parallel")
    expect: refuted
  figure-18-meas-undoes-new: then(strategy(prepare, uncurry=1), strategy(measure, uncurry=1)) == copycat("bit")
  figure-18-new-does-not-undo-meas:
    claim: then(strategy(measure, uncurry=1), strategy(prepare, uncurry=1)) == copycat("qbit")
    expect: refuted
  figure-18-a-unitary-is-thunkable: thunkable(strategy(hadamard, uncurry=1))
  an-unused-argument-is-answered-at-once: thunkable(strategy(ignores, uncurry=1))
  each-copy-is-a-superoperator: superoperator(strategy(replicated, copies=2))
  the-copies-are-symmetric: symmetric(strategy(replicated, copies=2))
