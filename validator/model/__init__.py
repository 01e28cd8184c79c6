"""The pydantic model of what users write."""
