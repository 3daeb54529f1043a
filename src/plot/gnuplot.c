#include "plot/gnuplot.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "plot/script.h"
#include "support/file.h"
#include "support/memory.h"
#include "support/process.h"
#include "support/words.h"

static const char *const plain_gnuplot[] = {"gnuplot", "-d", NULL};

/* What our scripts exit with, when this gnuplot lacks something. */
enum { NO_WINDOWS = 42, NO_CAIRO = 43 };

static bool is_window(const char *terminal)
{
    static const char *const windows[] = {"qt", "wxt", "x11", "aqua"};
    for (size_t i = 0; i < COUNT_OF(windows); i++)
        if (string_starts_with(terminal, windows[i]))
            return true;
    return false;
}

/* gnuplot starts in the terminal that GNUTERM names, which may print something,
 * fail, or leave its options to ours. So it only chooses the kind of window. */
static void pass_on_gnuterm(bool for_window)
{
    static char window[256];
    const char *chosen = getenv("GNUTERM");
    if (chosen && is_window(chosen))
        snprintf(window, sizeof window, "%s", chosen);
    if (for_window && *window)
        setenv("GNUTERM", window, 1);
    else
        unsetenv("GNUTERM");
}

static bool run(process *gnuplot, const char *option, const char *script,
                failure *why)
{
    const char *argv[] = {plain_gnuplot[0], plain_gnuplot[1], option, NULL};
    gnuplot->argv = argv;
    gnuplot->input = script;
    gnuplot->seconds = 60;
    pass_on_gnuterm(option != NULL);
    bool ran = process_run(gnuplot, why);
    gnuplot->argv = NULL;
    if (gnuplot->missing)
        return failure_set(
            why, FAILURE_SYSTEM,
            "plots need gnuplot, which is not installed: `sudo apt install "
            "gnuplot` on Debian or Ubuntu, `brew install gnuplot` on macOS; "
            "without root, see install.md in the manual");
    if (ran && gnuplot->exit_code == NO_CAIRO)
        return failure_set(why, FAILURE_SYSTEM,
                           "this gnuplot was built without cairo, which PNG "
                           "and PDF need; a plot can still be saved as .svg");
    return ran && (gnuplot->exit_code == 0 ||
                   failure_set(why, FAILURE_SYSTEM, "gnuplot failed: %.600s",
                               text_string(&gnuplot->errors)));
}

static bool save_as(const plot *p, const char *terminal, bool figure,
                    const char *path, failure *why)
{
    text start = {0};
    if (strstr(terminal, "cairo"))
        text_addf(&start,
                  "if (!strstrt(GPVAL_TERMINALS, 'pdfcairo')) {\n"
                  "exit status %d\n}\n",
                  NO_CAIRO);
    text_add(&start, terminal);
    char *script = script_of(p, start.bytes, figure);
    process gnuplot = {0};
    bool ok = *terminal ? run(&gnuplot, NULL, script, why) &&
                              file_replace(path, gnuplot.output.bytes,
                                           gnuplot.output.length, why)
                        : file_replace(path, script, strlen(script), why);
    process_free(&gnuplot);
    text_free(&start);
    free(script);
    return ok;
}

bool plot_save(const plot *p, const char *path, failure *why)
{
    static const char *const terminals[][2] = {
        {".png", "set terminal pngcairo size 1200,750 font ',14' linewidth 1.4 "
                 "pointscale 2"},
        {".svg", "set terminal svg size 900,560 font ',14' background 'white'"},
        {".pdf", "set terminal pdfcairo size 18cm,11cm font ',12'"},
        {".gp", ""}};
    const char *extension = strrchr(path, '.');
    for (size_t i = 0; extension && i < COUNT_OF(terminals); i++)
        if (strcasecmp(extension, terminals[i][0]) == 0)
            return save_as(p, terminals[i][1], false, path, why);
    return failure_set(why, FAILURE_BAD_INPUT,
                       "end the name %s with .png, .svg, .pdf or .gp", path);
}

bool plot_save_figure(const plot *p, const char *overlay, const char *path,
                      failure *why)
{
    char *start = text_format(
        "set terminal pdfcairo size 14cm,7.2cm font 'serif,11'\n%s", overlay);
    bool ok = save_as(p, start, true, path, why);
    free(start);
    return ok;
}

bool plot_has_display(void)
{
    const char *x11 = getenv("DISPLAY"), *wayland = getenv("WAYLAND_DISPLAY");
#ifdef __APPLE__
    wayland = "the desktop";
#endif
    return (x11 && *x11) || (wayland && *wayland);
}

bool plot_open_window(const plot *p, failure *why)
{
    if (!plot_has_display())
        return failure_set(
            why, FAILURE_SYSTEM,
            "there is no display to open a window on; save the plot instead");
    char *body = script_of(p, "", false);
    char *script =
        text_format("if (!strstrt('qt wxt x11 aqua', GPVAL_TERM)) {\n"
                    "exit status %d\n}\n%s",
                    NO_WINDOWS, body);
    process gnuplot = {0};
    bool ok = run(&gnuplot, "-p", script, why);
    if (gnuplot.exit_code == NO_WINDOWS)
        failure_set(why, FAILURE_SYSTEM,
                    "this gnuplot cannot open windows; install gnuplot-x11, or "
                    "save the plot instead");
    process_free(&gnuplot);
    free(script);
    free(body);
    return ok;
}

bool gnuplot_output(const char *script, bool yields_to_keys, text *out,
                    failure *why)
{
    /* A gnuplot with windows is slow to load, so the screen keeps one ready. */
    static process ready;
    process gnuplot = ready;
    gnuplot.yields_to_keys = yields_to_keys;
    bool ok = run(&gnuplot, NULL, script, why);
    ready = (process){.argv = plain_gnuplot};
    if (ok && yields_to_keys)
        process_start(&ready);
    text_add_bytes(out, gnuplot.output.bytes, gnuplot.output.length);
    process_free(&gnuplot);
    return ok;
}
