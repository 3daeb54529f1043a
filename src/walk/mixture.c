/* The steps for a mixture: from each component's a and b to the flash. Most of
 * its lines stand in tables, a row for each component. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "support/memory.h"
#include "support/number.h"
#include "walk/steps.h"

enum { COLUMN_WIDTH = 12, MOST_COLUMNS = 5 };

static const place of_feed = {FEED, 0, 0};

typedef struct column {
    const char *heading, *symbol;
    int phase;
} column;

static const char *name_of(const step_builder *b, size_t i)
{
    return b->system->component[i].fluid.name;
}

/* A cell of a table, which is a result too. */
static shown cell(step_builder *b, const char *symbol, place at)
{
    const sheet_line *line = step_line(b, symbol, at);
    if (*line->name)
        step_add_quietly(b, line);
    return show_number_in(sheet_value(b->sheet, line),
                          unit_coherent(line->dimension));
}

/* Tables are in the units that their numbers are then worked in. */
static shown heading(const char *symbol, dimension d)
{
    return show_heading_in(symbol, unit_coherent(d));
}

static void component_row(step_builder *b, size_t i, const shown *cells,
                          size_t count)
{
    char *first = text_format("%zu %s", i + 1, name_of(b, i));
    step_add_row(b, ITEM_ROW, first, COLUMN_WIDTH, cells, count);
    free(first);
}

/* The columns end at one with no heading. */
static void component_table(step_builder *b, const column columns[MOST_COLUMNS])
{
    shown cells[MOST_COLUMNS];
    size_t count = 0;
    for (; count < MOST_COLUMNS && columns[count].heading; count++)
        snprintf(cells[count].text, sizeof cells[count].text, "%s",
                 columns[count].heading);
    step_add_row(b, ITEM_HEADING, "", COLUMN_WIDTH, cells, count);
    for (size_t i = 0; i < b->system->n; i++) {
        for (size_t k = 0; k < count; k++)
            cells[k] =
                cell(b, columns[k].symbol, (place){columns[k].phase, i, 0});
        component_row(b, i, cells, count);
    }
}

static void show_masses_as_moles(step_builder *b)
{
    double mean = step_value(b, "M_w", of_feed);
    step_say(
        b, ITEM_WHY,
        "The amounts were masses. Divide each mass fraction w by M, and z is "
        "that component's share of the sum.");
    step_add_row(b, ITEM_HEADING, "", COLUMN_WIDTH,
                 (shown[]){{"w"}, {"M/(g/mol)"}, {"w/M"}}, 3);
    for (size_t i = 0; i < b->system->n; i++) {
        double M = b->system->component[i].fluid.M,
               w = b->problem->z[i] * M / mean;
        component_row(b, i,
                      (shown[]){show_quantity(w, PURE_NUMBER),
                                show_quantity(1e3 * M, PURE_NUMBER),
                                show_quantity(w / (1e3 * M), PURE_NUMBER)},
                      3);
    }
}

void step_write_components(step_builder *b)
{
    step_say(
        b, ITEM_WHY,
        "A mixture is treated as one fluid with an averaged a and b, in the %s "
        "equation:",
        b->system->model->title);
    step_add_equation_for(b, "P_{eos}");
    component_table(b, (column[MOST_COLUMNS]){
                           {"z", "x_i", FEED},
                           {heading("Tc", TEMPERATURE).text, "T_c", FEED},
                           {heading("Pc", PRESSURE).text, "P_c", FEED},
                           {"ω", "\\omega", FEED}});
    if (b->problem->by_mass)
        show_masses_as_moles(b);
}

void step_write_each_component(step_builder *b)
{
    step_say(
        b, ITEM_WHY,
        "Each component gets a_i and b_i just as if it were pure. Units are %s "
        "and %s.",
        units_are_chosen() ? unit_coherent(ATTRACTION).name : "L, bar",
        units_are_chosen() ? unit_coherent(MOLAR_VOLUME).name : "mol");
    step_add_equation_for(b, "\\alpha_i");
    step_add_equation_for(b, "a_i");
    component_table(b, (column[MOST_COLUMNS]){{"Tr", "T_r", FEED},
                                              {"α", "\\alpha", FEED},
                                              {"a_c", "a_c", FEED},
                                              {"a", "a_i", FEED},
                                              {"b", "b_i", FEED}});
}

