"""What a beam and a one-way slab share: a span, its loads and its deflection."""
