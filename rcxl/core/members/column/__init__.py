"""A column: `checks` gathers the rest."""
