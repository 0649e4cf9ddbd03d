"""The three semantics of Jorrand and Perdrix, each written from its own definition."""
