namespace Sierpinski.Scenes;

/// <param name="Pixels">RGBA with straight alpha, top row first.</param>
public sealed record Image(int Width, int Height, byte[] Pixels);
