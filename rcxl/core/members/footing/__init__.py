"""A footing under a column or a wall: `checks` gathers the rest."""
