"""An import's pages show labels and words where a report keeps names and Python's own text."""

from imports.pages.wording import target_label, values_in_words


def test_a_dry_runs_values_are_told_in_words():
    values = {
        "name": "False",
        "deck_width_m": "7.5",
        "material": "timber",
        "simulated": "False",
        "extra": "{'nbi_position': None}",
    }
    assert values_in_words("bridges", values) == [
        ("Name", "False"),
        ("Deck width (m)", "7.5"),
        ("Material", "Timber"),
        ("Simulated", "No"),
    ]


def test_a_sensors_code_is_left_as_it_is():
    assert target_label("readings", "mc_1") == "mc_1"
