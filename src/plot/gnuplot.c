#include "plot/gnuplot.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "plot/clip.h"
#include "support/display.h"
#include "support/file.h"
#include "support/memory.h"
#include "support/number.h"
#include "support/process.h"

/* Okabe and Ito's colours, which the colour-blind can tell apart. */
static const char *const colours[PLOT_COLOURS] = {
    "#000000", "#0072b2", "#d55e00", "#009e73",
    "#cc79a7", "#e69f00", "#56b4e9", "#808080"};

/* Single quotes keep out backticks and macros, and no newline gets in. gnuplot
 * mislays a doubled quote at the start, so quotes become apostrophes. */
static void add_quoted(text *script, const char *string)
{
    text safe = {0};
    display_add(&safe, string, false);
    text_add(script, "'");
    for (const char *s = safe.bytes; *s; s++) {
        if (*s == '\'')
            text_add(script, "’");
        else
            text_add_bytes(script, *s == '\n' ? " " : s, 1);
    }
    text_add(script, "'");
    text_free(&safe);
}

static void add_range(text *script, char name, const axis *a)
{
    text_addf(script, "set %crange [%.14g:%.14g]\n", name, a->low, a->high);
    if (a->logarithmic)
        text_addf(script, "set logscale %c\n", name);
}

/* More lines for the label before them. */
static void add_lines(text *script, const char *paragraphs)
{
    enum { COLUMNS = 80 };
    text lines = {0};
    display_wrap(&lines, paragraphs, "", COLUMNS);
    for (char *line = lines.bytes, *end; line && (end = strchr(line, '\n'));
         line = end + 1) {
        *end = '\0';
        text_add(script, ".\"\\n\".");
        add_quoted(script, line);
    }
    text_free(&lines);
}

static void add_axis(text *script, char name, const axis *a, const char *notes)
{
    double ticks[MOST_TICKS];
    size_t count = axis_ticks(a, 9, ticks);
    add_range(script, name, a);
    text_addf(script, "set %clabel ", name);
    add_quoted(script, a->label);
    add_lines(script, notes);
    text_add(script, name == 'x' ? ".\"\\n \"" : ""); /* room above the key */
    text_addf(script, "\nset %ctics nomirror (", name);
    for (size_t i = 0; i < count; i++)
        text_addf(script, "%s'%s' %.14g", i ? ", " : "",
                  number_rounded(ticks[i], 6).digits, ticks[i]);
    text_add(script, ")\n");
}

static void add_data(text *script, const plot *p, size_t k)
{
    series seen = series_clipped(&p->series[k], &p->x, &p->y);
    text_addf(script, "$series%zu << END\n", k);
    for (size_t i = 0; i < seen.count; i++) {
        if (isnan(seen.points[i][0]))
            text_add(script, "\n");
        else
            text_addf(script, "%.14g %.14g\n", seen.points[i][0],
                      seen.points[i][1]);
    }
    text_add(script, "END\n");
    free(seen.points);
}

static void add_curve(text *script, const series *s, size_t k)
{
    static const char *const styles[] = {[STYLE_LINE] = "lines lw 1.5",
                                         [STYLE_BOLD] = "lines lw 2.6",
                                         [STYLE_DASHED] = "lines lw 1.2 dt 2",
                                         [STYLE_POINTS] = "points pt 6 ps 0.6",
                                         [STYLE_MARK] = "points pt 7 ps 0.7"};
    text_addf(script, "$series%zu with ", k);
    if (s->style == STYLE_AREA)
        text_addf(script,
                  "filledcurves y=%.14g fs transparent solid 0.3 noborder",
                  s->level);
    else
        text_add(script, styles[s->style]);
    text_addf(script, " lc rgb '%s' title ", colours[s->colour]);
    add_quoted(script, s->label);
}

static char *script_of(const plot *p, const char *terminal, bool titled)
{
    text script = {0};
    text_addf(&script, "set encoding utf8\n%s%s", terminal,
              *terminal ? "\n" : "");
    text_add(&script,
             "set termoption noenhanced\nset border 3\nset grid lc "
             "rgb '#dddddd' dt 1\n"
             "set key below center horizontal Left reverse samplen 2\nset "
             "clip two\nset title ");
    add_quoted(&script, titled ? p->title : "");
    text_add(&script, "\n");
    add_axis(&script, 'x', &p->x, text_string(&p->notes));
    add_axis(&script, 'y', &p->y, "");
    for (size_t k = 0; k < p->count; k++)
        add_data(&script, p, k);
    const char *joint = "plot ";
    for (size_t k = 0; k < p->count; k++) {
        if (!plot_shows(p, &p->series[k]))
            continue;
        text_add(&script, joint);
        add_curve(&script, &p->series[k], k);
        joint = ", \\\n     ";
    }
    text_add(&script, *joint == ',' ? "\n" : "plot NaN notitle\n");
    return text_take(&script);
}

