"""Timing shared by the benchmarks. Rivals take turns, so that a busy machine slows them alike."""

import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
KEELMARK = [sys.executable, "-m", "keelmark"]


def seconds(work) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def in_turns(*rivals, rounds: int) -> list[float]:
    """The median seconds of each, after one round to warm up."""
    laps = [[seconds(rival) for rival in rivals] for _ in range(rounds + 1)][1:]
    return [statistics.median(times) for times in zip(*laps, strict=True)]


def run(*command) -> tuple[float, float]:
    """The seconds that a command takes, and the megabytes of its largest process."""
    start = time.perf_counter()
    process = subprocess.Popen([str(part) for part in command], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1, 3):
        raise SystemExit(f"{command} ended with {process.returncode}")
    return time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
