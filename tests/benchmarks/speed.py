"""Time the library beside pmcontrols, and print Markdown tables. Exits 1 if a target is missed.

python -m tests.benchmarks.speed [--rg300 RG300_400.rcp]
"""

import argparse
import os
import platform
import sys
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from statistics import median
from time import perf_counter

import pmcontrols

import interval_cpm as cpm
from interval_cpm import examples, paper
from interval_cpm.examples._random import random_tasks

RUNS = 5
PAPER_SAMPLE = 20
MEMORY_TARGET_MB = 1500
PROVED_TARGET = 0.99


def seconds(*works, runs=RUNS):
    """The median time of each piece of work. They take turns, so that a busy moment hits all alike."""
    times = [[] for _ in works]
    for _ in range(runs):
        for work, taken in zip(works, times, strict=True):
            start = perf_counter()
            work()
            taken.append(perf_counter() - start)
    return [median(taken) for taken in times]


def as_pmcontrols(tasks):
    return [
        {"id": task, "predecessors": list(fields["after"]), "a": low, "m": (low + high) / 2, "b": high, "duration": low}
        for task, fields in tasks.items()
        for low, high in [fields["duration"]]
    ]


def rg300_tasks(path):
    project = cpm.read(path)
    tasks = {a.id: {"duration": (a.duration.least, 1.5 * a.duration.least), "after": []} for a in project.activities}
    for link in project.links:
        tasks[link.after]["after"].append(link.before)
    return tasks


def analyze(tasks):
    if not cpm.analyze(cpm.Project.from_tasks(tasks), progress=False).proved:
        sys.exit("A least float was not proved.")


def latest_starts(tasks):
    cpm.latest_starts(cpm.Project.from_tasks(tasks), progress=False)


def race(ours, plan, tasks, theirs, target):
    rows = as_pmcontrols(tasks)
    mine, other = seconds(lambda: ours(tasks), lambda: theirs(rows))
    print(
        f"| `{ours.__name__}`, {plan} | {mine:.3f} s | `{theirs.__name__}` {other:.3f} s "
        f"| {mine / other:.2f}× | {target}× |"
    )
    return mine / other <= target


def growth_row(size):
    """Runs in a process of its own, so that the peak memory is that of this size."""
    import resource

    tasks = random_tasks(size, seed=0)
    (fast,) = seconds(lambda: latest_starts(tasks), runs=3)
    start = perf_counter()
    result = cpm.analyze(cpm.Project.from_tasks(tasks), progress=False)
    whole = perf_counter() - start
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    proved = sum(row.proved for row in result.values()) / size

    project = examples.random_plan(size)
    sample = list(project)[size // PAPER_SAMPLE // 2 :: size // PAPER_SAMPLE]
    (sampled,) = seconds(
        lambda: [(paper.algorithm_2(project, task), paper.algorithm_4(project, task)) for task in sample], runs=1
    )
    by_paper = sampled * size / len(sample)
    print(f"| {size:,} | {by_paper:,.1f} s | {fast:.3f} s | {whole:.2f} s | {proved:.2%} | {megabytes:,.0f} MB |")
    return megabytes < MEMORY_TARGET_MB and proved >= PROVED_TARGET


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rg300", help="RanGen's RG300_400.rcp, which is not part of this project")
    rg300 = parser.parse_args().rg300
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores\n")

    # This comes first, since a new process inherits the peak memory of its parent.
    print("| tasks | Algorithms 2 and 4 | `latest_starts` | `analyze` | proved | peak memory |")
    print("| --- | --- | --- | --- | --- | --- |", flush=True)
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as pool:
        met = list(pool.map(growth_row, (100, 300, 1000, 3000, 10_000)))

    print("\n| work | ours | pmcontrols | ratio | target |\n| --- | --- | --- | --- | --- |")
    met += [race(analyze, f"{size:,} tasks", random_tasks(size, 0), pmcontrols.pert, 0.5) for size in (120, 1000)]
    if rg300:
        met.append(race(analyze, "RG300_400", rg300_tasks(rg300), pmcontrols.pert, 0.5))
    for size, target in ((1000, 15), (10_000, 25)):
        met.append(race(latest_starts, f"{size:,} tasks", random_tasks(size, 0), pmcontrols.cpm, target))
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
