"""Riostra against independent programs on seeded cases: python -m benchmarks.agreement [solvers | sections]."""

import argparse
from collections import Counter, defaultdict

from tests.support.random_buildings import features, random_building
from tests.verification import section_oracle, solver_differences

BUILDING_SEEDS = range(100)
SECTION_SEEDS = {section_oracle.random_column: range(100, 160), section_oracle.random_wall: range(100, 112)}


def solvers() -> bool:
    buildings = {seed: random_building(seed) for seed in BUILDING_SEEDS}
    found = {seed: solver_differences.differences(building) for seed, building in buildings.items()}
    for quantity in found[BUILDING_SEEDS[0]]:
        worst, seed = max((row[quantity], seed) for seed, row in found.items())
        print(f"{quantity:<24}{100 * worst:10.6f} %   seed {seed}")
    tally = Counter(name for building in buildings.values() for name in features(building))
    print(", ".join(f"{name}: {number}" for name, number in sorted(tally.items())))
    limit = solver_differences.TOLERANCE
    agreeing = sum(all(value <= limit for value in row.values()) for row in found.values())
    print(f"{agreeing} of {len(found)} buildings agree with OpenSees within {100 * limit:g} %")
    return agreeing == len(found)


def sections() -> bool:
    found = defaultdict(list)
    for member, seeds in SECTION_SEEDS.items():
        for seed in seeds:
            for kind, values in section_oracle.errors(seed, member, points=6).items():
                found[f"{member.__name__.removeprefix('random_')}, {kind}"] += values
    for kind, values in found.items():
        print(f"{kind:<40}{len(values):4} loads {100 * min(values):+6.2f} to {100 * max(values):+5.2f} %")
    limit = section_oracle.TOLERANCE
    agreeing = [abs(value) <= limit for values in found.values() for value in values]
    print(
        f"{sum(agreeing)} of {len(agreeing)} strengths agree with concreteproperties within {100 * limit:g} %"
    )
    return all(agreeing)


if __name__ == "__main__":
    runs = {"solvers": solvers, "sections": sections}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", nargs="?", choices=runs, default="solvers")
    raise SystemExit(not runs[parser.parse_args().part]())
