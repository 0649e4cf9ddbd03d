title: Clairambault, de Visme and Winskel, Game Semantics for Quantum Programming (section 2)
define:                             # the four oracles of Deutsch's problem, as |x, y> -> |x, y + f(x)>
  Zero: eye(4)
  One: kron(I, X)
  Same: CX
  Flipped: kron(I, X)*CX
programs:
  coin:                             # Example 2.2
    language: lambda
    source: '\u: 1. meas (H (new ff))'
  epr:                              # Example 2.3
    language: lambda
    source: '\u: 1. CX (H (new ff), new ff)'
  epr_measured:
    language: lambda
    source: let (a, b) = epr skip in (meas a, meas b)
  telep:                            # Example 2.1, at the type that the paper gives it
    language: lambda
    source: |
      (\u: 1.
         let (a, b) = epr skip in
         (\q: qbit. let (q, a) = CX (q, a) in (meas (H q), meas a),
          \m: bit * bit.
            let (z, x) = m in
            let b = (if x then X b else b) in
            if z then Z b else b)
       : !(1 -o (qbit -o bit * bit) * (bit * bit -o qbit)))
  teleport:
    language: lambda
    source: '\q: qbit. let (alice, bob) = telep skip in bob (alice q)'
  dense_coding:
    language: lambda
    source: '\m: bit * bit. let (alice, bob) = telep skip in alice (bob m)'
  same_bits:
    language: lambda
    source: '\m: bit * bit. m'
  what_alice_sees:
    language: lambda
    source: '\q: qbit. let (alice, bob) = telep skip in alice q'
  two_pairs:                        # the functions of different pairs are not entangled
    language: lambda
    source: |
      \q: qbit. let make = telep in
        let (alice, unused) = make skip in
        let (spare, bob) = make skip in
        bob (alice q)
  one_pair_twice:
    language: lambda
    source: '\q: qbit. let (alice, bob) = telep skip in bob (alice (bob (alice q)))'
  fresh_qubits:                     # section 2.1: !(1 -o qbit) makes sense
    language: lambda
    source: 'let plus: !(1 -o qbit) = \u: 1. H (new ff) in (plus skip, plus skip)'
  replicable_qubit:                 # and !qbit does not
    language: lambda
    source: '\q: !qbit. (q, q)'
  weakening:
    language: lambda
    source: '\q: qbit. skip'
  deutsch:                          # tt if the oracle is balanced, after one query
    language: lambda
    source: |
      \oracle: qbit * qbit -o qbit * qbit.
        let (x, y) = oracle (H (new ff), H (new tt)) in meas (H x)
  constant_oracles: {language: lambda, source: '(deutsch Zero, deutsch One)'}
  balanced_oracles: {language: lambda, source: '(deutsch Same, deutsch Flipped)'}
  retry:                            # a loop whose test is an argument
    language: lambda
    source: |
      letrec until (test: !(1 -o bit)): 1 = if test skip then skip else until test
      in until coin
claims:
  example-2.2-is-fair: prob(coin, outcome="tt") == 1/2
  example-2.3-is-entangled: epr == (|00> + |11>)/sqrt(2)
  example-2.3-agrees: prob(epr_measured, outcome="(ff, ff)") + prob(epr_measured, outcome="(tt, tt)") == 1
  example-2.1-has-its-type: wellformed(telep)
  example-2.1-teleports: teleport == I
  example-2.1-codes-densely: dense_coding == same_bits
  example-2.1-tells-alice-nothing: prob(what_alice_sees, outcome="(tt, ff)") == 1/4
  example-2.1-needs-one-pair: two_pairs == channel(I/2, X/2, Y/2, Z/2)
  example-2.1-is-single-use: {claim: wellformed(one_pair_twice), expect: refuted}
  fresh-qubits-are-independent: fresh_qubits == |++>
  no-replicable-qubit: {claim: wellformed(replicable_qubit), expect: refuted}
  weakening-discards: weakening == channel(<0|, <1|)
  deutsch-constant: prob(constant_oracles, outcome="(ff, ff)") == 1
  deutsch-balanced: prob(balanced_oracles, outcome="(tt, tt)") == 1
  retry-ends: terminates(retry)
  retry-cost: steps(retry) == 2
