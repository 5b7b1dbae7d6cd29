"""The compiled search through every position and lesser extent of a breach."""

import math
from typing import Any

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.compiling import compiled

SAME_DEPTH = 1e-6


@compiled
def sweep(depths: Array, rooms: Any, keys: Any, last_i: Any, last_j: Any, most: int) -> Any:
    """Each distinct set of rooms that a box opens, as rows of yes or no. It stops at `most` sets.

    For the ray (i, j), `rooms[i, j]` lists the rooms within reach, ending with -1, and `depths[i, j]` their depths. A
    box that starts at that ray may go on to `last_i[i]` and `last_j[j]`, and to any depth. `keys` has a random number
    for each room, by whose sum a set is known again.
    """
    count, columns, number = 0, depths.shape[1], len(keys)
    found, seen = np.zeros((most, number), np.bool_), np.zeros(4 * most + 1, np.int64)
    # For the rays from i on, the rooms that each column meets and their least depths.
    strip, listed, sizes = (
        np.empty((columns, number)),
        np.empty((columns, number), np.int64),
        np.empty(columns, np.int64),
    )
    least, order = np.full(number, math.inf), np.empty(number, np.int64)
    for i in range(len(depths)):
        strip.fill(math.inf)
        sizes.fill(0)
        for end_i in range(i, last_i[i] + 1):
            changed = False
            for j in range(columns):
                for place in range(depths.shape[2]):
                    room = rooms[end_i, j, place]
                    if room >= 0 and depths[end_i, j, place] < strip[j, room] - SAME_DEPTH / 2:
                        if strip[j, room] == math.inf:
                            listed[j, sizes[j]], sizes[j] = room, sizes[j] + 1
                        strip[j, room], changed = depths[end_i, j, place], True
            for j in range(columns if changed else 0):
                size = 0
                for end_j in range(j, last_j[j] + 1):
                    changed = False
                    for place in range(sizes[end_j]):
                        room = listed[end_j, place]
                        if strip[end_j, room] < least[room] - SAME_DEPTH / 2:
                            at = 0
                            while at < size and order[at] != room:
                                at += 1
                            size, least[room], changed = max(size, at + 1), strip[end_j, room], True
                            while at and least[order[at - 1]] > least[room]:
                                order[at], at = order[at - 1], at - 1
                            order[at] = room
                    key = 0
                    for at in range(size if changed else 0):
                        room = order[at]
                        key += keys[room]
                        if at + 1 < size and least[order[at + 1]] < least[room] + SAME_DEPTH:
                            continue
                        slot = key % len(seen)
                        while seen[slot] and seen[slot] != key:
                            slot = (slot + 1) % len(seen)
                        if not seen[slot]:
                            seen[slot] = key
                            for opened in range(at + 1):
                                found[count, order[opened]] = True
                            count += 1
                            if count == most:
                                return found
                for at in range(size):
                    least[order[at]] = math.inf
    return found[:count]
