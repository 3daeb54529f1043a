/* The example mixture, which is the instructor's if there is one. */
#include <stdlib.h>

#include "support/memory.h"
#include "support/number.h"
#include "weave/values/writer.h"

/* A row for each component, of the walk's results name_1, name_2, ... */
static void put_rows(writer *w, const problem *p, sheet *all,
                     const char *const *names, size_t count)
{
    for (size_t i = 0; i < p->system.n; i++) {
        put_label(w, p->system.component[i].fluid.name);
        for (size_t k = 0; k < count; k++) {
            char *name = text_format("%s_%zu", names[k], i + 1);
            const sheet_line *line = sheet_require(all, name, &w->why);
            writer_require(w, line != NULL);
            put_cell(
                w,
                line ? unit_in_usual(sheet_value(all, line), line->dimension)
                     : NAN,
                5);
            free(name);
        }
    }
    put_table_end(w);
}

static void write_tables(writer *w, const problem *p)
{
    sheet *all = sheet_open(p);
    put_table_start(w, "mixing", "lrrrrrr",
                    "& $x_i$ & $\\alpha_i$ & $a_i$ & $b_i$ & $A'_i$ & $B'_i$");
    put_rows(w, p, all,
             (const char *[]){"z", "alpha", "a", "b", "Aprime", "Bprime"}, 6);
    put_table_start(w, "K", "lrrrrr",
                    "& $x_i$ & $\\phi_i^L$ & $y_i$ & $\\phi_i^V$ & $K_i$");
    put_rows(w, p, all,
             (const char *[]){"x", "phi_liquid", "y", "phi_vapour", "K"}, 5);
    sheet_close(all);
}

static void put_flash_trial(void *context, const eos_trial *trial)
{
    put_label(context, walk_move_name(trial->move));
    put_cell(context, trial->beta, 6);
    put_cell(context, trial->x[0], 6);
    put_cell(context, trial->y[0], 6);
    put_cell(context, trial->mismatch, 2);
}

static void put_bubble_trial(void *context, const eos_trial *trial)
{
    put_label(context, walk_move_name(trial->move));
    put_cell(context, plot_bar(trial->P), 6);
    put_cell(context, trial->y[0], 5);
    put_cell(context, trial->mismatch, 2);
}

static void write_iterations(writer *w, const problem *p)
{
    eos_flash flash;
    eos_point point;
    put_table_start(w, "flash", "llllr",
                    "Move & $\\beta$ & $x$ & $y$ & mismatch in $\\ln f$");
    writer_require_ok(w, eos_flash_at(&p->system, p->T, p->P, p->z,
                                      &(eos_observer){put_flash_trial, w},
                                      &flash));
    put_table_end(w);
    put_table_start(w, "bubble", "lllr",
                    "Move & $P$/bar & $y$ & mismatch in $\\ln f$");
    writer_require_ok(
        w, eos_boundary_point(
               &(eos_question){&p->system, p->z, EOS_BUBBLE, p->T, 0},
               &(eos_observer){put_bubble_trial, w}, &point));
    put_label(w, "after Newton");
    put_cell(w, plot_bar(point.P), 6);
    put_cell(w, point.y[0], 5);
    put_cell(w, NAN, 0);
    put_table_end(w);
}

/* The Rachford-Rice sum, and the size of its slope. */
static double imbalance(const problem *p, const double *K, double beta,
                        double *fall)
{
    double sum = 0;
    *fall = 0;
    for (size_t i = 0; i < p->system.n; i++) {
        double t = (K[i] - 1) / (1 + beta * (K[i] - 1));
        sum += p->z[i] * t;
        *fall += p->z[i] * t * t;
    }
    return sum;
}

static double newton_step(const problem *p, const double *K, double beta)
{
    double fall, sum = imbalance(p, K, beta, &fall);
    return beta + sum / fall;
}

static void draw_rachford(writer *w, const problem *p, const eos_flash *flash,
                          double guess)
{
    double fall, height = imbalance(p, flash->K, guess, &fall), reach = fall;
    plot figure = figure_blank((axis){"vapour fraction β", 0, 1, false},
                               (axis){.label = "r(β)"});
    figure_line(&figure, STYLE_DASHED, 7, (double[]){0, 0, 1, 0});
    series *curve = plot_add(&figure, STYLE_LINE, 1, "r(β)");
    series *tangent = plot_add(&figure, STYLE_DASHED, 2, "tangent");
    for (int i = 0; i <= 200; i++) {
        double beta = i / 200.0;
        series_add(curve, beta, imbalance(p, flash->K, beta, &fall));
        series_add(tangent, beta, height - reach * (beta - guess));
    }
    axis_enclose(&figure.y, fmax(-1.2 * reach, curve->points[200][1]),
                 fmin(1.2 * reach, curve->points[0][1]));
    series_add(plot_add(&figure, STYLE_POINTS, 2, "guess"), guess, height);
    series_add(plot_add(&figure, STYLE_MARK, 0, "root"), flash->beta, 0);
    put_plot(w, "rachford", &figure);
}

