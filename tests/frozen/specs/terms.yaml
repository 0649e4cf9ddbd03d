title: The two λ-calculi
programs:
  coin: {language: lambda, source: '\u: 1. meas (H (new ff))'}
  scrub:
    language: lambda
    source: 'letrec go (q: qbit): qbit = if meas q then go (H (new tt)) else new ff in go'
  branching:
    language: lambda
    source: 'letrec f (u: 1): 1 = if coin skip then skip else (f skip; f skip; f skip) in f skip'
  head:
    language: lambda
    source: |
      let l: list bit = cons tt nil in
      match split l with inl u -> bot | inr c -> let (h, t) = c in h
  cloning: {language: lambda, source: '\q: qbit. (q, q)'}
  copy:
    language: vantonder
    source: (\!b. (!b, [|0>*dagger(b) + |1>*dagger(X*b)] |0>)) (M1 (H |0>))
  omega: {language: vantonder, source: '(\!x. x !x) !(\!x. x !x)'}
  entangle: {language: vantonder, inputs: 2, source: '\p. let (a, b) = p in CX (H a, b)'}
claims:
  lambda-loop: scrub == channel(|0><0|, |0><1|)
  lambda-steps: steps(scrub, input=|1>) == 3
  lambda-list: prob(head, outcome="tt") == 1
  lambda-ill-typed: {claim: wellformed(cloning), expect: refuted}
  lambda-adequate: adequate(scrub, unfold=2)
  explore: prob(branching) >= 1/2
  summary-lower: prob(branching) >= 0.6
  summary-upper: prob(branching) <= 0.62
  summary-refuted: {claim: terminates(branching), expect: refuted}
  bounded-maps: channel(1/2) <= branching
  bounded-maps-refuted: {claim: branching == channel(1/2), expect: refuted}
  vantonder: state(copy, outcome="(!|1>, _)") == |1><1|/2
  vantonder-inputs: entangle == CX*kron(H, I)
  vantonder-refuted: {claim: terminates(omega), expect: refuted}
  reversible: reversible(copy)
