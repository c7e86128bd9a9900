"""A beam: `checks` gathers the rest."""
