/* eoslab plot */
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "cli/commands.h"
#include "cli/output.h"
#include "plot/canvas.h"
#include "plot/gnuplot.h"
#include "plot/kinds/kinds.h"
#include "support/display.h"
#include "support/memory.h"
#include "support/palette.h"

/* In a lower window, or in none, a plot is as high as 24 lines leave room for.
 */
enum { LEAST_ROWS = 12, USUAL_ROWS = 22 };

static void print_canvas(const canvas *c, int colours)
{
    for (int row = 0; row < c->rows; row++) {
        int end = c->columns, colour = 0;
        while (end > 0 && strcmp(canvas_cell(c, row, end - 1)->glyph, " ") == 0)
            end--;
        for (int column = 0; column < end; column++) {
            const cell *at = canvas_cell(c, row, column);
            if (colours && at->colour != colour) {
                colour = at->colour;
                palette_print((hue)colour, colours);
            }
            fputs(at->glyph, stdout);
        }
        puts(colour ? "\033[39m" : "");
    }
}

bool print_plot(const plot *p, failure *why)
{
    struct winsize size = {0};
    bool terminal = ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 &&
                    size.ws_col > CANVAS_LEAST_COLUMNS &&
                    size.ws_row > LEAST_ROWS;
    int colours = palette_of_output();
    canvas c = {.columns = terminal ? size.ws_col - 1 : TEXT_COLUMNS,
                .rows = terminal ? size.ws_row - 3 : USUAL_ROWS,
                .ascii = !display_is_utf8(),
                .keyed = colours < FULL_PALETTE,
                .omits_notes = true};
    bool ok = canvas_draw(&c, p, why);
    if (ok) {
        print_wrapped(p->title, "");
        print_canvas(&c, colours);
        fflush(stdout);
        print_notes(text_string(&p->notes));
    }
    canvas_free(&c);
    return ok;
}

/* A series with no label of its own is a guide line. */
static bool is_data(const series *s)
{
    return *s->label && s->count;
}

static json_t *json_series(const series *s)
{
    json_t *points = json_array();
    for (size_t i = 0; i < s->count; i++)
        json_array_append_new(points, isnan(s->points[i][0])
                                          ? json_null()
                                          : json_numbers(s->points[i], 2));
    return json_pack("{s:o, s:o}", "label", json_text(s->label), "points",
                     points);
}

static void print_as_json(const plot *p)
{
    json_t *all = json_array();
    for (const series *s = p->series; s < p->series + p->count; s++)
        if (is_data(s))
            json_array_append_new(all, json_series(s));
    print_json(json_pack("{s:o, s:o, s:o, s:o, s:o, s:b, s:b}", "title",
                         json_text(p->title), "x", json_text(p->x.label), "y",
                         json_text(p->y.label), "series", all, "notes",
                         json_notes(text_string(&p->notes)), "x_log",
                         p->x.logarithmic, "y_log", p->y.logarithmic),
               "\n");
}

static void print_as_csv(const plot *p)
{
    size_t rows = 0;
    for (const series *s = p->series; s < p->series + p->count; s++) {
        for (size_t i = 0; is_data(s) && i < s->count; i++) {
            cells row = {0};
            if (isnan(s->points[i][0]))
                continue;
            cells_text(&row, "series", s->label);
            cells_number(&row, p->x.label, s->points[i][0]);
            cells_number(&row, p->y.label, s->points[i][1]);
            print_row(&row, rows++ == 0);
        }
    }
}

/* A picture is in the chosen units even where the data beside it are not. */
static bool put_picture(const request *r, const char *kind,
                        const plot_request *wanted, const plot *made,
                        failure *why)
{
    const char *path = r->value[OPT_OUTPUT];
    bool was = units_apply(true), again = units_are_chosen() != was;
    plot own = {0};
    const plot *p = again ? &own : made;
    bool ok = (!again || plot_make(&own, kind, wanted, why)) &&
              (!path || plot_save(p, path, why)) &&
              (!r->value[OPT_WINDOW] || plot_open_window(p, why));
    plot_free(&own);
    units_apply(was);
    return ok;
}

bool plot_save_process(const request *r, device d, failure *why)
{
    if (!r->value[OPT_OUTPUT])
        return true;
    if (r->value[OPT_INPUT])
        return failure_set(why, FAILURE_BAD_INPUT,
                           "-o draws one path, so it does not go with --input");
    problem *q = memory_resize(NULL, 1, sizeof *q);
    process_path path = {.device = d};
    plot p = {0};
    *q = r->problem;
    bool was = units_apply(true);
    bool ok = problem_process(q, d, &path.inlet, &path.outlet, why);
    if (d == DEVICE_COMPRESSOR && problem_device(q) == DEVICE_PISTON)
        path.device = DEVICE_PISTON; /* the same path, for a fixed amount */
    ok = ok &&
         plot_make(&p, q->system.n == 1 ? "ph" : "pt",
                   &(plot_request){q, .path = &path}, why) &&
         plot_save(&p, r->value[OPT_OUTPUT], why);
    units_apply(was);
    if (ok)
        print_notes(text_string(&p.notes));
    plot_free(&p);
    free(q);
    return ok;
}