static void pair_table(step_builder *b, size_t first)
{
    size_t n = b->system->n,
           count = n - first < MOST_COLUMNS ? n - first : MOST_COLUMNS;
    shown cells[MOST_COLUMNS];
    for (size_t k = 0; k < count; k++)
        snprintf(cells[k].text, sizeof cells[k].text, "j = %zu", first + k + 1);
    step_add_row(b, ITEM_HEADING, "a_ij", COLUMN_WIDTH, cells, count);
    for (size_t i = 0; i < n; i++) {
        for (size_t k = 0; k < count; k++)
            cells[k] = cell(b, "a_{ij}", (place){FEED, i, first + k});
        component_row(b, i, cells, count);
    }
}

void step_write_pairs(step_builder *b)
{
    bool lopsided = b->system->model->asymmetric_kij;
    size_t set = 0;
    step_say(
        b, ITEM_WHY,
        "Unlike molecules attract by about the geometric mean; k_ij corrects "
        "it.");
    step_add_equation_for(b, "a_{ij}");
    for (size_t first = 0; first < b->system->n; first += MOST_COLUMNS)
        pair_table(b, first);
    for (size_t i = 0; i < b->system->n; i++)
        for (size_t j = lopsided ? 0 : i; j < b->system->n; j++)
            if (b->system->kij[i][j] != 0 && ++set)
                step_say(b, ITEM_WHY, "k_ij = %s%s for %s with %s.",
                         show_quantity(b->system->kij[i][j], PURE_NUMBER).text,
                         lopsided ? " K" : "", name_of(b, i), name_of(b, j));
    if (!set)
        step_say(b, ITEM_WHY, "Every k_ij is 0.");
}

void step_write_mixing(step_builder *b)
{
    static const char *const symbols[] = {"a", "b", "A", "B"};
    step_say(
        b, ITEM_WHY,
        "a is averaged over pairs, and b over molecules. Here x is the feed, "
        "z.");
    for (size_t k = 0; k < COUNT_OF(symbols); k++)
        step_add_line(b, step_line(b, symbols[k], of_feed));
}

static void show_root_of_feed(step_builder *b)
{
    step_add_line(b, step_line(b, "f_Z", of_feed));
    step_add_line(b, step_line(b, "Z", of_feed));
    step_add_line(b, step_line(b, "V", of_feed));
    step_add_worked(b, step_line(b, "M_w", of_feed));
    step_add_worked(b, step_line(b, "\\rho", of_feed));
}

void step_write_feed(step_builder *b)
{
    step_say(
        b, ITEM_WHY,
        "The feed stays in one phase, so it is solved as a pure fluid would "
        "be, with the mixture's A and B.");
    show_root_of_feed(b);
}

void step_write_primes(step_builder *b)
{
    step_say(
        b, ITEM_WHY,
        "These say how attractive and how large a component is beside the feed "
        "as a whole. Weighted by z, they sum to 2 and to 1.");
    step_add_equation_for(b, "A'_i");
    step_add_equation_for(b, "B'_i");
    component_table(
        b, (column[MOST_COLUMNS]){{"A′", "A'_i", FEED}, {"B′", "B'_i", FEED}});
}

/* Returns whether the feed is one phase. */
static bool show_phi_of_feed(step_builder *b)
{
    const eos_flash *flash = reference_flash(b->reference, of_feed);
    if (!flash || flash->count > 1)
        return false;
    if (b->sheet->is.usual)
        show_root_of_feed(b);
    for (size_t i = 0; i < b->system->n && b->system->n <= MOST_COLUMNS; i++)
        step_add_line(b, step_line(b, "\\ln\\phi_i", (place){FEED, i, 0}));
    component_table(b, (column[MOST_COLUMNS]){
                           {"z", "x_i", FEED},
                           {"ln φ", "\\ln\\phi_i", FEED},
                           {"φ", "\\phi_i", FEED},
                           {heading("f", PRESSURE).text, "f_{oi}", FEED}});
    return true;
}

/* Says which phases there are, and returns the pair of them; or NULL. */
static const eos_point *introduce_pair(step_builder *b)
{
    const eos_flash *flash = reference_flash(b->reference, of_feed);
    if (!flash) {
        step_say(b, ITEM_FINDING, "At this T and P, %s.",
                 eos_status_message(reference_status(b->reference)));
        return NULL;
    }
    if (reference_only_phase(b->reference) >= 0) {
        step_say(b, ITEM_FINDING, "At this T and P the feed is one phase (%s).",
                 eos_label_name(flash->phase[0].label));
        return NULL;
    }
    const eos_point *pair = reference_pair(b->reference, of_feed);
    if (flash->count == 1)
        step_say(b, ITEM_FINDING, "The feed is at its %s point.",
                 pair->kind == EOS_DEW ? "dew" : "bubble");
    if (pair->vapour.label == EOS_LIQUID)
        step_say(b, ITEM_FINDING,
                 "Both phases are liquids; V and y stand for the lighter one.");
    return pair;
}

