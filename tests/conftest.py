import gc
import os
import re
import sys

# As the command does, and before NumPy is loaded: its idle threads would spin on the other workers' cores.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import pytest
from hypothesis import HealthCheck, Phase, settings

from graphstat import catalogue

pytest_plugins = ["browser"]

SOURCE = re.compile("bowen|evans|geisler|taleb")

os.environ["GRAPHSTAT_TRACEBACK"] = "1"

# Many tests start the command, and each would otherwise compile the whole package.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
sys.dont_write_bytecode = False

# Garbage is sought between tests, when most of it is dead, and seldom within one.
gc.set_threshold(1_000_000, 2)

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=20,
    phases=[Phase.generate],
    suppress_health_check=list(HealthCheck),
)
settings.register_profile("long", settings.get_profile("seeded"), derandomize=False, max_examples=600)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "seeded"))


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """The tests of one built-in, or of one source, go to one worker, which solves and draws it once for them all."""
    built_ins = set(catalogue.all_names())
    for item in items:
        name = item.callspec.params.get("name") if hasattr(item, "callspec") else None
        if "chromium" in item.fixturenames:
            # Scattered among the rest, each would start a browser of its own.
            item.add_marker(pytest.mark.xdist_group("browser"))
        elif source := SOURCE.search(item.name) or SOURCE.search(_text_in(item.function)):
            item.add_marker(pytest.mark.xdist_group(source[0]))
        elif isinstance(name, str) and name in built_ins:
            item.add_marker(pytest.mark.xdist_group(name))


def pytest_runtest_logfinish():
    """What outlives a test, as a solved built-in does, is kept for the whole run and need not be scanned again."""
    gc.collect()
    gc.freeze()


def _text_in(function):
    return " ".join(each for each in function.__code__.co_consts if isinstance(each, str))
