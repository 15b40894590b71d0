// The union of a fractal's cells by Manifold, each grown about its centre. It is joined level by level, its quickest way.
// usage: node union.mjs JOB.json [OUT.stl]
// The job has corners, maps (3x4 matrices by columns), depth and overlap. With no OUT, it prints the volume and triangle count.
import { readFileSync, writeFileSync } from "node:fs";
import Module from "manifold-3d";

const library = await Module();
library.setup();
const { Manifold } = library;
const { corners, maps, depth, overlap } = JSON.parse(readFileSync(process.argv[2], "utf8"));

const centre = [0, 1, 2].map(axis => corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length);
let solid = Manifold.hull(corners.map(corner => corner.map((x, axis) => x + (x - centre[axis]) * overlap)));
for (let level = 0; level < depth; level++) {
    solid = Manifold.union(maps.map(m => solid.transform([0, 3, 6, 9].flatMap(at => [...m.slice(at, at + 3), at === 9 ? 1 : 0]))));
}

if (!process.argv[3]) {
    // A closed hollow is a shell of its own. A printable body has its hollows filled, so the outer shell is the one to compare.
    const outer = solid.decompose().reduce((a, b) => a.volume() > b.volume() ? a : b);
    console.log(JSON.stringify({ volume: outer.volume(), triangles: outer.numTri() }));
} else {
    const { triVerts, vertProperties, numProp } = solid.getMesh();
    const count = triVerts.length / 3;
    const file = new DataView(new ArrayBuffer(84 + 50 * count));
    file.setUint32(80, count, true);
    for (let corner = 0; corner < 3 * count; corner++) {
        const at = 84 + 50 * Math.floor(corner / 3) + 12 * (1 + corner % 3);
        for (let axis = 0; axis < 3; axis++) {
            file.setFloat32(at + 4 * axis, vertProperties[numProp * triVerts[corner] + axis], true);
        }
    }
    writeFileSync(process.argv[3], file);
}
