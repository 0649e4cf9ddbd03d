"""From the text of a spec to syntax trees that remember where they came from."""
