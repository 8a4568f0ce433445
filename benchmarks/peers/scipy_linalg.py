#!/usr/bin/python3
"""SciPy: expm or logm of one matrix, on one thread. The files are those of driver.hpp."""
import math
import os
import sys
import timeit

os.environ["OPENBLAS_NUM_THREADS"] = os.environ["OMP_NUM_THREADS"] = "1"

import numpy
import scipy.linalg

job, inputs, answers = sys.argv[1:]
function = {"expm": scipy.linalg.expm, "logm": scipy.linalg.logm}[job]
entries = numpy.fromfile(inputs)
matrix = entries.reshape(math.isqrt(entries.size), -1)
result = function(matrix).real
seconds = min(timeit.repeat(lambda: function(matrix), number=1, repeat=30))
numpy.append(1e9 * seconds, result).tofile(answers)