static const char *const plain_gnuplot[] = {"gnuplot", "-d", NULL};

static bool run(process *gnuplot, const char *option, const char *script,
                failure *why)
{
    const char *argv[] = {plain_gnuplot[0], plain_gnuplot[1], option, NULL};
    gnuplot->argv = argv;
    gnuplot->input = script;
    gnuplot->seconds = 60;
    bool ran = process_run(gnuplot, why);
    gnuplot->argv = NULL;
    if (gnuplot->missing)
        return failure_set(
            why, FAILURE_SYSTEM,
            "plots need gnuplot, which is not installed: `sudo apt install "
            "gnuplot` on Debian or Ubuntu, `brew install gnuplot` on macOS");
    return ran && (gnuplot->exit_code == 0 ||
                   failure_set(why, FAILURE_SYSTEM, "gnuplot failed: %.600s",
                               text_string(&gnuplot->errors)));
}

static bool save_as(const plot *p, const char *terminal, bool titled,
                    const char *path, failure *why)
{
    char *script = script_of(p, terminal, titled);
    process gnuplot = {0};
    bool ok = *terminal ? run(&gnuplot, NULL, script, why) &&
                              file_replace(path, gnuplot.output.bytes,
                                           gnuplot.output.length, why)
                        : file_replace(path, script, strlen(script), why);
    process_free(&gnuplot);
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
            return save_as(p, terminals[i][1], true, path, why);
    return failure_set(why, FAILURE_BAD_INPUT,
                       "end the name %s with .png, .svg, .pdf or .gp", path);
}

bool plot_save_figure(const plot *p, const char *path, failure *why)
{
    return save_as(p, "set terminal pdfcairo size 14cm,7.2cm font 'serif,11'",
                   false, path, why);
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
    char *body = script_of(p, "", true);
    enum { NO_WINDOWS = 42 };
    char *script =
        text_format("if (GPVAL_TERM eq 'unknown' || GPVAL_TERM eq 'dumb') {\n"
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

bool series_has_bitmap(const plot *p, const series *s)
{
    return (series_is_curve(s) || s->style == STYLE_AREA) && plot_shows(p, s);
}

bool plot_bitmaps(const plot *p, int width, int height, bool yields_to_keys,
                  text *out, failure *why)
{
    int full_width = (width + 7) / 8 * 8, full_height = (height + 7) / 8 * 8;
    text script = {0};
    text_addf(&script,
              "set terminal pbm mono size %d,%d\nunset border\nunset "
              "tics\nunset key\nset clip two\n"
              "set lmargin at screen 0\nset rmargin at screen %.6f\nset "
              "tmargin at screen 1\nset bmargin at screen %.6f\n",
              full_width, full_height, (width - 0.99) / (full_width - 1),
              (full_height - height + 0.01) / (full_height - 1));
    add_range(&script, 'x', &p->x);
    add_range(&script, 'y', &p->y);
    for (size_t k = 0; k < p->count; k++) {
        const series *s = &p->series[k];
        if (!series_has_bitmap(p, s))
            continue;
        add_data(&script, p, k);
        if (s->style == STYLE_AREA)
            text_addf(&script,
                      "plot $series%zu using 1:2:(0):(%.14g-$2) with vectors "
                      "nohead lt 1\n",
                      k, s->level);
        else
            text_addf(&script, "plot $series%zu with lines lt 1\n", k);
    }
    /* A gnuplot with windows is slow to load, so the screen keeps one ready. */
    static process ready;
    process gnuplot = ready;
    gnuplot.yields_to_keys = yields_to_keys;
    bool ok = run(&gnuplot, NULL, script.bytes, why);
    ready = (process){.argv = plain_gnuplot};
    if (ok && yields_to_keys)
        process_start(&ready);
    text_add_bytes(out, gnuplot.output.bytes, gnuplot.output.length);
    process_free(&gnuplot);
    text_free(&script);
    return ok;
}
