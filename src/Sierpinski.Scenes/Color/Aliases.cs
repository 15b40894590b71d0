global using Lineage = Sierpinski.Geometry.MorphLineage;
