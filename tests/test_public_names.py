"""The public interface is a promise. Add to public_names.txt; never change or remove a line of it."""

import inspect
from importlib import import_module
from pathlib import Path

import interval_cpm as cpm
from interval_cpm import classic, examples, paper
from tests.networks import QUANTITIES

PACKAGES = [
    "interval_cpm",
    "interval_cpm.classic",
    "interval_cpm.examples",
    "interval_cpm.paper",
    "interval_cpm.plot",
    "interval_cpm_widgets",
]


def public_names():
    """Every exported name, and the methods and properties that exported classes define."""
    found = {}
    for package in PACKAGES:
        module = import_module(package)
        for name in module.__all__:
            found[f"{package}.{name}"] = thing = getattr(module, name)
            if inspect.isclass(thing):
                for member, value in vars(thing).items():
                    if not member.startswith("_") and not isinstance(value, cpm.Criticality):
                        found[f"{package}.{name}.{member}"] = getattr(thing, member)
    return found


def described(name, thing):
    if not inspect.isroutine(thing) or inspect.ismethoddescriptor(thing):
        return name
    parameters = [p.replace(annotation=p.empty) for p in inspect.signature(thing).parameters.values()]
    return f"{name}{inspect.Signature(parameters)}"


def test_names_and_signatures_are_as_promised():
    promised = Path(__file__).with_name("public_names.txt").read_text(encoding="utf-8").splitlines()
    assert sorted(described(name, thing) for name, thing in public_names().items()) == promised


def test_results_keep_their_attributes():
    project, quantities = examples.seven_events(), " ".join(QUANTITIES)
    plan = cpm.schedule(examples.row_nine())
    promised = [
        (project["1-2"], "id name duration arc"),
        (project["1-2"].duration, "least likely_from likely_to greatest cut"),
        (examples.cafe().links[0], "before after lag"),
        (cpm.analyze(project), "project alpha duration"),
        (cpm.analyze(project)["1-2"], f"{quantities} id name duration criticality proved least_float_found"),
        (plan, "project duration"),
        (plan["1-2"], f"{quantities} duration critical"),
        (cpm.membership(project), "points exact proved"),
        (cpm.criticality_degrees(project, "1-2"), "possibility necessity proved"),
        (classic.naive(project), "duration"),
        (classic.naive(project)["1-2"], quantities),
        (paper.algorithm_1(project, "2-3"), "critical assumption_holds conclusive steps"),
        (paper.algorithm_2(project, "2-3"), "latest_start added_float steps"),
        (
            paper.algorithm_2(project, "2-3").steps[0],
            "algorithm row event labels times durations added_float delta candidates why",
        ),
    ]
    assert [name for result, names in promised for name in names.split() if not hasattr(result, name)] == []
    assert list(cpm.Criticality) == ["necessarily", "possibly", "never", "undecided"]


def test_each_public_function_and_class_has_an_example():
    callables = {
        name: thing
        for name, thing in public_names().items()
        if inspect.isfunction(thing) or inspect.ismethod(thing) or inspect.isclass(thing)
    }
    assert [name for name, thing in callables.items() if ">>> " not in (thing.__doc__ or "")] == []
