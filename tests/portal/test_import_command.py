import argparse

import pytest

from audits.models import Source, TelemetryHour
from core.files import read
from market.models import RequirementOverride
from portal.cli import import_files
from rules.errors import InvalidInput
from tests.core.files.samples import text, utc
from tests.portal.uploads import HISTORIAN, REQUIREMENTS


@pytest.fixture
def run(world, tmp_path, capsys):
    def run(*arguments):
        """A tuple among the arguments is the lines of a file."""
        words = list(arguments)
        for n, lines in enumerate(arguments):
            if isinstance(lines, tuple):
                (path := tmp_path / f"{n}.csv").write_bytes(text(*lines))
                words[n] = str(path)
        import_files.add_arguments(parser := argparse.ArgumentParser())
        import_files.run(parser.parse_args(words))
        return capsys.readouterr().out

    return run


def test_a_dry_run_describes_the_file_and_saves_nothing(run):
    printed = run(REQUIREMENTS, "--dry-run")

    assert "Hourly requirements, 2 rows, 2026-05-09 00:00:00 EDT to 2026-05-09 02:00:00 EDT" in printed
    assert "nothing is saved" in printed
    assert not RequirementOverride.objects.exists()


def test_one_refused_file_keeps_all_of_them_out(run):
    with pytest.raises(InvalidInput, match=r"1\.csv was refused"):
        run(REQUIREMENTS, ("date,hour_ending,participant,load_mwh", "2026-04-20,1,Nobody,5"))

    assert not RequirementOverride.objects.exists()


def test_local_times_are_in_the_markets_zone(world, run):
    world.market.time_zone = "America/Chicago"
    world.market.save()

    run(REQUIREMENTS[:2])

    assert RequirementOverride.objects.get().start == utc("2026-05-09 05:00")


def test_a_historians_export_takes_the_same_options_as_on_the_page(run):
    options = (
        "--column time=Stamp --column setpoint_mw=U1.AGC.SP --column actual_mw=U1.NET "
        "--unit kW --flip-sign --time-zone America/Chicago --resource Millstream"
    )

    run(HISTORIAN, *options.split())

    hour = TelemetryHour.objects.get()
    assert (hour.start, hour.source) == (utc("2026-04-29 12:00"), Source.OFFICIAL)
    assert hour.readings.actual_mw.tolist() == [149.5, 150.25]


def test_a_template_is_printed(run):
    assert read(run("--template", "load_obligations").encode()).kind == "load_obligations"
