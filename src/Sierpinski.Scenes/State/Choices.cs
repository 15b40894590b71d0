namespace Sierpinski.Scenes;

public enum SceneKind { Chaos, Subdivision, Solid }

public enum Style { Dots, Density, Cells, Holes, Shader }

public enum ColorMode { Solid, Depth, Address, Face }

public enum DotShape { Disc, Square, Triangle }
