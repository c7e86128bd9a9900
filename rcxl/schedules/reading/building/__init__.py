"""Builds a schedule's rows from a table whose columns have their meanings."""
