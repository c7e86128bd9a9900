"""The colours of every workbook that rcxl writes, as RGB."""

INK, NAVY, GREY, FAINT, RULE, PALE, WHITE = "1A1A1A", "1F3864", "5F6B7A", "A9B1BC", "D9DEE4", "EAEEF4", "FFFFFF"
GREEN, RED, AMBER, PURPLE = "1E7145", "C00000", "9C5700", "5B2C83"
RATIO_BAR = "7F9BC4"
CHOSEN, CHOSEN_FILL, RED_FILL = "1F4E9E", "DDEBF7", "FBE0DD"
"""For the answers that design puts in a user's own cells."""

STATUSES = {"OK": GREEN, "NG": RED, "UNCHECKED": AMBER, "ERROR": PURPLE}
"""In a list, OK is written in its colour. The others are white on theirs, to stand out in a grey print too."""
