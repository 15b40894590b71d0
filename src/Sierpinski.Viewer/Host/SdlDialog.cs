using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SDL;
using static SDL.SDL3;

namespace Sierpinski.Viewer.Host;

/// <summary>One showing of the system's file dialog. SDL may answer on any thread, and reads the filter until then.</summary>
internal sealed unsafe class SdlDialog
{
    private readonly SDL_DialogFileFilter* filter = (SDL_DialogFileFilter*)NativeMemory.Alloc((nuint)sizeof(SDL_DialogFileFilter));
    private readonly Action<HostEvent> answer;

    private SdlDialog(FileQuestion question, Action<HostEvent> answer)
    {
        this.answer = answer;
        filter->name = (byte*)Marshal.StringToCoTaskMemUTF8(question.Description);
        filter->pattern = (byte*)Marshal.StringToCoTaskMemUTF8(question.Extensions);
    }

    public static void Show(SDL_Window* window, FileQuestion question, Action<HostEvent> answer)
    {
        var dialog = new SdlDialog(question, answer);
        nint handle = GCHandle.ToIntPtr(GCHandle.Alloc(dialog));
        if (question.IsSave)
            SDL_ShowSaveFileDialog(&Closed, handle, window, dialog.filter, 1, question.Suggestion);
        else
            SDL_ShowOpenFileDialog(&Closed, handle, window, dialog.filter, 1, question.Suggestion, false);
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Closed(nint userData, byte** paths, int chosenFilter)
    {
        var handle = GCHandle.FromIntPtr(userData);
        var dialog = (SdlDialog)handle.Target!;
        handle.Free();
        Marshal.FreeCoTaskMem((nint)dialog.filter->name);
        Marshal.FreeCoTaskMem((nint)dialog.filter->pattern);
        NativeMemory.Free(dialog.filter);

        // No list is a failure, and an empty list is a cancel. Zenity's cancel is one empty path.
        dialog.answer(paths is null
            ? new(EventKind.DialogFailed)
            : new(EventKind.FileChosen) { Text = Marshal.PtrToStringUTF8((nint)paths[0]) is { Length: > 0 } path ? path : null });
    }
}
