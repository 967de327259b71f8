"""Small networks that each make one point about the paper's algorithms."""

from interval_cpm._model import Project


def precise_start() -> Project:
    """Six events for a first walk through Algorithms 1 and 3. Verdicts on 1-2, 1-3, 2-3 and 2-4 are conclusive.

    1-2 is necessarily critical, 2-3 and 2-4 are possibly critical, and 1-3 never is.

    >>> from interval_cpm import paper
    >>> [paper.algorithm_1(precise_start(), activity).critical for activity in ("2-3", "1-3")]
    [True, False]
    """
    return Project.from_arcs(
        [
            (1, 2, 4),
            (1, 3, (3, 7)),
            (2, 3, (2, 5)),
            (2, 4, (4, 7)),
            (3, 5, (1, 2)),
            (4, 5, (2, 3)),
            (4, 6, (4, 6)),
            (5, 6, (1, 2)),
        ]
    )


def row_nine() -> Project:
    """Five precise arcs. The latest start of 2-3 is 4, but row 9 of Algorithms 2 and 4, read literally, gives 3.

    >>> from interval_cpm import schedule
    >>> schedule(row_nine())["2-3"].latest_start
    4
    """
    return Project.from_arcs([(1, 2, 1), (1, 3, 3), (1, 4, 6), (2, 3, 1), (3, 4, 1)])


def false_no() -> Project:
    """Algorithm 1 says no for 2-3, which is possibly critical. The activity before it is not precise.

    >>> from interval_cpm import analyze, paper
    >>> paper.algorithm_1(false_no(), "2-3").critical, analyze(false_no())["2-3"].criticality
    (False, 'possibly')
    """
    return Project.from_arcs([(1, 2, (0, 9)), (1, 3, (8, 13)), (2, 3, 5)])


def false_yes() -> Project:
    """Algorithm 3 says yes for 2-3, which is not necessarily critical. The activity before it is not precise.

    >>> from interval_cpm import analyze, paper
    >>> paper.algorithm_3(false_yes(), "2-3").critical, analyze(false_yes())["2-3"].criticality
    (True, 'possibly')
    """
    return Project.from_arcs([(1, 2, (0, 6)), (1, 3, 9), (2, 3, (8, 13))])


def no_necessary_path() -> Project:
    """1-2 is necessarily critical, though no path is: the longest path goes on from it in one of two ways.

    >>> from interval_cpm import analyze
    >>> [activity for activity, row in analyze(no_necessary_path()).items() if row.criticality == "necessarily"]
    ['1-2']
    """
    return Project.from_arcs([(1, 2, (3, 4)), (1, 4, (2, 5)), (2, 3, (1, 4)), (2, 4, (3, 5)), (3, 4, (1, 2))])


def series_parallel() -> Project:
    """A, then B and D in a row beside C, then E; and F beside all of that.

    >>> from interval_cpm import paper
    >>> paper.is_series_parallel(series_parallel())
    True
    """
    return Project.from_tasks(
        {
            "A": {"duration": (2, 3)},
            "B": {"duration": (1, 4), "after": ["A"]},
            "C": {"duration": (3, 6), "after": ["A"]},
            "D": {"duration": (2, 4), "after": ["B"]},
            "E": {"duration": (1, 2), "after": ["C", "D"]},
            "F": {"duration": (4, 12)},
        }
    )
