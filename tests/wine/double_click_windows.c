/* Opens the program that its command line names as Explorer does: with no console and no streams.
 */
#include <windows.h>

/* NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name) */
int WINAPI WinMain(HINSTANCE instance, HINSTANCE previous, char *line, int show)
{
    STARTUPINFOA start = {.cb = sizeof start, .dwFlags = STARTF_USESTDHANDLES};
    PROCESS_INFORMATION child;
    DWORD status = 0;
    (void)instance, (void)previous, (void)show;
    FreeConsole();
    if (!CreateProcessA(NULL, line, NULL, NULL, FALSE, 0, NULL, NULL, &start, &child)) {
        return -1;
    }
    WaitForSingleObject(child.hProcess, INFINITE);
    GetExitCodeProcess(child.hProcess, &status);
    return (int)status;
}
