using Sierpinski.Scenes;
using Sierpinski.Viewer.Cli;

// Nearly every command needs the default fractal, and another core can build it while the arguments are parsed.
new Thread(() => _ = Settings.Default.Current.Fractal) { IsBackground = true }.Start();
return CommandLine.Run(args, Terminal.OfConsole());
