from playwright.sync_api import expect

from tests.plot.figures import spans

from .lab import IMPORTS


def test_the_playground_the_comparison_and_the_alpha_view_follow_their_controls(lab):
    lab.open(
        [
            IMPORTS,
            "widgets.playground(examples.two_rivals(), 'B', 'total_float')",
            "widgets.comparison(examples.seven_events(), '1-2')",
            "widgets.alpha_view(examples.kinked())",
        ]
    )
    lab.run_all()
    playground, comparison, alpha_view = map(lab.widget, range(3))

    playground.drag("A", 1.05)
    playground.step("B", -2)
    playground.expect_text("You have found both bounds")
    playground.expect_plot("Range", "now 3")
    assert spans(playground.trace("Schedule", "float")) == [(2, 5)]

    comparison.choose("Activity", "2-3")
    comparison.step("Samples", 1)
    comparison.expect_plot("Ranges", "300 samples")
    assert spans(comparison.trace("Ranges", "impossible")) == [(2, 5), (16, 19)]

    alpha_view.drag("α", -0.05)
    expect(alpha_view.number("project duration")).to_have_text("[3, 8]")
    assert spans(alpha_view.trace("Result", "α-cut")) == [(3, 8)]
    lab.assert_no_errors()


def test_figures_follow_the_page_and_names_stay_text(lab):
    odd = "odd = Project.from_tasks({name: {'duration': (1, 2)} for name in ('<b>x</b>', '$a$')})"
    lab.open([IMPORTS, odd, "widgets.playground(odd)", "widgets.explorer(examples.random_plan(60), 'T55')"])
    lab.run_all()
    widget = lab.widget()
    for name in ("<b>x</b>", "$a$"):
        widget.expect_plot("Network", name)
        widget.expect_plot("Schedule", name)
        expect(widget.root.locator(".widget-label", has_text=name)).to_have_text(name)

    for width in (600, 1000):
        lab.set_cell_width(width)
        assert abs(widget.plot("Schedule").locator(".main-svg").first.bounding_box()["width"] - width) < 20

    long_chart = lab.widget(1).plot("Gantt chart")
    long_chart.scroll_into_view_if_needed()
    expect(long_chart.get_by_text("▸ T55")).to_be_in_viewport()
    expect(long_chart.locator(".icpm-plot-header").get_by_text("latest start", exact=True)).to_be_in_viewport()

    label = widget.plot("Schedule").locator(".xtick text").first
    expect(label).to_have_css("fill", "rgba(0, 0, 0, 0.87)")
    lab.set_dark()
    expect(label).to_have_css("fill", "rgba(255, 255, 255, 0.87)")
