"""Prints a Touchstone file's last point on 50 ohms, by scikit-rf, as rows of real and imaginary parts."""
import contextlib
import io
import json
import sys

import numpy

vars(numpy).update(complex=complex, float=float, int=int)
with contextlib.redirect_stdout(io.StringIO()):
    from skrf.io.touchstone import Touchstone
    from skrf.network import renormalize_s

file = Touchstone(sys.argv[1])
s = renormalize_s(file.get_sparameter_arrays()[1][-1:], float(file.resistance), 50)[0]
print(json.dumps([[value.real, value.imag] for value in s.flatten()]))
