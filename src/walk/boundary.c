/* A mixture's steps on its bubble and dew points. */
#include <stdio.h>
#include <stdlib.h>

#include "support/memory.h"
#include "support/number.h"
#include "walk/steps.h"

static const place of_feed = {FEED, 0, 0};

static void show_points(step_builder *b, const char *kind, const char *pressure,
                        const char *composition)
{
    const eos_point *(*point)(reference *, place) =
        *kind == 'b' ? reference_bubble : reference_dew;
    step_add_equation_for(b, pressure);
    if (!point(b->reference, of_feed))
        step_say(b, ITEM_FINDING, "No %s point: %s.", kind,
                 eos_status_message(reference_status(b->reference)));
    for (place nth = {0}; nth.phase < EOS_MAX_POINTS; nth.phase++) {
        const eos_point *found = point(b->reference, nth);
        char *caption =
            text_format(nth.phase ? "%s P (%d)" : "%s P", kind, nth.phase + 1);
        step_add_value(b, step_line(b, pressure, nth), caption);
        if (found && eos_both_dense(b->system, found))
            step_say(b, ITEM_FINDING, "There both phases are dense.");
        free(caption);
    }
    for (size_t i = 0; i < b->system->n; i++)
        step_add_quietly(b, step_line(b, composition, (place){.i = i}));
}

void step_write_boundary(step_builder *b)
{
    show_points(b, "bubble", "P_{bubble}", "y_{bi}");
    show_points(b, "dew", "P_{dew}", "x_{di}");
}

typedef struct watching {
    step_builder *builder;
    bool holds_P;
} watching;

static void add_trial(void *context, const eos_trial *t)
{
    const watching *w = context;
    shown cells[] = {w->holds_P ? show_number(t->T, TEMPERATURE)
                                : show_number(t->P, PRESSURE),
                     show_quantity(t->x[0], PURE_NUMBER),
                     show_quantity(t->y[0], PURE_NUMBER),
                     {""}};
    snprintf(cells[3].text, sizeof cells[3].text, "%s",
             number_rounded(t->mismatch, 2).digits);
    step_add_row(w->builder, ITEM_ROW, walk_move_name(t->move), 12, cells, 4);
}

static void show_sum(step_builder *b, const eos_point *found)
{
    bool bubble = found->kind == EOS_BUBBLE;
    double sum = 0;
    step_add_row(b, ITEM_HEADING, "At the point", 12,
                 (shown[]){{"z"},
                           {"K"},
                           bubble ? (shown){"y = Kz"} : (shown){"x = z/K"}},
                 3);
    for (size_t i = 0; i < b->system->n; i++) {
        double z = b->problem->z[i],
               K = eos_K(found->liquid.ln_phi[i], found->vapour.ln_phi[i]),
               other = bubble ? K * z : z / K;
        sum += other;
        step_add_row(b, ITEM_ROW, b->system->component[i].fluid.name, 12,
                     (shown[]){show_quantity(z, PURE_NUMBER),
                               show_quantity(K, PURE_NUMBER),
                               show_quantity(other, PURE_NUMBER)},
                     3);
    }
    step_add_row(b, ITEM_ROW, "sum", 12,
                 (shown[]){{""}, {""}, show_quantity(sum, PURE_NUMBER)}, 3);
}

void step_add_point_search(step_builder *b, const eos_point *found,
                           bool holds_P)
{
    eos_question line = {b->system, b->problem->z, found->kind,
                         holds_P ? 0 : found->T, holds_P ? found->P : 0};
    step_add_equation(b, found->kind == EOS_BUBBLE ? "bubble" : "dew");
    step_add_row(b, ITEM_HEADING, "The solver", 12,
                 (shown[]){holds_P ? show_heading("T", TEMPERATURE, 0)
                                   : show_heading("P", PRESSURE, 0),
                           {"x₁"},
                           {"y₁"},
                           {"Δ ln f"}},
                 4);
    eos_boundary_node(&line,
                      &(eos_observer){add_trial, &(watching){b, holds_P}},
                      &(eos_node){0});
    step_say(b, ITEM_FINDING,
             "Newton's method then finishes, and the point is verified.");
    show_sum(b, found);
}

static void show_temperatures(step_builder *b, const char *kind,
                              const char *symbol, const eos_point *first)
{
    if (!first) {
        step_say(b, ITEM_FINDING, "No %s point: %s.", kind,
                 eos_status_message(reference_status(b->reference)));
        return;
    }
    step_add_point_search(b, first, true);
    for (place nth = {0}; nth.phase < EOS_MAX_POINTS; nth.phase++) {
        char *caption =
            text_format(nth.phase ? "%s T (%d)" : "%s T", kind, nth.phase + 1);
        step_add_value(b, step_line(b, symbol, nth), caption);
        free(caption);
    }
}

void step_write_boiling(step_builder *b)
{
    step_say(
        b, ITEM_WHY,
        "Guess T, find each K from the φs, and move T until the mole fractions "
        "of the first bubble, or of the first drop, add up to 1.");
    show_temperatures(b, "bubble", "T_{bubble}",
                      reference_bubble_at_P(b->reference, of_feed));
    show_temperatures(b, "dew", "T_{dew}",
                      reference_dew_at_P(b->reference, of_feed));
}