static void write_rachford(writer *w, const problem *p, const eos_flash *flash)
{
    const double *K = flash->K;
    double guess = 0.5, bubble = 0, dew = 0, fall;
    for (int k = 1; k < 5 && !(fabs(newton_step(p, K, guess) - 0.5) < 0.5); k++)
        guess = fmin(number_round(flash->beta, k), 0.99);
    double sum = imbalance(p, K, guess, &fall), first = guess + sum / fall;
    put_table_start(w, "rachford", "lrrrrr",
                    "& $z_i$ & $K_i$ & $t_i$ & $z_it_i$ & $z_it_i^2$");
    for (size_t i = 0; i < p->system.n; i++) {
        double z = p->z[i], t = (K[i] - 1) / (1 + guess * (K[i] - 1));
        const double cells[] = {z, K[i], t, z * t, z * t * t};
        put_label(w, p->system.component[i].fluid.name);
        for (size_t k = 0; k < COUNT_OF(cells); k++)
            put_cell(w, cells[k], 5);
        bubble += z * K[i];
        dew += z / K[i];
    }
    put_label(w, "sum");
    text_add(&w->tex, " & & &");
    put_cell(w, sum, 5);
    put_cell(w, fall, 5);
    put_table_end(w);
    put_figures(w, "rachford.bubble", bubble, 4);
    put_figures(w, "rachford.dew", dew, 4);
    put_figures(w, "rachford.guess", guess, 5);
    put_figures(w, "rachford.sum", sum, 5);
    put_figures(w, "rachford.slope", fall, 5);
    put_figures(w, "rachford.first", first, 5);
    put_figures(w, "rachford.second", newton_step(p, K, first), 5);
    draw_rachford(w, p, flash, guess);
}

/* With enough of each phase to make a fair example. */
static bool is_partly_boiled(const problem *p, eos_flash *flash)
{
    const double most_from_half = 0.45;
    return eos_flash_at(&p->system, p->T, p->P, p->z, NULL, flash) == EOS_OK &&
           flash->count == 2 &&
           fabs(flash->vapour_fraction - 0.5) < most_from_half;
}

/* Round values between a bubble point and a dew point, as warm as may be. */
static bool choose_two_phases(problem *p, eos_flash *flash)
{
    double warmest = p->T;
    eos_point bubble, dew;
    for (int cooler = 0; cooler < 8; cooler++) {
        p->T = number_round(warmest * pow(0.9, cooler), 2);
        eos_question q = {&p->system, p->z, EOS_BUBBLE, p->T, 0};
        if (eos_boundary_point(&q, NULL, &bubble) != EOS_OK)
            continue;
        q.kind = EOS_DEW;
        if (eos_boundary_point(&q, NULL, &dew) != EOS_OK)
            continue;
        double low = dew.P, high = bubble.P;
        for (int k = 0; k < 30; k++) {
            p->P = number_round(sqrt(low * high), 2 + k / 4);
            if (is_partly_boiled(p, flash))
                return true;
            if (flash->vapour_fraction > 0.5)
                low = sqrt(low * high);
            else
                high = sqrt(low * high);
        }
    }
    return false;
}

static void write_names(writer *w, const problem *p)
{
    const eos_system *s = &p->system;
    text name = {0}, pairs = {0};
    problem_add_name(p, &name);
    for (size_t i = 0; i < s->n; i++)
        for (size_t j = i + 1; j < s->n; j++)
            if (s->kij[i][j] != 0)
                text_addf(
                    &pairs, "%s%s for %s with %s", pairs.length ? "; " : "",
                    show_quantity(s->kij[i][j], PURE_NUMBER).text,
                    s->component[i].fluid.name, s->component[j].fluid.name);
    put_words(w, "mix.fluid", name.bytes);
    put_words(w, "mix.first", s->component->fluid.name);
    put_words(w, "mix.kij", text_string(&pairs));
    put_fact(w, "mix.has_kij", pairs.length > 0);
    text_free(&name);
    text_free(&pairs);
}

void values_write_mixture(writer *w)
{
    eos_flash flash = {0};
    problem_inputs usual = {.mix = "methane=0.5,propane=0.2,n-butane=0.3",
                            .kij = w->kij,
                            .T = "300",
                            .P = "30"};
    problem *p = writer_problem(
        w, w->mix ? (problem_inputs){.mix = w->mix, .kij = w->kij} : usual);
    bool boils = p->system.n > 1 && ((!w->mix && is_partly_boiled(p, &flash)) ||
                                     choose_two_phases(p, &flash));
    writer_require(
        w, boils || failure_set(&w->why, FAILURE_BAD_INPUT,
                                "the book's mixture needs two fluids or "
                                "more that boil from one liquid; no bubble "
                                "point of this one was found"));
    write_names(w, p);
    put_walk(w, "mix.", p);
    write_tables(w, p);
    write_iterations(w, p);
    write_rachford(w, p, &flash);
    free(p);
}
