"""A one-way slab: `checks` gathers the rest."""
