import subprocess
import sys

import numpy as np

from rules.compiled import compiled
from rules.isone.scoring import score_hour
from rules.scoring import Capability, MonitoringParameters
from rules.telemetry import Trace
from tests.rules.traces import NOON


def test_importing_the_rules_does_not_load_numba():
    modules = "rules.isone.scoring, rules.isone.diagnosis, rules.isone.dispatch, rules.simulation"
    subprocess.run(
        [sys.executable, "-c", f"import sys, {modules}; sys.exit('numba' in sys.modules)"], check=True
    )


def test_a_loop_still_runs_when_it_cannot_be_cached():
    # A function with no source file has nowhere to keep a cache.
    assert compiled(eval("lambda value: 2 * value"))(21) == 42


def test_read_only_and_strided_arrays_can_be_scored():
    level_mw, always = np.broadcast_to(150.0, 900), np.ones(1800, bool)[::2]
    trace = Trace(NOON, level_mw, level_mw + 5, always, always)
    # Perfect output starts at 155 MW, so the envelope only closes in after its hold.
    assert 0.85 < score_hour(trace, Capability(10, 200, 100), MonitoringParameters()).score < 0.86
