"""The rules in words: one at a time, as a reference, and as they applied to a connection."""
