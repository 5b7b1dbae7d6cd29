"""Which submissions and certificates are of one vessel."""

from django.db.models import Q, QuerySet

from keelmark.desk.models import Certificate, Submission

_NUMBERS = ("imo_number", "eni_number")


def of_the_same_vessel(found: QuerySet[Submission], submission: Submission) -> QuerySet[Submission]:
    """Those among the submissions that are of this one's vessel.

    A vessel keeps its number when it changes its name or its owner. Names are shared, so one without a number is
    known by its name only within one organisation.
    """
    numbers = {key: number for key in _NUMBERS if (number := getattr(submission, key))}
    if not numbers:
        named = {"organisation": submission.organisation_id, "vessel__iexact": submission.vessel}
        return found.filter(**named, **dict.fromkeys(_NUMBERS, ""))
    shares_one = Q(*numbers.items(), _connector=Q.OR)
    return found.filter(shares_one, **{f"{key}__in": ("", number) for key, number in numbers.items()})


def is_same_vessel(one: Certificate, other: Certificate) -> bool:
    """Whether two certificates are surely of one vessel. Without a number, their particulars must agree too."""
    submission = one.submission
    if not of_the_same_vessel(Submission.objects.filter(pk=other.submission_id), submission).exists():
        return False
    first, second = (each.stated["en"].get("particulars", {}) for each in (one, other))
    has_number = any(getattr(submission, key) for key in _NUMBERS)
    return has_number or all(first[key] == second[key] for key in first.keys() & second.keys())
