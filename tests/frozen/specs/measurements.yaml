title: Patterns and MCdata
parameters: {a: angle}
define:
  MZ: measurement(|0><0|, |1><1|)
programs:
  j: {language: pattern, inputs: [1], source: 'N(2) E(1,2) M(1,-a) X(2,{1})'}
  bare: {language: pattern, inputs: [1], source: 'E(1,2) M(1)'}
  every:
    language: pattern
    inputs: [1]
    source: E(1,2) E(2,3) E(3,4) M(1,YZ,pi/4) {1}[M(2,XZ,pi/2)]{1} S(2,{1}) M(3,-Y) Z(4,{2}) C(4,S H)
  late: {language: pattern, inputs: [1], source: 'M(1) X(1,{1})'}
  hadamard: {language: mcdata, inputs: [1], source: 'X[2] !s meas[1] s 0 E[1,2] prep[2] x'}
  early:
    language: mcdata
    inputs: [1]
    order: conditions-first
    source: X[2] !s meas[1] s 0 E[1,2] prep[2] x
  closed:
    language: mcdata
    plus_signal: 1
    source: Z[2] (!s xor true) meas[1] s (rot (pi/4) false true) state[1,2] ((|00> + |11>)/sqrt(2))
claims:
  pattern: j == H*Phase(a)
  pattern-refuted: {claim: deterministic(bare), expect: refuted}
  pattern-commands: terminates(every)
  pattern-signals: prob(j, outcome="s1=0") == 1/2
  pattern-ill-formed: {claim: wellformed(late), expect: refuted}
  mcdata: hadamard == H
  mcdata-refuted: {claim: early == H, expect: refuted}
  mcdata-state: deterministic(closed)
  mcdata-adequate: adequate(hadamard)
  play: play(hadamard, input=|1>, ask=[MZ], answers=[1]) == 1/2
  play-fresh: play(|+>, ask=[MZ, MZ], answers=[0, 1], threads="fresh") == 1/4
