"""A drop-in for scipy.special.hyp1f1, through JPype. Run it to check it, or with --time to race SciPy."""
import os
import sys
import timeit
from pathlib import Path

import jpype
import numpy as np

JAR = os.environ.get("CREDITKERNEL_JAR", Path(__file__).resolve().parents[2] / "cli/target/creditkernel.jar")
if not jpype.isJVMStarted():
    # Debian's JPype does not find its own jar. Elsewhere, the second path is ignored.
    jpype.startJVM("--add-modules=jdk.incubator.vector", classpath=[str(JAR), "/usr/share/java/org.jpype.jar"])
Kummer = jpype.JClass("org.creditkernel.special.Kummer")


def hyp1f1(a, b, z):
    """M(a, b, z), broadcast as NumPy does. One (a, b) with many z is the fastest case."""
    shape = np.broadcast(a, b, z).shape

    def doubles(x):
        return jpype.JArray(jpype.JDouble)(np.broadcast_to(x, shape).astype(float, casting="same_kind").ravel())

    # Use the calls that return an array: Java cannot write into NumPy's.
    if np.ndim(a) == np.ndim(b) == 0 and a > 0 and b > a + 1 and b <= Kummer.MAX_PARAMETER and np.all(np.less(z, 0)):
        values = Kummer.of(float(a), float(b)).m(doubles(z))
    else:
        values = Kummer.m(doubles(a), doubles(b), doubles(z))
    return np.array(values).reshape(shape)[()]


def race():
    """Whole calls, with all copying timed."""
    from scipy import special

    random = np.random.default_rng(1)

    def spread(low, high, count):
        return np.exp(random.uniform(np.log(low), np.log(high), count))

    bonds = [(a, a + 2 + spread(0.3, 5000, 1)[0], -spread(0.01, 5000, 924)) for a in spread(0.02, 4, 40)]
    small = [random.uniform(-1, 1, (3, 2000)) * [[10], [10], [50]]]
    for name, calls in ("A new (a, b) for every 924 z", bonds), ("Arrays, small region", small):
        ours, theirs = (
            min(timeit.repeat(lambda: [f(*call) for call in calls], number=1, repeat=repeat))
            for f, repeat in ((hyp1f1, 2000), (special.hyp1f1, 20))
        )
        count = sum(len(call[2]) for call in calls)
        print(f"{name}: {ours / count * 1e9:.0f} ns a value, {theirs / ours:.1f} times as fast as SciPy")


if __name__ == "__main__":
    print(jpype.JClass("org.creditkernel.simd.Backend").name())
    z = -np.geomspace(0.01, 500, 12).reshape(3, 4)
    np.testing.assert_allclose(hyp1f1(1, 3, z[1:]), 2 * (np.expm1(z[1:]) - z[1:]) / z[1:] ** 2, rtol=1e-14)
    np.testing.assert_allclose(hyp1f1([[1], [2], [3]], [[1], [2], [3]], z), np.exp(z), rtol=1e-14)
    print(hyp1f1(0.5, 1.5, -1000))
    if "--time" in sys.argv:
        race()
