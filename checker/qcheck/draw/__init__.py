"""Pictures of programs and strategies, as SVG. They help a reader, and prove nothing."""
