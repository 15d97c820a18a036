"""What `setup`, `backup` and `restore` refuse. test_production.py and test_backups.py test their work."""

import pytest

from core.models import Market
from portal.cli import setup
from portal.operations import backups
from rules.errors import Conflict, InvalidInput


def test_production_makes_up_no_password_for_its_first_administrator(transactional_db, settings, monkeypatch):
    settings.PRODUCTION = True
    monkeypatch.delenv(setup.PASSWORD_VARIABLE, raising=False)

    with pytest.raises(InvalidInput, match=setup.PASSWORD_VARIABLE):
        setup.run(None)

    assert not Market.objects.exists()


def test_a_backup_overwrites_no_file_and_a_restore_no_portal(db, tmp_path):
    file = tmp_path / "portal.backup"
    backups.back_up(file)

    with pytest.raises(Conflict, match="exists already"):
        backups.back_up(file)
    with pytest.raises(Conflict, match="not empty"):
        backups.restore(file)
    assert list(tmp_path.iterdir()) == [file]


def test_a_path_that_cannot_be_used_is_named_with_the_cause(db, tmp_path):
    (tmp_path / "offers.csv").write_text("resource,date\n")

    with pytest.raises(InvalidInput, match="cannot be written: No such file"):
        backups.back_up(tmp_path / "absent/portal.backup")
    with pytest.raises(InvalidInput, match="cannot be read: No such file"):
        backups.restore(tmp_path / "absent")
    with pytest.raises(InvalidInput, match=r"offers\.csv is not a \w+ backup"):
        backups.restore(tmp_path / "offers.csv")
