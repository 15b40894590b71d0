// The printable tetrahedron by general CSG: the union of its cells, each grown by a tenth about its centre.
// Equal copies share one subtree, which OpenSCAD then works out once.
depth = 6;
corners = [[1, 1, 1], [1, -1, -1], [-1, 1, -1], [-1, -1, 1]];

module cells(levels) {
    if (levels == 0)
        polyhedron(1.1 * corners, [[0, 2, 1], [0, 1, 3], [0, 3, 2], [1, 2, 3]]);
    else
        for (corner = corners) translate(corner * pow(2, levels - 1)) cells(levels - 1);
}

cells(depth);
