"""The QA gate: waivers, and what stops a drawing from going out."""
