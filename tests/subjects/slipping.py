"""Short ways to put one slip into a sound record."""

from tests.subjects.sound import HULL, INCLINING, STOPPING, changed


def under(prefix, papers, **changes):
    return changed(papers, {f"{prefix}.{key.replace('__', '.')}": value for key, value in changes.items()})


def vessel(papers, **changes):
    return under("vessel", papers, **changes)


def condition(papers, **changes):
    return under("conditions.0", papers, **changes)


def geometry(**changes):
    return under("geometry", HULL, **changes)


def inclining(**changes):
    return under("inclining_test", INCLINING, **changes)


def trial(papers=STOPPING, **changes):
    return under("stopping_trials.0", papers, **changes)


def feet(metres):
    return round(metres / 0.3048, 3)


def cells(papers, path, value):
    return changed(papers, {path: value})


def without(papers, table, heading):
    rows = [{key: value for key, value in row.items() if key != heading} for row in papers.tables[table]]
    return papers._replace(tables=papers.tables | {table: rows})
