"""One connection through the engine: its facts go in, and its findings, cases and working come out."""
