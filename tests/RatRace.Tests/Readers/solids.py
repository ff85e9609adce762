"""Opens em/NAME.step with OpenCASCADE, meshes it with gmsh, and sets it beside em/NAME.dxf as ezdxf reads that."""
import json
import sys

import ezdxf
import gmsh
from shapely.geometry import LineString, Polygon
from shapely.ops import unary_union

TETRAHEDRON, TRIANGLE = 4, 2


def bodies():
    """The solids and the free faces, by the name of their part."""
    free_faces = [face for face in gmsh.model.getEntities(2) if not len(gmsh.model.getAdjacencies(*face)[0])]
    found = {}
    for entity in gmsh.model.getEntities(3) + free_faces:
        found.setdefault(gmsh.model.getEntityName(*entity).split("/")[-1], []).append(entity)
    return found


def measured(entities):
    boxes = [gmsh.model.getBoundingBox(*entity) for entity in entities]
    return {
        "pieces": len(entities),
        "dimension": entities[0][0],
        "size": sum(gmsh.model.occ.getMass(*entity) for entity in entities),
        "box": [min(box[k] for box in boxes) for k in range(3)] + [max(box[k] for box in boxes) for k in range(3, 6)],
    }


def plan_of(solid):
    """Its top face, from the triangles of the mesh."""
    faces = gmsh.model.getBoundary([solid], oriented=False) if solid[0] == 3 else [solid]
    top = max(faces, key=lambda face: gmsh.model.occ.getCenterOfMass(*face)[2])
    corners = gmsh.model.mesh.getNodesByElementType(TRIANGLE, top[1])[1].reshape(-1, 3, 3)
    return unary_union([Polygon(triangle[:, :2]) for triangle in corners])


def read_dxf(path):
    drawing = ezdxf.readfile(path).modelspace()

    def filled(layer):
        lines = drawing.query(f'POLYLINE[layer=="{layer}"]')
        return unary_union([Polygon([(p.x, p.y) for p in line.points()]) for line in lines])

    ends = {line.dxf.layer: LineString([line.dxf.start.vec2, line.dxf.end.vec2]) for line in drawing.query("LINE")}
    return filled("TOP_COPPER"), filled("OUTLINE"), ends


def main(stem):
    gmsh.initialize()
    gmsh.option.setNumber("General.Terminal", 0)
    gmsh.logger.start()
    gmsh.model.occ.importShapes(f"{stem}.step", highestDimOnly=False)
    gmsh.model.occ.synchronize()
    parts = bodies()
    result = {"bodies": {name: measured(entities) for name, entities in parts.items()}}
    result["assembly"] = gmsh.model.getEntityName(*parts["laminate"][0]).split("/")[1]

    gmsh.option.setNumber("Mesh.MeshSizeExtendFromBoundary", 0)
    gmsh.option.setNumber("Mesh.Optimize", 0)
    gmsh.model.mesh.generate(3)
    solids = [tag for _, tag in gmsh.model.getEntities(3)]
    result["unmeshed"] = sum(not len(gmsh.model.mesh.getElementsByType(TETRAHEDRON, tag)[0]) for tag in solids)
    result["complaints"] = [line for line in gmsh.logger.get() if line.startswith(("Warning", "Error"))]

    copper, outline, ends = read_dxf(f"{stem}.dxf")
    result["dxf_mm2"] = copper.area
    result["unlike_dxf_mm2"] = plan_of(parts["signal"][0]).symmetric_difference(copper).area
    result["outline"] = outline.bounds
    on_edge = copper.boundary.intersection(outline.boundary.buffer(1e-4)).buffer(1e-4)
    result["ports_on_copper_at_edge"] = sorted(layer for layer, end in ends.items() if on_edge.contains(end))
    print(json.dumps(result))


main(sys.argv[1])
