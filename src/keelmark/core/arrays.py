"""The type of numpy array that the numerics use."""

from typing import Any

import numpy as np

Array = np.ndarray[Any, np.dtype[np.float64]]
