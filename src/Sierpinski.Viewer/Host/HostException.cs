namespace Sierpinski.Viewer.Host;

/// <summary>There is no display or no OpenGL 3.3. The message says what to do; the exit status is 1.</summary>
internal sealed class HostException(string message) : Exception(message);
