"""Chooses a beam's bars and stirrups."""

from typing import Any

import numpy as np

from rcxl.core.arrays import Array, take
from rcxl.core.calc import Calc
from rcxl.core.checks import PASSES
from rcxl.core.members.beam import checks, estimates
from rcxl.core.members.beam.attempt import Attempt
from rcxl.core.members.search import Brief, Proposal

_NEARLY = 0.97  # of a member's worst ratio: rows above this are added together


def design(brief: Brief) -> Proposal:
    """Bars that pass without the far face's. Where there are none such, both faces are made to run through."""
    with np.errstate(all="ignore"):
        likely = _likely_rows(brief)
        proposal = _design(brief, likely)
        failed = np.array([member for member in proposal.reasons if brief.blank["through"][member]], int)
        if not len(failed):
            return proposal
        second = _design(brief.only(failed, through="yes"), likely[brief.rows_of(failed)[0]])
    # Whether bars that the user gave run through is for the user to say.
    own = brief.blank["bottom"][failed] & brief.blank["top"][failed]
    own[list(second.reasons)] = False
    second.bars["through"][own] = "yes"
    return _amended(proposal, failed, second)


def _amended(proposal: Proposal, members: Array, other: Proposal) -> Proposal:
    """With another proposal for some of its members."""
    for field, chosen in other.bars.items():
        proposal.bars[field][members] = chosen
    for member in members.tolist():
        proposal.reasons.pop(member, None)
    proposal.reasons.update({int(members[place]): reason for place, reason in other.reasons.items()})
    return proposal


def _likely_rows(brief: Brief) -> Array:
    """A trial by strain compatibility is costly, so a member that needs it is designed for its likeliest rows."""
    member, loads = checks.arrange(Calc(brief.edition, brief.member), brief.values)
    likely = ~brief.greatest(loads.combined)[brief.member]
    if not likely.all():
        for severity in estimates.severities(member, loads):
            rows = np.flatnonzero(severity >= brief.greatest(severity)[brief.member])
            likely[rows[np.diff(brief.member[rows], prepend=-1) != 0]] = True
        likely[brief.first_rows] = True
    return likely


def _design(brief: Brief, kept: Array) -> Proposal:
    """For the `kept` rows; and again, with the worst of the others added, for the members that fail in one."""
    proposal, chosen = _attempt(brief.with_rows(kept))
    unsure = brief.greatest(~kept)
    unsure[list(proposal.reasons)] = False
    members = np.flatnonzero(unsure)
    if not len(members):
        return proposal
    trial = brief.only(members, **{field: take(value, members) for field, value in chosen.items()})
    ratios, missed = (
        trial.ratios(lambda calc, values: checks.parts(calc, values, verdict_only=True).checks),
        np.zeros_like(kept),
    )
    missed[brief.rows_of(members)[0]] = ratios > np.maximum(_NEARLY * trial.greatest(ratios)[trial.member], PASSES)
    members = np.flatnonzero(brief.greatest(missed & ~kept))
    if not len(members):
        return proposal
    return _amended(proposal, members, _design(brief.only(members), (kept | missed)[brief.rows_of(members)[0]]))


def _attempt(brief: Brief) -> tuple[Proposal, dict[str, Any]]:
    """A frugal attempt, then a generous one where that fails. Returns the values that were chosen too."""
    first = Attempt(brief, generous=False)
    again, reasons = np.flatnonzero(~first.run()), {}
    if len(again):
        second = Attempt(brief.only(again), generous=True)
        failed = np.flatnonzero(~second.run())
        for field, chosen in second.names.items():
            chosen[failed] = ""
            first.names[field][again] = chosen
            first.set(field, again, second.trial[field])
        if len(failed):
            reasons = dict(zip(again[failed].tolist(), second.reasons(failed), strict=True))
    return Proposal(first.names, reasons), first.trial
