/* The mixture that the book follows. */
#include <stdlib.h>

#include "book/writer.h"
#include "support/memory.h"

/* A row for each component, of the walk's results name_1, name_2, ... */
static void put_rows(writer *w, const problem *p, sheet *all,
                     const char *const *names, size_t count)
{
    for (size_t i = 0; i < p->system.n; i++) {
        put_label(w, p->system.component[i].fluid.name);
        for (size_t k = 0; k < count; k++) {
            char *name = text_format("%s_%zu", names[k], i + 1);
            const sheet_line *line = sheet_require(all, name, &w->why);
            require(w, line != NULL);
            put_cell(
                w,
                line ? in_usual_unit(sheet_value(all, line), line->dimension)
                     : NAN,
                5);
            free(name);
        }
    }
    end_table(w);
}

static void write_tables(writer *w, const problem *p)
{
    sheet *all = sheet_open(p);
    begin_table(w, "mixing", "lrrrrrr",
                "& $x_i$ & $\\alpha_i$ & $a_i$ & $b_i$ & $A'_i$ & $B'_i$");
    put_rows(w, p, all,
             (const char *[]){"z", "alpha", "a", "b", "Aprime", "Bprime"}, 6);
    begin_table(w, "K", "lrrrrr",
                "& $x_i$ & $\\phi_i^L$ & $y_i$ & $\\phi_i^V$ & $K_i$");
    put_rows(w, p, all,
             (const char *[]){"x", "phi_liquid", "y", "phi_vapour", "K"}, 5);
    sheet_close(all);
}

static void put_flash_trial(void *context, const eos_trial *trial)
{
    put_label(context, move_name(trial->move));
    put_cell(context, trial->beta, 6);
    put_cell(context, trial->x[0], 6);
    put_cell(context, trial->y[0], 6);
    put_cell(context, trial->mismatch, 2);
}

static void put_bubble_trial(void *context, const eos_trial *trial)
{
    put_label(context, move_name(trial->move));
    put_cell(context, bar(trial->P), 6);
    put_cell(context, trial->y[0], 5);
    put_cell(context, trial->mismatch, 2);
}

static void write_iterations(writer *w, const problem *p)
{
    eos_flash flash;
    eos_point point;
    begin_table(w, "flash", "llllr",
                "Move & $\\beta$ & $x$ & $y$ & largest $|g_i|$");
    require_ok(w, eos_flash_at(&p->system, p->T, p->P, p->z,
                               &(eos_observer){put_flash_trial, w}, &flash));
    end_table(w);
    begin_table(w, "bubble", "lllr",
                "Move & $P$/bar & $y$ & mismatch in $\\ln f$");
    require_ok(w, eos_boundary_point(
                      &(eos_question){&p->system, p->z, EOS_BUBBLE, p->T, 0},
                      &(eos_observer){put_bubble_trial, w}, &point));
    put_label(w, "after Newton");
    put_cell(w, bar(point.P), 6);
    put_cell(w, point.y[0], 5);
    put_cell(w, NAN, 0);
    end_table(w);
}

static void write_retrograde(writer *w, const problem *p)
{
    eos_critical critical;
    eos_points dew;
    require_ok(w, eos_mixture_critical(&p->system, p->z, &critical));
    put_value(w, "mix.critical_T", critical.T, TEMPERATURE);
    put_value(w, "mix.critical_P", critical.P, PRESSURE);
    double T = 5 * ceil(critical.T / 5 + 1);
    require_ok(w, eos_boundary_points(
                      &(eos_question){&p->system, p->z, EOS_DEW, T, 0}, &dew));
    require_ok(w, dew.count == 2 ? EOS_OK : EOS_NO_SUCH_POINT);
    put_value(w, "retro.T", T, TEMPERATURE);
    put_value(w, "retro.P_low", dew.point[0].P, PRESSURE);
    put_value(w, "retro.P_high", dew.point[1].P, PRESSURE);
}

static void put_diagram(writer *w, const char *name, const char *kind,
                        const problem *p)
{
    plot figure;
    require(w,
            plot_make(&figure, kind, &(plot_request){p, .count = 1}, &w->why));
    put_plot(w, name, &figure);
}

static void note_corner(const eos_mark *mark, void *context)
{
    if (mark->corner)
        *(double *)context = mark->tie.T;
}

/* Mixtures that make a second liquid. */
static void write_hard_cases(writer *w)
{
    problem *p =
        book_problem(w, (setup){.mix = "hydrogen-sulfide=0.0187,methane=0.9813",
                                .T = "190",
                                .P = "40.53"});
    require_ok(w, eos_system_set_kij(&p->system, 0, 1, 0.08));
    put_value(w, "hidden.T", p->T, TEMPERATURE);
    put_value(w, "hidden.P", p->P, PRESSURE);
    put_value(w, "hidden.kij", p->system.kij[0][1], PURE_NUMBER);
    put_diagram(w, "hidden", "tangent", p);
    free(p);

    p = book_problem(
        w, (setup){.mix = "methane=0.9,propane=0.08,n-hexane=0.018,water=0.002",
                   .T = "300",
                   .P = "1"});
    put_diagram(w, "wet", "envelope", p);
    free(p);

    double T = 0;
    p = book_problem(
        w, (setup){.eos = "pr", .mix = "water,toluene", .T = "300", .P = "1"});
    require_ok(w, eos_binary_diagram(&p->system, 0, p->P, note_corner, &T));
    require(w, T != 0);
    put_value(w, "steam.T", T, TEMPERATURE);
    put_diagram(w, "steam", "txy", p);
    free(p);
}

void write_mixture(writer *w)
{
    write_hard_cases(w);
    problem *p =
        book_problem(w, (setup){.mix = "methane=0.5,propane=0.2,n-butane=0.3",
                                .T = "300",
                                .P = "30"});
    text name = {0};
    problem_add_name(p, &name);
    put_words(w, "mix.fluid", name.bytes);
    put_walk(w, "mix.", p);
    write_tables(w, p);
    write_iterations(w, p);
    write_retrograde(w, p);
    put_figure(w, "envelope", p, false);
    text_free(&name);
    free(p);

    p = book_problem(
        w, (setup){.mix = "methane=0.4,n-butane=0.6", .T = "300", .P = "75"});
    put_figure(w, "tangent", p, false);
    put_figure(w, "pxy", p, false);
    free(p);
}
