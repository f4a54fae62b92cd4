"""Times pandas on a file, and prints what ReadingBenchmark prints."""
import sys
import time

import pandas

start = time.perf_counter()
bars = pandas.read_csv(sys.argv[1], parse_dates=["time"])
millis = (time.perf_counter() - start) * 1000
cents = int((bars["close"] * 100).round().sum())
print(f"{millis:.0f} {len(bars)}/{cents}/{int(bars['time'].iloc[-1].timestamp())}")