/* Finds T and P from whatever was given, if this kind of plot can show it. */
static bool settle_state(request *r, failure *why)
{
    const plot_kind *kind = plot_kind_named(r->words[0]);
    problem *q = &r->problem;
    bool wants_path = r->value[OPT_P2] || r->value[OPT_EFFICIENCY];
    eos_stream state = {0};
    if (!kind)
        return true;
    if (givens_goes_beyond_TP(&q->given) && !problem_resolve(q, &state, why))
        return false;
    if (!kind->draws_path &&
        (wants_path || (q->system.n == 1 && state.flash.count > 1)))
        return failure_set(
            why, FAILURE_BAD_INPUT,
            "the %s plot cannot show %s; ph, ts, pt and inversion can",
            kind->name, wants_path ? "a path to --P2" : "a wet state");
    return !wants_path || (q->P2 != 0 && q->T != 0 && q->P != 0) ||
           failure_set(why, FAILURE_BAD_INPUT,
                       "a path needs its inlet, as with -T and -P, and its "
                       "outlet's pressure, --P2");
}

/* A kind that is unknown, or of another subject, is left for plot_make. */
static bool can_obey(const char *name, const plot_request *r, failure *why)
{
    const plot_kind *kind = plot_kind_named(name);
    const char *unwanted = NULL;
    if (!kind || !plot_kind_suits(kind, r->problem))
        return true;
    if (r->from != 0 && !(kind->takes_from && r->problem->system.n == 1))
        unwanted = "--from";
    else if (r->to != 0 && !kind->takes_to)
        unwanted = "--to";
    else if (r->count > 0 && kind->most_curves == 0)
        unwanted = "--points";
    else if (r->count > 1 && kind->most_curves == 1)
        unwanted = "--points above 1";
    return !unwanted ||
           failure_set(why, FAILURE_BAD_INPUT,
                       "this %s plot does not take %s; `eoslab plot "
                       "--help` says which do",
                       kind->name, unwanted);
}

result_scope plot_scope(const char *kind)
{
    const plot_kind *k = plot_kind_named(kind);
    return k ? (result_scope){k->has_every_model, .energies = k->has_energies}
             : whole_scope;
}

/* Of a state whose T, or P, or both are known. */
typedef struct state_parts {
    bool T, P;
} state_parts;

static state_parts parts_used(plot_state use, state_parts known)
{
    bool both = known.T && known.P;
    switch (use) {
    case STATE_MARKED:
        return (state_parts){both, both};
    case STATE_T:
        return (state_parts){known.T, false};
    case STATE_T_FIRST:
        return (state_parts){known.T, both};
    case STATE_EITHER:
        return (state_parts){known.T, !known.T};
    case STATE_BOTH:
        return known;
    default:
        return (state_parts){false, false};
    }
}

static const char *why_no_state(plot_state use)
{
    if (use == STATE_NONE)
        return "this plot marks no state";
    if (use == STATE_T || use == STATE_EITHER)
        return "this plot needs only T";
    return "it takes two values, such as -T and -P, to mark a state";
}

static void note_unused_state(const request *r, const plot_kind *kind,
                              state_parts used)
{
    const problem *q = &r->problem;
    const bool *has = q->given.has;
    bool finds = (used.T && !has[DATUM_T]) || (used.P && !has[DATUM_P]);
    bool gives_V = has[DATUM_VOLUME] && (has[DATUM_MASS] || has[DATUM_MOLES]);
    finds = finds && givens_goes_beyond_TP(&q->given);
    for (datum d = 0; d <= DATUM_VOLUME && !finds; d++)
        if (!(d == DATUM_T && used.T) && !(d == DATUM_P && used.P) &&
            (d <= DATUM_RHO || gives_V))
            request_note_unused(r, (option)datum_specs[d].id,
                                why_no_state(kind->state));
    for (datum d = DATUM_MASS; d <= DATUM_VOLUME; d++)
        if (!gives_V && problem_device(q) != DEVICE_PISTON)
            request_note_unused(r, (option)datum_specs[d].id,
                                "no plot depends on how much there is");
}

static void note_unused(const request *r, const plot_kind *kind,
                        state_parts used, long count)
{
    note_unused_state(r, kind, used);
    if (count == 1 && r->value[OPT_FROM])
        request_note_unused(r, OPT_TO, "the one curve is at --from");
    if (kind->make == plot_lnp)
        request_note_unused(r, OPT_EOS, "this plot has every model");
    if (kind->subject == OF_BINARY && r->value[OPT_BY_MASS])
        print_notes("--by-mass is only for the amounts in --mix: the plot "
                    "shows mole fractions.\n");
}

bool command_plot(request *r, failure *why)
{
    const char *path = r->value[OPT_OUTPUT];
    const plot_kind *kind = plot_kind_named(r->words[0]);
    if (!settle_state(r, why))
        return false;
    state_parts known = {r->problem.T != 0, r->problem.P != 0};
    state_parts used = parts_used(kind ? kind->state : STATE_NONE, known);
    plot_request wanted = {&r->problem, .marks_state = used.T && used.P,
                           .marks_T = used.T, .holds_P = !known.T && known.P};
    long count = 0;
    plot p = {0};
    problem_choose_state(&r->problem);
    bool ok = request_range(r, &wanted.from, &wanted.to, why) &&
              request_count(r, OPT_POINTS, 1, 1000, &count, why);
    wanted.count = (int)count;
    ok = ok && can_obey(r->words[0], &wanted, why) &&
         plot_make(&p, r->words[0], &wanted, why) &&
         ((!path && !r->value[OPT_WINDOW]) ||
          put_picture(r, r->words[0], &wanted, &p, why));
    if (ok && kind)
        note_unused(r, kind, used, count);
    if (ok && r->format == FORMAT_JSON)
        print_as_json(&p);
    if (ok && r->format == FORMAT_CSV)
        print_as_csv(&p);
    if (ok && r->format == FORMAT_TEXT && !path && !r->value[OPT_WINDOW])
        ok = print_plot(&p, why);
    else if (ok)
        print_notes(text_string(&p.notes));
    plot_free(&p);
    return ok;
}
