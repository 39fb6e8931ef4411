"""A small wall for tests to vary, and what `check` derives from it."""
MESH = {"ratio": "1 %", "fy": 400}
STRONG = {"concrete": {"fc": 150, "Ec": 1e5}, "horizontal_steel": {"ratio": "10 %", "fy": 2000},
          "vertical_steel": {"ratio": "10 %", "fy": 2000}}


def wall(panel=None, **parts):
    return {"wall": {
        "panel": {"length": 2000, "height": 1000, "thickness": 100, "concrete": {"fc": 30},
                  "horizontal_steel": MESH, "vertical_steel": MESH, **(panel or {})},
        "joints": {"base": {"area": 400, "fy": 400, "hardening": 0}},
        "loading": {"axial_load": 2e5, "drift": 0.01}, **parts}}


def derived(bracewall, model, part, name):
    values = bracewall.json("check", bracewall.write(model))["derived"]
    return next(item["value"] for item in values if (item["part"], item["name"]) == (part, name))
