#include "app/commands/benchmark.h"
#include "app/commands/command_line.h"
#include "app/commands/gl_info.h"
#include "app/commands/info.h"
#include "app/commands/output.h"
#include "app/commands/run.h"
#include "app/window/window.h"
#include "base/system/memory.h"
#include "base/system/system.h"
#include "formats/assimp/assimp.h"
#include "formats/assimp/helper.h"
#include "formats/gltf/draco_helper.h"
#include "scene/loading/playlist.h"

static bool list_files(const Options *options, const Shipped *shipped, NameList *files,
                       Report *report)
{
    Path own;
    if (options->run.file) {
        return true;
    }
    if (options->load.generate || options->lesson.file) {
        return name_list_add(files, options->lesson.file ? options->lesson.file
                                                         : options->load.generate) ||
               report_out_of_memory(report, NOWHERE);
    }
    if (!options->lesson.number && options->files.count > 0) {
        return playlist_build(options->files.items, options->files.count, shipped, files, report);
    }
    return (options->lesson.number ? shipped_lesson(shipped, options->lesson.number, &own, report)
                                   : shipped_world(shipped, 0, &own, report)) &&
           (name_list_add(files, own.text) || report_out_of_memory(report, NOWHERE));
}

static int run(const Options *options, const Shipped *shipped, NameList *files, Report *report)
{
    if (options->run.file && !options_open_window(options)) {
        return run_without_window(options, shipped, report) ? EXIT_DONE : EXIT_FAILED;
    }
    if (options->info) {
        return info_describe(files, options, report) ? EXIT_DONE : EXIT_FAILED;
    }
    if (options_take_one_file(options) && files->count > 1) {
        report_error(report, NOWHERE,
                     "--output, --probe and --benchmark take one model or scene, not %zu",
                     files->count);
        return EXIT_USAGE;
    }
    if (options->benchmark_frames > 0) {
        return benchmark_run(files->items[0], options, shipped, report) ? EXIT_DONE : EXIT_FAILED;
    }
    if (options->export_folder) {
        return output_export(files->items[0], options, shipped, report) ? EXIT_DONE : EXIT_FAILED;
    }
    if (options_take_one_file(options)) {
        return output_render(files->items[0], options, shipped, report) ? EXIT_DONE : EXIT_FAILED;
    }
    const WindowOptions window = {.load = options->load,
                                  .viewer = options->viewer,
                                  .lesson = options->lesson,
                                  .run = options->run,
                                  .samples = options->samples,
                                  .preview_mode = options->preview_mode,
                                  .passes_through_walls = options->passes_through_walls};
    return window_run(files, &window, shipped, report) ? EXIT_DONE : EXIT_FAILED;
}

int main(int argc, char **argv)
{
    Report report = {0};
    Options options;
    NameList files = {0};
    int status = EXIT_DONE;
    system_start(&argc, &argv);
    if (argc == 2 && strcmp(argv[1], ASSIMP_HELPER_OPTION) == 0) {
        assimp_helper_run();
    }
    if (argc == 2 && strcmp(argv[1], DRACO_HELPER_OPTION) == 0) {
        draco_helper_run();
    }
    memory_prepare();
    if (!command_line_parse(argc, argv, &options, &report)) {
        status = EXIT_USAGE;
    } else if (options.help) {
        command_line_print_help(stdout);
    } else if (options.version) {
        puts("vitrine " VITRINE_VERSION);
    } else if (options.gl_info) {
        status = gl_info_describe(&options, &report) ? EXIT_DONE : EXIT_FAILED;
    } else {
        const Shipped shipped = shipped_locate(argv[0]);
        status = list_files(&options, &shipped, &files, &report)
                     ? run(&options, &shipped, &files, &report)
                     : EXIT_FAILED;
    }
    if (fflush(stdout) != 0 || ferror(stdout)) {
        report_error(&report, NOWHERE, "cannot write to standard output");
        status = EXIT_FAILED;
    }
    report_flush(&report, stderr);
    /* Nobody may be watching a run that has no window. */
    system_finish(status != EXIT_DONE && !options.info && !options_take_one_file(&options));
    name_list_release(&files);
    command_line_release(&options);
    return status;
}
