"""What the benchmark types. A new section needs one more line."""

EXAMPLE = "school"
"""The stem of the largest file in examples/."""

EDITS = {
    # section: the `data-field` of a text input, and values that are typed into it in turn
    "site": ("site.altitude", ("700", "850", "1000")),
    "building": ("building.length", ("40", "42", "44")),
    "floors": ("stacks.0.qk", ("3,5", "4", "4,5")),
    "snow": ("snow.return_period", ("75", "100", "50")),
    "wind": ("wind.height", ("12", "15", "20")),
    "temperature": ("temperature.t_indoor", ("18", "19", "21")),
    "seismic": ("seismic.values.SLV-q", ("2", "3", "3,9")),
    "combinations": ("combinations.cases.0.effect", ("100", "110", "120")),
    "takedown": ("members.0.shares.0.tributary", ("30", "33", "36")),
    "comparison": ("existing.design_year", ("1980", "1999", "2010")),
}
