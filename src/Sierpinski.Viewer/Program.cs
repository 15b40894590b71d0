using Sierpinski.Viewer.Cli;

return CommandLine.Run(args, Terminal.OfConsole());
