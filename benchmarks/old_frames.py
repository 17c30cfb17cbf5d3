"""A seeded inventory of frames from before 1984, described as little as an owner would."""

import csv
from pathlib import Path

import numpy as np

from configs.places import capitals

SEED = 1984


def write_old_frames(path: Path, count: int = 100, seed: int = SEED) -> None:
    """2 to 10 storeys, in the capitals of intermediate and high hazard. Everything else takes its default."""
    random = np.random.default_rng(seed)
    cities = sorted(place.dane_code for place in capitals() if max(place.aa, place.av) > 0.10)
    rows = []
    for number in range(1, count + 1):
        storeys = int(random.integers(2, 11))
        height = float(random.choice([2.8, 3.0, 3.2, 3.4]))
        rows.append(
            {
                "id": f"F-{number:03d}",
                "city": random.choice(cities),
                "soil": random.choice(["C", "D", "E"], p=[0.3, 0.5, 0.2]),
                "use_group": random.choice(["I", "II", "III", "IV"], p=[0.5, 0.15, 0.3, 0.05]),
                "structure": "rc_frame",
                "year_built": random.integers(1950, 1984),
                "storeys": storeys,
                "storey_height_m": height,
                "first_storey_height_m": round(height + float(random.choice([0, 0, 0.4, 0.8])), 1),
                "bays_x": random.integers(3, 7),
                "bays_y": random.integers(1 if storeys <= 3 else 2, 5),
                "bay_x_m": random.integers(7, 14) / 2,
                "bay_y_m": random.integers(7, 14) / 2,
                "floor_system": random.choice(["beams-and-slab", "ribbed"]),
            }
        )
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)
