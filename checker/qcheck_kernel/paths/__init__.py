"""Sums over paths (after Amy), for circuits and patterns that are too wide for a matrix.

circuits     a program without loops, as basic gates on numbered wires
expressions  the circuit of an expression, and `sources`, of a `qasm` or `pattern` program
sums         what a sum over paths is, and the rules that both of its forms share
parities     the form in which wires and phases hold parities: `change` and `sum`
polynomials  the form in which they hold any Boolean polynomial: the same two, and `finish`
overlaps     the overlap of two circuits, as one sum that a schedule of steps evaluates
claims       equality, from overlaps
"""
