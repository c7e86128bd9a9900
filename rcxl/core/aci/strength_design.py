"""Required strength. The combinations themselves are those of `core.loads`."""

COMBINATIONS = "9.2.1; 14: 5.3.1"
