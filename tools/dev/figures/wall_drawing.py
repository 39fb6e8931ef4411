#!/usr/bin/python3
"""Draws docs/images/wall-drawing.svg, which names the dimensions, joints and signs of a wall file.

    /usr/bin/python3 tools/dev/figures/wall_drawing.py [--images FOLDER]
"""
import argparse
from pathlib import Path

from drafting import Sheet

ROOT = Path(__file__).resolve().parents[3]


def origin(sheet: Sheet, x: float, y: float, length: float = 50) -> None:
    sheet.arrow((x, y), (x + length, y), "load")
    sheet.arrow((x, y), (x, y - length), "load")
    sheet.dot("head", x, y)
    sheet.text(x + length - 4, y - 8, "x", "key load")
    sheet.text(x + 12, y - length + 8, "y", "key load")


def framed_wall(sheet: Sheet) -> None:
    sheet.box("ground", 170, 400, 740, 418)
    sheet.box("frame", 190, 84, 720, 400)
    for bay, left in enumerate((220, 470), 1):
        for storey, top in enumerate((264, 114), 1):
            sheet.box("panel", left, top, left + 220, top + (136 if storey == 1 else 124))
            sheet.text(left + 8, top + 17, f"storey {storey}, bay {bay}", "note", "start")
    for left in (190, 440, 690):
        sheet.line("thin", (left + 30, 84), (left + 30, 400))
        sheet.line("thin", (left, 84), (left, 400))
        sheet.arrow((left + 15, 48), (left + 15, 84))
        sheet.arrow((left + 15, 215), (left + 15, 251))
    sheet.text(467, 64, "loading.axial_load", "key load", "start")
    sheet.text(183, 228, "loading.floor_load", "key load", "end")
    sheet.text(330, 256, "floor_beams")
    sheet.line("axis", (190, 99), (305, 99))
    sheet.line("axis", (355, 99), (720, 99))
    sheet.text(330, 104, "beam")
    sheet.text(209, 165, "columns", upright=True)
    sheet.text(330, 185, "panel")
    sheet.arrow((100, 99), (190, 99))
    sheet.text(175, 89, "lateral load", "load", "end")
    sheet.notes(180, 120, "“The top” is the", "axis of the beam.", anchor="end")

    for top, bottom, key in ((84, 114, "beam.depth"), (238, 264, "floor_beams.depth"),
                             (264, 400, "panel.height")):
        sheet.up(top, bottom, 748, 723)
        sheet.text(757, (top + bottom) / 2 + 4, key, anchor="start")
    sheet.up(114, 238, 748, 723)
    sheet.notes(757, 172, "Each storey may", "have its own height.", anchor="start")
    sheet.across(220, 440, 444, 421, "panel.length")
    sheet.across(690, 720, 444, 421)
    sheet.text(730, 448, "columns.depth", anchor="start")
    origin(sheet, 220, 400)
    sheet.text(180, 295, "storeys: 2", anchor="end")
    sheet.text(180, 312, "bays: 2", anchor="end")
    sheet.notes(180, 356, "x and y start at the lower", "left corner of the panel.", anchor="end")

    sheet.box("void", 550, 306, 635, 360)
    sheet.text(592, 337, "openings")
    sheet.across(470, 550, 382, 382, "x")
    sheet.across(550, 635, 382, 363, "length")
    sheet.up(306, 360, 666, 638, "height")
    sheet.up(360, 400, 666, 666, "y")
    sheet.notes(565, 434, "An opening's x and y start at the", "corner of its own panel.")


def joints(sheet: Sheet) -> None:
    sheet.box("ground", 40, 270, 500, 288)
    sheet.box("frame", 60, 50, 480, 270)
    sheet.box("panel", 96, 80, 444, 270)
    for start, end in (((100, 270), (440, 270)), ((100, 80), (440, 80)), ((96, 84), (96, 266)),
                       ((270, 84), (270, 266)), ((444, 84), (444, 266)), ((60, 270), (92, 270)),
                       ((448, 270), (480, 270))):
        sheet.line("joint", start, end)
    sheet.text(357, 262, "base", "key joint")
    sheet.text(357, 98, "top", "key joint")
    sheet.text(277, 200, "between", "key joint", "start")
    for x, anchor, side in ((103, "start", "left"), (437, "end", "right")):
        sheet.text(x, 135, "sides", "key joint", anchor)
        sheet.text(x, 151, f"({side})", anchor=anchor)
    for x, side in ((76, "left"), (464, "right")):
        sheet.leader((x, 270), (x, 300))
        sheet.text(x, 314, "column_feet", "key joint")
        sheet.text(x, 330, f"({side}_foot)")
    sheet.text(270, 314, "panel.pieces: 2")
    sheet.notes(270, 352, "A gauge (ring) names its joint as in the brackets. Its position",
                "runs from the joint's left or lower end.")
    sheet.across(96, 210, 246, 266, "position")
    sheet.dot("void", 210, 270, 5)
    sheet.up(180, 270, 512, 484)
    sheet.line("thin", (444, 180), (484, 180))
    sheet.text(506, 222, "position", upright=True)
    sheet.dot("void", 444, 180, 5)


