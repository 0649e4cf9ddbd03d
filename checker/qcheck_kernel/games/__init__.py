"""The two game semantics.

structures   event structures, games and finite quantum strategies, and Definition 3.2
machines     the basic strategies of the λ-calculus and their composition, by passing messages
arenas       the game of a type, and the finite strategy that a machine plays on it
conditions   what can be claimed of one strategy
comparisons  what can be claimed of two
claims       which of those a claim asks for, and `adequate`
delbecque    Delbecque's strategies in the qbit arena
"""
