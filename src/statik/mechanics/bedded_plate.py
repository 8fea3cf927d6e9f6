"""The endless thin plate on elastic bedding, evenly loaded on a circle.

Radii are in characteristic lengths L, deflections in q/c and moments in q·L².
"""

from dataclasses import dataclass

# The plate rises most within this distance beyond the load's rim.
_FIRST_WAVE = 7.0


@dataclass(frozen=True)
class Bowl:
    """`alpha` is the load's radius."""

    alpha: float
    poisson: float

    def deflection(self, xi: float) -> float:
        return float(xi < self.alpha) + self._wave(xi)[0].real

    def moments(self, xi: float) -> tuple[float, float]:
        """The radial and the tangential one; sagging is positive."""
        wave, slope = self._wave(xi)
        laplacian = -wave.imag
        across = slope.real / xi if xi else laplacian / 2
        along = laplacian - across
        return -(along + self.poisson * across), -(across + self.poisson * along)

    def crest(self) -> float:
        """Where the plate rises most."""
        from scipy.optimize import minimize_scalar

        bounds = (self.alpha, self.alpha + _FIRST_WAVE)
        return float(minimize_scalar(self.deflection, bounds=bounds, method="bounded").x)

    def _wave(self, xi: float) -> tuple[complex, complex]:
        """The homogeneous solution and its slope. The real parts are the plate's."""
        from scipy.special import kelvin

        _, _, be_slope_at_rim, ke_slope_at_rim = kelvin(self.alpha)
        be, ke, be_slope, ke_slope = kelvin(xi)
        if xi < self.alpha:
            factor = self.alpha * ke_slope_at_rim
            return complex(factor * be), complex(factor * be_slope)
        factor = self.alpha * be_slope_at_rim
        return complex(factor * ke), complex(factor * ke_slope)