def shear_keys(sheet: Sheet) -> None:
    tops = (100, 160, 220)
    left, right = [(80, 80)], [(100, 80)]
    for top in tops:
        left += [(80, top), (68, top + 6), (68, top + 30), (80, top + 36)]
        right += [(100, top), (112, top + 6), (112, top + 30), (100, top + 36)]
    sheet.box("panel", 30, 80, 150, 276)
    sheet.line("mortar", *left, (80, 276), (100, 276), *reversed(right), closed=True)
    sheet.box("panel", 190, 80, 260, 276)
    for top in tops:
        sheet.box("mortar", 202, top, 248, top + 36)
    sheet.across(202, 248, 68, 98)
    sheet.text(225, 58, "keys.width")
    sheet.up(160, 196, 276, 250)
    sheet.text(296, 178, "keys.length", upright=True)
    sheet.notes(90, 294, "elevation")
    sheet.notes(225, 294, "the joint's face")
    sheet.text(160, 322, "keys.count: 3")
    sheet.notes(160, 352, "The area in shear is", "count × length × width.")


def bare_wall(sheet: Sheet) -> None:
    sheet.box("ground", 110, 370, 450, 388)
    sheet.line("panel", (130, 150), (430, 150), (430, 344), (380, 344), (380, 370), (180, 370),
               (180, 344), (130, 344), closed=True)
    sheet.box("frame", 130, 150, 166, 344)
    sheet.box("frame", 394, 150, 430, 344)
    sheet.text(152, 200, "edges", upright=True)
    sheet.text(416, 200, "edges", upright=True)
    sheet.line("ground", (120, 150), (120, 128), (268, 128), (268, 60), (292, 60), (292, 128),
               (440, 128), (440, 150), closed=True)
    sheet.notes(196, 120, "rigid loading beam")
    sheet.arrow((150, 72), (268, 72))
    sheet.text(205, 63, "lateral load", "load")
    sheet.up(72, 370, 44, 106, "loading.height")
    sheet.line("thin", (106, 72), (146, 72))
    sheet.up(150, 370, 84, 106, "panel.height")
    sheet.up(100, 370, 520, 454, "loading.displacement_height")
    sheet.line("thin", (296, 100), (454, 100))
    sheet.dot("void", 280, 100, 5)
    sheet.leader((430, 150), (446, 168))
    sheet.notes(436, 182, "“the top”", anchor="start")

    sheet.line("steel", (240, 128), (240, 384))
    sheet.text(232, 205, "tendons", upright=True)
    sheet.line("sleeve", (340, 240), (340, 369))
    sheet.line("steel", (340, 150), (340, 384))
    sheet.text(298, 205, "through_bars", upright=True)
    sheet.leader((340, 205), (304, 205))
    sheet.up(240, 370, 368, 346, "debonded_length")
    sheet.across(130, 240, 414, 391, "position")
    sheet.across(130, 340, 440, 418, "position")
    sheet.line("thin", (340, 391), (340, 418))
    sheet.across(380, 430, 414, 391)
    sheet.text(405, 434, "slits.length")
    sheet.up(344, 370, 464, 434)
    sheet.text(486, 370, "slits.height", anchor="start", upright=True)
    sheet.notes(280, 464, "Both heights are “the top” unless they are given. A position is an x.")


def member_section(sheet: Sheet, left: float, top: float) -> None:
    """A square of 70 pixels with eight bars."""
    sheet.box("frame", left, top, left + 70, top + 70)
    for x in (14, 35, 56):
        for y in (14, 35, 56):
            if (x, y) != (35, 35):
                sheet.dot("steel", left + x, top + y)


