"""The codes that Riostra knows. A new one is a package and a line here."""

from configs.building import Building
from configs.messages import UnsupportedError, say
from solvers.model.structure import stated
from solvers.seismic.nsr10.code import Nsr10
from solvers.seismic.protocol import SeismicCode

CODES: dict[str, SeismicCode] = {"NSR-10": Nsr10()}


def code_of(building: Building) -> SeismicCode:
    name = stated(building.site.code)
    if name not in CODES:
        raise UnsupportedError(
            say("{code} is not supported. Riostra assesses by {known}.", code=name, known=", ".join(CODES))
        )
    return CODES[name]
