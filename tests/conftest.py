import gc
import os

import pytest
from hypothesis import HealthCheck, Phase, settings

from graphstat import catalogue

pytest_plugins = ["browser"]

os.environ["GRAPHSTAT_TRACEBACK"] = "1"

# The solved built-ins are kept for the whole run, and scanning their records again and again is slow.
gc.set_threshold(100_000, 20, 100)

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=40,
    phases=[Phase.generate],
    suppress_health_check=list(HealthCheck),
)
settings.register_profile("long", settings.get_profile("seeded"), derandomize=False, max_examples=600)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "seeded"))


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """The tests of one built-in go to one worker, which then solves and draws it once for them all."""
    built_ins = set(catalogue.all_names())
    for item in items:
        name = item.callspec.params.get("name") if hasattr(item, "callspec") else None
        if isinstance(name, str) and name in built_ins:
            item.add_marker(pytest.mark.xdist_group(name))
