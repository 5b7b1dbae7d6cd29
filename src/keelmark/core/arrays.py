"""Pure numerics on floats and arrays, in SI units and radians: no files, no limits, no verdicts."""

from typing import Any

import numpy as np

Array = np.ndarray[Any, np.dtype[np.float64]]
