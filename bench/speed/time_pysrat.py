"""Reads histories as JSON, and prints the seconds that an installed pysrat takes to fit each."""

import json
import sys
import time

from pysrat.data.nhpp import NHPPData
from pysrat.nhpp import models

FAMILIES: list[str] = [
    "Exponential", "Gamma", "Pareto2", "TruncatedNormal", "LogNormal", "TruncatedLogistic", "LogLogistic",
    "TruncatedExtremeValueMax", "LogExtremeValueMax", "TruncatedExtremeValueMin", "LogExtremeValueMin",
]


def seconds_to_fit(counts: list[int]) -> float:
    data = NHPPData.from_intervals(intervals=[1.0] * len(counts), counts=counts)
    start = time.perf_counter()
    for family in FAMILIES:
        getattr(models, f"{family}NHPP")().fit(data)
    return time.perf_counter() - start


print(json.dumps([seconds_to_fit(history["faults"]) for history in json.load(sys.stdin)]))
