"""A two-way slab, as far as its cell functions and calc sheets go."""