void step_write_each_phi(step_builder *b)
{
    step_say(
        b, ITEM_WHY,
        "Each phase has its own a, b, A′, B′ and Z, from its own composition.");
    bool one_phase = show_phi_of_feed(b);
    if (!one_phase || b->system->n > MOST_COLUMNS)
        step_add_equation_for(b, "\\ln\\phi_i");
    if ((one_phase && !b->sheet->is.usual) || !introduce_pair(b))
        return;
    step_add_row(b, ITEM_HEADING, "", COLUMN_WIDTH,
                 (shown[]){{"a"}, {"b"}, {"Z"}}, 3);
    for (place at = {.phase = LIQUID}; at.phase <= VAPOUR; at.phase++) {
        shown cells[] = {
            show_number_in(step_value(b, "a", at), unit_coherent(ATTRACTION)),
            show_number(step_value(b, "b", at), MOLAR_VOLUME),
            cell(b, "Z", at)};
        step_add_row(b, ITEM_ROW,
                     at.phase == LIQUID ? "L, from x" : "V, from y",
                     COLUMN_WIDTH, cells, 3);
    }
    component_table(b, (column[MOST_COLUMNS]){
                           {"x", "x_i", LIQUID},
                           {"φ_L", "\\phi_i", LIQUID},
                           {"y", "x_i", VAPOUR},
                           {"φ_V", "\\phi_i", VAPOUR},
                           {heading("f", PRESSURE).text, "f_{oi}", FEED}});
}

void step_write_ratios(step_builder *b)
{
    step_say(
        b, ITEM_WHY,
        "Equal fugacities make K = y/x a ratio of φs. Wilson's estimate needs "
        "no φ.");
    step_add_equation_for(b, "K_i");
    step_add_equation_for(b, "K_{Wi}");
    bool has_pair = introduce_pair(b);
    component_table(
        b, (column[MOST_COLUMNS]){{"Wilson", "K_{Wi}", LIQUID},
                                  {has_pair ? "K" : NULL, "K_i", FEED}});
    if (has_pair || !reference_pair(b->reference, of_feed))
        return;
    step_say(b, ITEM_FINDING,
             "Any feed between x and y would split, on this tie line:");
    component_table(b, (column[MOST_COLUMNS]){{"x", "x_i", LIQUID},
                                              {"y", "x_i", VAPOUR},
                                              {"K", "K_i", FEED}});
}

static void add_trial(void *context, const eos_trial *t)
{
    shown cells[] = {show_number(t->P, PRESSURE),
                     show_quantity(t->beta, PURE_NUMBER),
                     show_quantity(t->x[0], PURE_NUMBER),
                     show_quantity(t->y[0], PURE_NUMBER),
                     {""}};
    snprintf(cells[4].text, sizeof cells[4].text, "%s",
             number_rounded(t->mismatch, 2).digits);
    step_add_row(context, ITEM_TRIAL, walk_move_name(t->move), COLUMN_WIDTH,
                 cells, 5)
        ->value = t->P;
}

void step_write_flash(step_builder *b)
{
    const problem *p = b->problem;
    const eos_flash *flash = reference_flash(b->reference, of_feed);
    const eos_point *pair = reference_only_phase(b->reference) < 0
                                ? reference_pair(b->reference, of_feed)
                                : NULL;
    eos_observer watch = {add_trial, b};
    bool splits = !flash || flash->count == 2;
    step_say(b, ITEM_WHY,
             "K gives x and y, these give φ, and φ gives a better K, until the "
             "fugacities match.");
    step_add_equation(b, splits || !pair         ? "rachford"
                         : pair->kind == EOS_DEW ? "dew"
                                                 : "bubble");
    introduce_pair(b);
    if (!splits && !pair)
        return;
    step_add_row(
        b, ITEM_HEADING, "The solver", COLUMN_WIDTH,
        (shown[]){
            show_heading("P", PRESSURE, 0), {"β"}, {"x₁"}, {"y₁"}, {"Δ ln f"}},
        5);
    if (splits)
        eos_flash_at(b->system, p->T, p->P, p->z, &watch, &(eos_flash){0});
    else
        eos_boundary_node(&(eos_question){b->system, p->z, pair->kind, p->T, 0},
                          &watch, &(eos_node){0});
    step_add_value(b, step_line(b, "\\beta", of_feed), "vapour fraction β");
    if (!splits)
        step_say(b, ITEM_FINDING,
                 "Newton's method then finishes, and the point is verified.");
}
