"""The independent side of visible-edits.external.test.ts.

sample FILE          writes a drawing with an entity of every kind that ezdxf draws
judge FILE EDITS     prints those of the edits, [line index, new value], after which ezdxf draws another picture
"""

import io
import json
import sys

import ezdxf
from ezdxf.addons.drawing import Frontend, RenderContext
from ezdxf.addons.drawing.debug_backend import PathBackend
from ezdxf.math import Vec2
from ezdxf.render import mleader


def sample(path):
    doc = ezdxf.new("R2018")
    doc.linetypes.add("DASH", [3, 2, -1])
    doc.layers.add("A", color=3, linetype="DASH", lineweight=35)
    doc.dimstyles.new("D", {"dimtad": 1, "dimclrd": 0})
    model = doc.modelspace()
    block = doc.blocks.new("B", base_point=(1, 1))
    block.add_line((0, 0), (3, 1), {"color": 0, "lineweight": -2})
    insert = model.add_blockref("B", (5, 5), {"layer": "A", "rotation": 20, "xscale": 2, "lineweight": 50})
    insert.add_attrib("H", "12.5", (6, 6), {"lineweight": -2, "color": 0})
    model.add_blockref("B", (50, 5)).grid((2, 3), (4, 5))
    model.add_line((0, 0), (9, 2), {"layer": "Defpoints"})
    model.add_point((3, 4))
    model.add_circle((1, 2), 3, {"true_color": 255, "ltscale": 2})
    model.add_arc((1, 2), 4, 10, 80)
    model.add_ellipse((1, 2), (4, 1), 0.5, 0.2, 3)
    model.add_lwpolyline([(0, 0, 0.1, 0.2, 0.3), (5, 5, 0, 0, 0), (9, 0, 0, 0, 0)])
    model.add_polyline2d([(0, 1), (4, 5), (9, 1)])
    model.add_polyline3d([(0, 2, 1), (4, 6, 2), (9, 2, 3)])
    model.add_open_spline([(0, 0), (2, 5), (6, 1), (9, 7)])
    model.add_solid([(0, 0), (2, 0), (0, 2), (3, 3)])
    model.add_3dface([(0, 0), (2, 0), (3, 3), (0, 2)])
    model.add_text("text", dxfattribs={"insert": (2, 3), "rotation": 15, "width": 0.8})
    model.add_mtext("one\\Ptwo", {"insert": (2, 9), "width": 30, "line_spacing_factor": 1.5}).set_bg_color(2)
    model.add_mline([(0, 0), (9, 0), (9, 9)])
    model.add_wipeout([(20, 20), (25, 20), (23, 26)])
    hatch = model.add_hatch()
    hatch.paths.add_polyline_path([(0, 0, 0.2), (9, 0, 0), (9, 9, 0)])
    edges = hatch.paths.add_edge_path()
    edges.add_line((21, 0), (19, 0))
    edges.add_arc((20, 0), 1, 180, 360)
    leader = {"annotation_type": 0, "text_width": 8, "text_height": 2, "block_color": 4}
    model.add_leader([(0, 0), (5, 5), (7, 5)], "D", dxfattribs=leader).dxf.update(leader)
    builder = model.add_multileader_mtext("Standard")
    builder.set_content("note\\Pmore")
    builder.add_leader_line(mleader.ConnectionSide.left, [Vec2(-20, -15)])
    builder.build(insert=Vec2(5, 3))
    doc.saveas(path)


def plain(value):
    if hasattr(value, "control_vertices"):
        return plain(value.control_vertices())
    if hasattr(value, "lineweight"):
        return [value.color, value.lineweight, value.linetype_pattern, value.linetype_scale]
    if hasattr(value, "get_row"):
        return [round(number, 4) for number in value]
    if hasattr(value, "xyz"):
        return [round(value.x, 4), round(value.y, 4)]
    return [plain(each) for each in value] if isinstance(value, (list, tuple)) else value


class Picture(PathBackend):
    def draw_filled_paths(self, paths, holes, properties):
        self.collector.append((list(paths), list(holes), properties))


def picture(lines):
    doc = ezdxf.read(io.StringIO("\n".join(lines)))
    backend = Picture()
    Frontend(RenderContext(doc), backend).draw_layout(doc.modelspace())
    return plain(backend.collector)


def judge(path, edits):
    lines = open(path).read().split("\n")
    original = picture(lines)

    def shows(at, value):
        try:
            return picture(lines[:at] + [value] + lines[at + 1 :]) != original
        except Exception:
            return False

    print(json.dumps([edit for edit in json.loads(edits) if shows(*edit[:2])]))


{"sample": sample, "judge": judge}[sys.argv[1]](*sys.argv[2:])
