// The least that a .NET program can do to show a frame: an SDL window, an OpenGL 3.3 context, one clear and one swap.
using SDL;
using static SDL.SDL3;

const uint ColorBuffer = 0x4000;

unsafe
{
    SDL_Init(SDL_InitFlags.SDL_INIT_VIDEO);
    SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_MAJOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_MINOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_CORE);
    var window = SDL_CreateWindow("Bare"u8, 1280, 720, SDL_WindowFlags.SDL_WINDOW_OPENGL);
    if (window is null || SDL_GL_CreateContext(window) is null)
    {
        Console.Error.WriteLine(SDL_GetError());
        return 1;
    }
    ((delegate* unmanaged<uint, void>)SDL_GL_GetProcAddress("glClear"u8))(ColorBuffer);
    SDL_GL_SwapWindow(window);
    SDL_Quit();
    return 0;
}
