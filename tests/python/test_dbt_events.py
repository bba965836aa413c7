"""Debug events are skipped only where nothing would read them."""

import io

import pytest
from dbt_common.events import event_manager_client
from dbt_common.events.base_types import EventLevel
from dbt_common.events.event_manager import EventManager
from dbt_common.events.functions import fire_event
from dbt_common.events.logger import LoggerConfig
from dbt_common.events.types import Note

from credit_spreads.dbt_events import skip_unread_events


@pytest.fixture
def manager(monkeypatch):
    monkeypatch.setattr(event_manager_client, "_EVENT_MANAGER", own := EventManager())
    return own


def fire_each_level():
    skip_unread_events()
    for level in (EventLevel.DEBUG, EventLevel.INFO, EventLevel.WARN):
        fire_event(Note(msg=f"at {level.value}"), level)


@pytest.mark.parametrize(("level", "kept"), [("debug", "debug info warn"), ("info", "info warn")])
def test_a_log_keeps_every_line_of_its_level(manager, level, kept):
    log = io.StringIO()
    manager.add_logger(LoggerConfig("log", level=EventLevel(level), output_stream=log))
    fire_each_level()
    assert [line.split()[-1] for line in log.getvalue().splitlines()] == kept.split()


def test_a_program_that_runs_dbt_still_hears_every_event(manager):
    heard = []
    manager.add_callback(lambda message: heard.append(message.info.level))
    fire_each_level()
    assert heard == ["debug", "info", "warn"]
