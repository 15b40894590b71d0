namespace Sierpinski.Geometry;

/// <summary>The user asked for something that cannot be done. The message is written for them and names the cause.</summary>
public sealed class InputException(string message) : Exception(message);
