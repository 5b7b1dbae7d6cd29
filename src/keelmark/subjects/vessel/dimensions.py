"""The vessel's main particulars as the guards of every subject cite them."""

from typing import Any

from keelmark.facts.base import Facts
from keelmark.facts.citing import Cited, at
from keelmark.facts.guard import ALL_THAT_FLOAT
from keelmark.subjects.vessel.section import Vessel

# In a guard's reach: what depends on the hull, the booklet and the vessel's size, even where no rule names them.
AFLOAT = (ALL_THAT_FLOAT, "vessel.audit_")


def of_vessel(subject: Facts[Any], name: str) -> Cited | None:
    """One of the vessel's particulars."""
    return at(subject, "vessel", name)


def length_of(subject: Facts[Any]) -> Cited | None:
    """The vessel's length, or else its length overall."""
    return of_vessel(subject, "length") or of_vessel(subject, "length_overall")


def is_inland(subject: Facts[Any]) -> bool:
    """Whether the vessel's type is one for inland waters."""
    return (subject.dossier.require(Vessel).type or "").startswith("inland")
