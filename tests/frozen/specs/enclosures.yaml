title: The method `enclosures`
programs:
  turn:
    language: qasm
    source: |
      OPENQASM 3; include "stdgates.inc";
      qubit q; ry(0.3) q;
  drifting: {language: process, final: [f], source: 's = [sqrt(1/2)*H].f + [sqrt(1/2)*Rz(0.001)].s'}
  trap: {language: process, final: [f], source: 's = [|0><0|].f + [|1><1|].s'}
claims:
  below-split: distance(turn, I) <= 0.3
  below-mix: distance(I, X) <= 2.001
  below-loop: distance(drifting, H) < 0.002
  below-solved: distance(trap, I) < 1.5
  below-exact: distance(I, S) <= sqrt(2)
  below-equal: distance(I, -I) <= 0
  below-channels: distance(I, X) <= 2
  below-refuted: {claim: 'distance(turn, I) <= 0.29', expect: refuted}
  above-tests: distance(turn, I) > 0.29
  above-exact: distance(I, X) >= 2
  above-norm: distance(I, I) >= 0
  above-refuted: {claim: 'distance(turn, I) >= 0.3', expect: refuted}
  differ: {claim: turn == I, expect: refuted}
  differ-states: {claim: 'state(turn, input=|0>) == |0><0|', expect: refuted}
  chances: prob(then(turn, <1|), input=|0>) < 0.03
  chances-refuted: {claim: 'prob(then(turn, <1|), input=|0>) == 0.02', expect: refuted}
