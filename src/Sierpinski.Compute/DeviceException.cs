namespace Sierpinski.Compute;

/// <summary>A compute device cannot run. The message is written for the user and says what to do.</summary>
public sealed class DeviceException(string message) : Exception(message);
