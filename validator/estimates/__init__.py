"""Test averages and historical values from the Wood Handbook. They take no part in any verdict."""
