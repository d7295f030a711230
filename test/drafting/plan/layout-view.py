"""Prints what ezdxf sees through the viewports of each layout of a plan, in paper millimetres."""
import json
import sys

import ezdxf
from shapely.geometry import LineString, Point, Polygon

drawing = ezdxf.readfile(sys.argv[1])
plotted = {layer.dxf.name for layer in drawing.layers if layer.is_on() and layer.dxf.plot}
model = [entity for entity in drawing.modelspace() if entity.dxf.layer in plotted]


def texts(entities):
    for entity in entities:
        for text in entity.attribs if entity.dxftype() == "INSERT" else [entity]:
            if text.dxftype() in ("TEXT", "ATTRIB"):
                yield text


def seen(layout):
    words, inked = [text.plain_text() for text in texts(layout)], []
    for viewport in layout.query("VIEWPORT")[1:]:
        to_paper = viewport.get_transformation_matrix().transform
        outline = drawing.entitydb.get(viewport.dxf.clipping_boundary_handle)
        window = Polygon(outline.get_points("xy") if outline else [tuple(c) for c in viewport.clipping_rect_corners()])
        for text in texts(model):
            if window.contains(Point(*to_paper(text.dxf.get("align_point", text.dxf.insert)).vec2)):
                words.append(text.plain_text())
        for contour in (e for e in model if e.dxftype() == "LWPOLYLINE" and e.dxf.layer == "DGX"):
            line = LineString([tuple(to_paper((x, y, 0)).vec2) for x, y in contour.get_points("xy")])
            places = (line.interpolate(along) for along in range(1, int(line.length), 5))
            inked += [place.coords[0] for place in places if window.contains(place)]
    return {"words": words, "inked": inked}


print(json.dumps([seen(drawing.layout(name)) for name in drawing.layout_names_in_taborder()[1:]]))
