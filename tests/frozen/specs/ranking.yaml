title: The method `ranking`
programs:
  retry:
    language: qasm
    inputs: q
    outputs: q
    source: |
      OPENQASM 3; include "stdgates.inc";
      qubit q; qubit a; bit b = 1; while (b) { reset a; h a; cx a, q; b = measure a; }
  rus: {language: process, final: [f], source: 's = [3/5*H].f + [4/5*I].s'}
  trap: {language: process, final: [f], source: 's = [|0><0|].f + [|1><1|].s'}
  lossy: {language: process, final: [f], source: 's = [I/2].f + [X/2].s'}
claims:
  terminates: terminates(retry)
  steps: steps(retry) <= 2.1
  chance: prob(lossy, input=|+>) > 0.3
  returns: rus == H
  beyond: {claim: steps(rus) <= 2, expect: refuted}
  stuck: {claim: terminates(lossy), expect: refuted}
  trap: {claim: terminates(trap), expect: refuted}
  differ: {claim: retry == I, expect: refuted}
