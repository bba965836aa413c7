"""Spares dbt from formatting debug lines that no log keeps: a twelfth of a small build."""

from typing import Any

from dbt_common.events.base_types import BaseEvent, EventLevel
from dbt_common.events.event_manager import EventManager
from dbt_common.events.event_manager_client import ctx_set_event_manager, get_event_manager


class _ReadEventsOnly(EventManager):
    def fire_event(
        self, e: BaseEvent, level: EventLevel | None = None, *args: Any, **kwargs: Any
    ) -> None:
        if (level or e.level_tag()) != EventLevel.DEBUG or self._has_debug_reader():
            super().fire_event(e, level, *args, **kwargs)

    def _has_debug_reader(self) -> bool:
        """A program that runs dbt may add callbacks. dbt's own look only for warnings."""
        return any(logger.level == EventLevel.DEBUG for logger in self.loggers) or any(
            not str(getattr(callback, "__module__", "")).startswith("dbt.")
            for callback in self.callbacks
        )


def skip_unread_events() -> None:
    if type(current := get_event_manager()) is EventManager:
        manager = _ReadEventsOnly()
        vars(manager).update(vars(current))
        ctx_set_event_manager(manager)
