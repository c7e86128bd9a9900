"""What an export says of its members, apart from their forces: sections, materials and direction."""
