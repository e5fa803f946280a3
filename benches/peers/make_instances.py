#!/usr/bin/env python3
"""Write the benchmark instances: make_instances.py OUT_DIR [SEED] [NAME...]. Standard library only."""
from __future__ import annotations

import heapq
import json
import os
import random
import sys
from pathlib import Path

Edge = tuple[int, int, int]


def shortest_path(edges: list[Edge], source: int, target: int) -> list[int]:
    arcs: dict[int, list[tuple[int, int]]] = {}
    for u, v, w in edges:
        arcs.setdefault(u, []).append((v, w))
        arcs.setdefault(v, []).append((u, w))
    parent: dict[int, int] = {}
    heap = [(0, source, source)]
    while target not in parent:
        d, u, before = heapq.heappop(heap)
        if u not in parent:
            parent[u] = before
            for v, w in arcs[u]:
                if v not in parent:
                    heapq.heappush(heap, (d + w, v, u))
    path = [target]
    while path[-1] != source:
        path.append(parent[path[-1]])
    return path[::-1]


def document(edges: list[Edge], path: list[int], homes: list[int], xy: dict | None = None) -> dict:
    names = sorted({v for e in edges for v in e[:2]})
    return {
        "baton": 1,
        "vertices": [{"id": str(v), **({"x": xy[v][0], "y": xy[v][1]} if xy else {})} for v in names],
        "edges": [{"from": str(u), "to": str(v), "weight": w} for u, v, w in edges],
        "path": [str(v) for v in path],
        "agents": [{"id": f"q{i + 1}", "at": str(v)} for i, v in enumerate(homes)],
    }


def chicago(rng: random.Random, k: int) -> dict:
    """The Chicago regional road network, in hundredths of a mile, crossed from south to north."""
    def rows(name: str) -> list[list[str]]:
        lines = (Path(os.environ["BATON_SHARED"]) / "networks" / name).read_text().splitlines()
        return [r for r in map(str.split, lines) if r and r[0].isdigit()]

    lightest: dict[tuple[int, int], int] = {}
    for r in rows("ChicagoRegional_net.tntp"):
        u, v = sorted((int(r[0]), int(r[1])))
        lightest[u, v] = min(lightest.get((u, v), 10**9), round(float(r[3]) * 100))
    edges = [(u, v, w) for (u, v), w in lightest.items()]
    xy = {int(r[0]): (float(r[1]), -float(r[2])) for r in rows("ChicagoRegional_node.tntp")}
    by_y = sorted({v for e in edges for v in e[:2]}, key=lambda v: (xy[v][1], v))
    return document(edges, shortest_path(edges, by_y[-300], by_y[300]), rng.sample(by_y, k), xy)


def grid(rng: random.Random, side: int, k: int) -> dict:
    """A street grid with blocks of 50 to 150 m, crossed from corner to corner."""
    n = side * side
    edges = [(v, v + 1, rng.randint(50, 150)) for v in range(n) if (v + 1) % side]
    edges += [(v, v + side, rng.randint(50, 150)) for v in range(n - side)]
    xy = {v: (v % side * 100, v // side * 100) for v in range(n)}
    return document(edges, shortest_path(edges, 0, n - 1), [0, *rng.sample(range(1, n), k - 1)], xy)


def depots(rng: random.Random, k: int) -> dict:
    """Each agent has links to three places anywhere on the path, which makes exact search hard."""
    edges = [(i, i + 1, rng.randint(40, 160)) for i in range(k)]
    for home in range(k + 1, 2 * k + 1):
        edges += [(home, v, rng.randint(30, 200)) for v in rng.sample(range(k + 1), 3)]
    return document(edges, list(range(k + 1)), list(range(k + 1, 2 * k + 1)))


RECIPES = {
    "chicago-200": lambda rng: chicago(rng, 200),
    "chicago-2000": lambda rng: chicago(rng, 2000),
    "grid-100k": lambda rng: grid(rng, 316, 1000),
    "grid-1m": lambda rng: grid(rng, 1000, 10000),
    "depots-20": lambda rng: depots(rng, 20),
    "depots-30": lambda rng: depots(rng, 30),
    "depots-60": lambda rng: depots(rng, 60),
}

if __name__ == "__main__":
    out, seed = Path(sys.argv[1]), sys.argv[2] if sys.argv[2:] else "1"
    out.mkdir(parents=True, exist_ok=True)
    for name in sys.argv[3:] or RECIPES:
        (out / f"{name}.json").write_text(json.dumps(RECIPES[name](random.Random(f"{name}/{seed}"))))
