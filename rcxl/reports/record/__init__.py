"""What a calculation says, in no format: its inputs, steps, checks, findings and figures."""
