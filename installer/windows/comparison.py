"""How far the results of the Windows programs are from Linux's, for check.py."""

# The systems' compilers and mathematical libraries round differently, and iterations then stop at different places.
TOLERANCE = 1e-6
TIMINGS = {"seconds"}


def gaps(ours, theirs, place, size=0):
    """Each number's relative difference, and its place. In a list of numbers the largest sets the scale."""
    if isinstance(theirs, dict):
        assert ours.keys() == theirs.keys(), f"{place}: the keys differ"
        for key in theirs.keys() - TIMINGS:
            yield from gaps(ours[key], theirs[key], f"{place}.{key}")
    elif isinstance(theirs, list):
        assert len(ours) == len(theirs), f"{place}: {len(ours)} items against Linux's {len(theirs)}"
        size = max((abs(item) for item in theirs if isinstance(item, float)), default=0)
        for index, pair in enumerate(zip(ours, theirs)):
            yield from gaps(*pair, f"{place}[{index}]", size)
    elif isinstance(theirs, float):
        yield abs(ours - theirs) / max(abs(theirs), size, 1e-6), place
    else:
        assert ours == theirs, f"{place}: {ours!r} against Linux's {theirs!r}"


def agreement(found):
    found = list(found)
    gap, place = max(found)
    assert gap <= TOLERANCE, f"{place} differs by {gap:.1e}"
    return f"{len(found)} numbers, at most {gap:.1e} apart"


def number_or_text(cell):
    try:
        return float(cell)
    except ValueError:
        return cell
