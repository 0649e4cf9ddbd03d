"""Try to fool the kernel: `make forgeries COUNT=100000 SEED=1`.

families   small claims in every language, whose truth is known without qcheck
mutations  changes to the data of a certificate, and to its bytes
trials     forge, ask the kernel, and judge its answer

The kinds of forgery:

sibling        a proof under a nearby statement whose verdict is the opposite
verdict        the opposite verdict, with the witnesses moved to where it needs them
stranger       the same, with the proof of an unrelated claim
edited         a false or meaningless conjunct, or an impossible assumption
proof          the right verdict with a damaged proof, which may still be accepted
garbled, sweep a damaged statement, of which nothing is known: any clean answer will do
bytes, tokens  a sibling's file, damaged

Two outcomes are counted, but are no fault. `restated`: damage to a file changed its statement, and
that one was accepted. `long`: the check was stopped, but was asked for much work within the limits.
"""
