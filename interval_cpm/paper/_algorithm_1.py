"""Algorithm 1: could an activity be critical?"""

from functools import partial

from ._network import Arc, Network
from ._sheet import Row, Rows, Sheet

row = partial(Row, 1)


def possibly_critical(network: Network, activity: Arc, sheet: Sheet) -> Rows[bool]:
    """Phase 1: give the activity its best chance. Each `yield` names the paper's row just done."""
    time, label, duration = sheet.time, sheet.label, sheet.duration

    time[network.first_event], label[network.first_event] = 0, False
    yield row(1, network.first_event)
    for event in network.events_between(network.first_event, activity.end):
        for arc in network.arcs_into[event]:
            duration[arc] = arc.shortest
        yield row(4, event)
        time[event], label[event] = max(map(sheet.arrival, network.arcs_into[event])), False
        yield row(6, event)

    # Rows 8-17: the activity is long and its rivals are short. Is it the last to arrive?
    for arc in network.arcs_into[activity.end]:
        duration[arc] = arc.longest if arc is activity else arc.shortest
    yield row(13, activity.end)
    time[activity.end], label[activity.end] = max(map(sheet.arrival, network.arcs_into[activity.end])), False
    yield row(14, activity.end)
    if sheet.arrival(activity) != time[activity.end]:
        yield row(16, activity.end)
        return False
    return (yield from help_the_activity(network, activity, sheet))


def help_the_activity(network: Network, activity: Arc, sheet: Sheet) -> Rows[bool]:
    """Phase 2. An event is labelled True when a longest path to it runs through the activity."""
    time, label, duration = sheet.time, sheet.label, sheet.duration

    label[activity.end] = True
    yield row(18, activity.end)
    for event in network.events_after(activity.end):
        arcs = network.arcs_into[event]
        for arc in arcs:  # Rows 20-26: lengthen the activity's paths, and shorten all others.
            duration[arc] = arc.longest if label[arc.start] else arc.shortest
        yield row(20, event)
        time[event] = max(map(sheet.arrival, arcs))
        yield row(27, event)
        # Rows 28-32: a tie is enough for the activity.
        label[event] = any(label[arc.start] for arc in arcs if sheet.arrival(arc) == time[event])
        yield row(28, event)
    yield row(34, network.last_event)
    return label[network.last_event]
