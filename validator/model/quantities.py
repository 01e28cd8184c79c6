"""The types of input values. Each number is held in inches, pounds, psi, degrees or °F."""

from dataclasses import dataclass
from typing import Annotated, Literal

from pydantic import Field


@dataclass(frozen=True)
class Unit:
    """Marks a field with the unit that it is held in; `validator.units` knows how to show each."""

    name: str


_Positive = Annotated[float, Field(gt=0, allow_inf_nan=False)]
_NotNegative = Annotated[float, Field(ge=0, allow_inf_nan=False)]

Length = Annotated[_Positive, Unit("in")]
Thickness = Annotated[_Positive, Unit("in")]
Diameter = Annotated[_Positive, Unit("in")]
Clearance = Annotated[_NotNegative, Unit("in")]
Area = Annotated[_Positive, Unit("in2")]
Force = Annotated[_NotNegative, Unit("lb")]
Capacity = Annotated[_Positive, Unit("lb")]
ForcePerFoot = Annotated[_NotNegative, Unit("plf")]
Stress = Annotated[_Positive, Unit("psi")]
Modulus = Annotated[_Positive, Unit("psi")]
Angle = Annotated[float, Field(ge=0, le=90), Unit("deg")]
Temperature = Annotated[float, Field(allow_inf_nan=False), Unit("F")]
Moisture = Annotated[_NotNegative | Literal["dry", "wet"], Unit("%")]
Gravity = _Positive
Factor = _Positive
Count = Annotated[int, Field(ge=1)]
Flag = bool
Text = str
