// The printable octahedron by general CSG: the union of its cells, each grown by a tenth about its centre.
depth = 3;
corners = [[1, 0, 0], [-1, 0, 0], [0, 1, 0], [0, -1, 0], [0, 0, 1], [0, 0, -1]];

module cells(levels) {
    if (levels == 0)
        polyhedron(1.1 * corners, [[0, 4, 2], [2, 4, 1], [1, 4, 3], [3, 4, 0], [0, 2, 5], [2, 1, 5], [1, 3, 5], [3, 0, 5]]);
    else
        for (corner = corners) translate(corner * pow(2, levels - 1)) cells(levels - 1);
}

cells(depth);
