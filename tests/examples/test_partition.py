"""The network that hides PARTITION."""

import random
from itertools import compress, product

import pytest

from interval_cpm import ProjectError, analyze, examples, paper
from interval_cpm.examples._partition import partition_path


def least_float(items, scale=1):
    row = analyze(examples.partition(items, scale))["split"]
    assert row.proved
    return row.total_float.lower


def test_the_worked_items():
    assert (least_float([3, 1, 1, 2, 2, 1]), least_float([3, 3, 4, 8])) == (0, 1)


@pytest.mark.parametrize("scale", [1, 1000])
def test_the_least_float_is_zero_for_an_even_split_and_otherwise_the_scale(scale):
    generator, seen = random.Random(scale), set()
    for _ in range(30):
        items = [generator.randint(1, 7) for _ in range(generator.randint(1, 5))]
        splits = any(2 * sum(compress(items, left)) == sum(items) for left in product((0, 1), repeat=len(items)))
        assert least_float(items, scale) == (0 if splits else scale)
        seen.add(splits)
    assert seen == {True, False}


def test_only_the_paths_of_even_splits_are_possibly_critical():
    items = [1, 3, 2]
    project = examples.partition(items)
    sides = list(product((False, True), repeat=3))
    critical = [
        pair for pair in product(sides, repeat=2) if paper.path_is_possibly_critical(project, partition_path(*pair))
    ]
    assert critical == [((False, True, False), (True, False, True)), ((True, False, True), (False, True, False))]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([],), "items are"),
        (("312",), "items are"),
        (([1, 0],), "Item 2 is 0"),
        (([1.5],), "Item 1"),
        ((["x"],), "Item 1"),
        (([1], 0), "scale is 0"),
        (([1] * 9000,), "limit"),
    ],
)
def test_bad_items_are_refused(arguments, message):
    with pytest.raises(ProjectError, match=message):
        examples.partition(*arguments)
