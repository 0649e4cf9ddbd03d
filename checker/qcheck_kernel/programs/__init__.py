"""The process graph that every language lowers to, and the ways to combine graphs."""
