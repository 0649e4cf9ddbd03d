"""OpenQASM's meaning: its gates, its integers, and its programs as graphs."""
