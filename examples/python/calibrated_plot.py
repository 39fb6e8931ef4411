"""From a model to a calibrated plot. It writes calibrated.png and the folder calibrated/ here.

The data are synthetic: see examples/calibration/study.yaml.
"""
import bracewall

folder = bracewall.examples / "calibration"

first = bracewall.run(folder / "light.yaml")
formulas = bracewall.strength(folder / "light.yaml")
print(f"As drawn: {first.peak_load / 1000:.0f} kN in {first.failure_mode};",
      f"by {formulas['governing']}, {formulas['strength'] / 1000:.0f} kN")

fit = bracewall.calibrate({"format": 1, "study": {
    "tests": [{"model": folder / f"{name}.yaml", "data": folder / f"{name}.csv"}
              for name in ("light", "heavy")],
    "parameters": {"wall.joints.base.friction": {"min": 0.4, "max": 1.4},
                   "wall.joints.base.dowel": {"min": 0.4, "max": 2.0},
                   "wall.joints.base.dowel_slip": {"min": "1 mm", "max": "5 mm"}},
    "starts": 1}}, output="calibrated")
print(fit)

fitted = bracewall.run("calibrated/light.yaml")
print(f"Calibrated: {fitted.peak_load / 1000:.0f} kN")
fit.plot().savefig("calibrated.png", dpi=120)
