from importlib.util import find_spec

import pytest

from solvers.linear import builtin, opensees


@pytest.fixture(params=[builtin.solve, opensees.solve], ids=["builtin", "opensees"])
def solve(request):
    if request.param is opensees.solve and find_spec("openseespy") is None:
        pytest.skip("needs the opensees extra")
    return request.param
