/* vitrine.com. A shell does not wait for a program that has no console, such as vitrine.exe, and so
 * loses its exit code. It prefers this one, which runs the other and waits. */
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>
#include <windows.h>

enum { LONGEST_PATH = 4096 };

int main(void)
{
    wchar_t program[LONGEST_PATH];
    const DWORD length = GetModuleFileNameW(NULL, program, LONGEST_PATH);
    STARTUPINFOW start = {.cb = sizeof start,
                          .dwFlags = STARTF_USESTDHANDLES,
                          .hStdInput = GetStdHandle(STD_INPUT_HANDLE),
                          .hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE),
                          .hStdError = GetStdHandle(STD_ERROR_HANDLE)};
    PROCESS_INFORMATION child;
    DWORD status = EXIT_FAILURE;
    if (length > 3 && length < LONGEST_PATH && wmemcpy(program + length - 3, L"exe", 3) &&
        CreateProcessW(program, GetCommandLineW(), NULL, NULL, TRUE, 0, NULL, NULL, &start,
                       &child)) {
        WaitForSingleObject(child.hProcess, INFINITE);
        GetExitCodeProcess(child.hProcess, &status);
    } else {
        fputs("vitrine: error: cannot run vitrine.exe, which must be beside vitrine.com\n", stderr);
    }
    return (int)status;
}