def sections(sheet: Sheet) -> None:
    sheet.notes(16, 50, "columns, in plan", anchor="start")
    sheet.box("panel", 120, 109, 180, 131)
    member_section(sheet, 50, 85)
    sheet.across(50, 120, 74, 82, "depth")
    sheet.up(85, 155, 36, 47, "width")
    sheet.across(50, 64, 168, 143)
    sheet.text(72, 172, "cover", anchor="start")
    sheet.notes(205, 50, "beams, in section", anchor="start")
    sheet.box("panel", 254, 155, 276, 185)
    member_section(sheet, 230, 85)
    sheet.across(230, 300, 74, 82, "width")
    sheet.up(85, 155, 216, 227, "depth")
    sheet.up(141, 155, 310, 289)
    sheet.text(328, 148, "cover", upright=True)

    sheet.notes(16, 215, "panel.edges, in plan", anchor="start")
    sheet.box("panel", 50, 261, 280, 283)
    for left in (50, 230):
        sheet.box("frame", left, 250, left + 50, 294)
    sheet.across(50, 100, 239, 247, "depth")
    sheet.up(250, 294, 36, 47, "width")
    sheet.up(261, 283, 165, 165)
    sheet.line("thin", (165, 261), (165, 246))
    sheet.text(174, 241, "panel.thickness")
    sheet.across(50, 280, 318, 297, "panel.length")

    sheet.notes(16, 356, "wing_walls, in plan", anchor="start")
    sheet.box("panel", 40, 394, 300, 416)
    member_section(sheet, 125, 370)
    sheet.across(40, 125, 458, 443, "left")
    sheet.across(195, 300, 458, 443, "right")
    for x in (40, 300):
        sheet.line("thin", (x, 419), (x, 443))
    sheet.arrow((40, 382), (85, 382))
    sheet.line("thin", (40, 376), (40, 391))
    sheet.text(95, 386, "x", "key load")


def signs(sheet: Sheet) -> None:
    sheet.box("ground", 70, 200, 250, 210)
    sheet.line("panel", (90, 200), (120, 100), (240, 100), (210, 200), closed=True)
    sheet.box("ghost", 90, 100, 210, 200)
    sheet.arrow((30, 100), (88, 100))
    sheet.text(16, 90, "lateral load", "load", "start")
    sheet.arrow((165, 60), (165, 100))
    sheet.text(157, 62, "axial load", "load", "end")
    sheet.across(210, 240, 86, 97)
    sheet.notes(225, 74, "displacement")
    sheet.up(100, 200, 270, 253, "height", "note")
    sheet.notes(160, 232, "drift = displacement / height,", "to “the top” or displacement_height")

    sheet.box("frame", 330, 150, 440, 200)
    sheet.box("panel", 355, 100, 465, 150)
    sheet.line("joint", (355, 150), (440, 150))
    sheet.arrow((385, 128), (440, 128))
    sheet.across(330, 355, 86, 147)
    sheet.text(342, 76, "slip")
    sheet.notes(392, 232, "On a horizontal joint, the", "upper face moves right.")

    sheet.box("frame", 540, 80, 590, 175)
    sheet.box("panel", 590, 105, 640, 200)
    sheet.line("joint", (590, 105), (590, 175))
    sheet.arrow((614, 125), (614, 180))
    sheet.up(80, 105, 654, 593)
    sheet.text(654, 70, "slip")
    sheet.notes(597, 232, "On a vertical joint, the right-", "hand face moves down. A positive",
                "load mostly gives negative slip.")

    sheet.box("frame", 715, 160, 815, 200)
    sheet.box("panel", 715, 90, 815, 138)
    for y in (138, 160):
        sheet.line("joint", (715, y), (815, y))
    sheet.arrow((765, 132), (765, 98))
    sheet.up(138, 160, 826, 818)
    sheet.text(833, 153, "opening", anchor="start")
    sheet.notes(796, 232, "On any joint, the", "faces move apart.")


def wall_drawing() -> str:
    sheet = Sheet(900, 1615, "The dimensions, joints and signs of a wall file")
    for x, y, title, draw in ((0, 0, "A wall in a frame", framed_wall),
                              (0, 465, "The joints of each bay and storey", joints),
                              (560, 465, "Shear keys", shear_keys),
                              (0, 850, "A wall without columns", bare_wall),
                              (560, 850, "Sections", sections),
                              (0, 1335, "Positive directions", signs)):
        if x == 0 and y > 0:
            sheet.line("rule", (16, y), (884, y))
        with sheet.view(x, y, title):
            draw(sheet)
    return sheet.svg()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--images", type=Path, default=ROOT / "docs" / "images", metavar="FOLDER")
    (parser.parse_args().images / "wall-drawing.svg").write_text(wall_drawing(), encoding="utf-8")


if __name__ == "__main__":
    main()
