"""The mandatory provisions of ACI 318 for each member type, with the clauses of 318-19.

Results name those that were not checked, and the manual's table of scope is written from them.
"""
