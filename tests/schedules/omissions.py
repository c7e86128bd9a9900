"""Reads a result's `not_checked`."""

from rcxl.core.provisions import Standing
from rcxl.schedules.members import MEMBER_TYPES


def lacking(member):
    """The names that stand there for want of an input, without the rules along a member."""
    along = {one.name for one in MEMBER_TYPES[member.type].provisions if one.standing is Standing.ALONG}
    return [name for name in member.not_checked.split(", ") if name not in along]
