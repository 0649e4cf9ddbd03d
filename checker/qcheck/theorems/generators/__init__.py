"""Random programs, as text. In every choice the first option is the simplest."""
