/* The steps of a problem that is not simply T and P: amounts, a state to be
 * found, two phases to be added up. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "attempt/attempt.h"
#include "support/memory.h"
#include "walk/steps.h"

/* Relative: a further trial would print the same. */
#define SIX_FIGURES 2e-6
/* In steps: the first guess is never the answer itself. */
#define CLEAR_OF_ANSWER 0.01

static const place anywhere = {0};

void step_write_ideal_gas(step_builder *b)
{
    step_say(
        b, ITEM_WHY,
        "An ideal gas has molecules of no size that do not attract, so there "
        "is no a, no b, no cubic and no liquid. R = %s.",
        show_in(EOS_R, unit_coherent(MOLAR_ENTROPY)).text);
    step_add_equation_for(b, "P_{eos}");
}

void step_write_ideal_volume(step_builder *b)
{
    step_say(b, ITEM_WHY, "Z is 1, so the volume follows at once.");
    step_add_symbols(b, "V_o, \\rho_o");
}

static const char *units_of_working(void)
{
    return units_are_chosen() ? ""
                              : " These lines are worked in kg, m³ and mol.";
}

static void show_molar_mass(step_builder *b)
{
    const sheet_line *M = step_line(b, "M_w", anywhere);
    if (M->row->entry.role == LINE_FORMULA)
        step_add_worked(b, M);
    else if (!isnan(sheet_value(b->sheet, M)))
        step_say(b, ITEM_WHY, "The molar mass M_w is %s.",
                 show_quantity(sheet_value(b->sheet, M), MOLAR_MASS).text);
}

void step_write_given(step_builder *b)
{
    step_say(
        b, ITEM_WHY,
        "The equation is written for one mole, so the problem's data must be "
        "turned into moles.%s",
        units_of_working());
    show_molar_mass(b);
    step_add_lines(b);
}

void step_write_amount(step_builder *b)
{
    step_say(
        b, ITEM_WHY,
        "V is the volume of one mole, so the vessel holds as many moles as V "
        "goes into it.%s",
        units_of_working());
    if (!b->sheet->is.mass)
        show_molar_mass(b);
    step_add_lines(b);
    step_add_symbols(b, "\\rho_o");
}

/* The solver's kth input. */
static const sheet_line *input(const step_builder *b, const sheet_line *line,
                               int k)
{
    return sheet_line_of(b->sheet, &line->row->tree->node[1 + k], anywhere);
}

static shown heading_of(const step_builder *b, const sheet_line *line)
{
    text caption = {0};
    line_add_caption(&caption, b->sheet, line, b->notation);
    shown heading = show_heading(caption.bytes, line->dimension, 0);
    text_free(&caption);
    return heading;
}

typedef struct by_hand {
    step_builder *builder;
    attempt *attempt;
    const sheet_line *varied, *got, *want; /* `want` may be NULL for 0 */
} by_hand;

/* Adds a row, unless there is nothing to put in it, and returns the miss. */
static double try_by_hand(const by_hand *h, const char *how, double x)
{
    attempt_give(h->attempt, h->varied, x);
    double got = attempt_value(h->attempt, h->got),
           want = h->want ? attempt_value(h->attempt, h->want) : 0;
    shown cells[] = {show_number(x, h->varied->dimension),
                     show_number(got, h->got->dimension),
                     show_number(want, h->got->dimension)};
    if (isfinite(got - want))
        step_add_row(h->builder, ITEM_ROW, how, 18, cells, 3);
    return got - want;
}

void step_add_trials(step_builder *b, const sheet_line *line)
{
    solver_name solver = line->row->entry.solver;
    bool boils = solver == SOLVER_BOIL && line->row == b->sheet->T;
    double right = sheet_value(b->sheet, line);
    if (!(right > 0) || !(boils || solver == SOLVER_SEARCH))
        return;
    by_hand h = {b, attempt_open(b->sheet), boils ? line : input(b, line, 0),
                 input(b, line, 1),
                 row_has_target(line->row) ? input(b, line, 2) : NULL};
    shown headings[] = {heading_of(b, h.varied), heading_of(b, h.got),
                        boils && h.want ? heading_of(b, h.want)
                                        : (shown){"should be"}};
    step_add_row(b, ITEM_HEADING, "By hand", 18, headings, 3);
    unit u = shown_unit(line->dimension, 0);
    double step = pow(10, floor(log10(right / u.scale)) - (boils ? 2 : 1)),
           below =
               step * floor(unit_from_si(&u, right) / step - CLEAR_OF_ANSWER),
           x[] = {unit_to_si(&u, below), unit_to_si(&u, below + step)},
           y[] = {try_by_hand(&h, "guess", x[0]),
                  try_by_hand(&h, "guess", x[1])};
    for (int k = 0; k < 2 && y[0] != y[1] && isfinite(y[0] - y[1]); k++) {
        double next = x[1] - y[1] * (x[1] - x[0]) / (y[1] - y[0]);
        if (fabs(next - x[1]) < SIX_FIGURES * right)
            break;
        x[0] = x[1];
        y[0] = y[1];
        y[1] = try_by_hand(&h, "interpolate", x[1] = next);
    }
    attempt_close(h.attempt);
}

static void find_boundary(step_builder *b, const eos_flash *flash, bool holds_P)
{
    bool bubble = flash->beta == 0;
    eos_point found = *reference_pair(b->reference, anywhere);
    found.kind = bubble ? EOS_BUBBLE : EOS_DEW;
    step_say(
        b, ITEM_WHY,
        "At a %s point the %s is the feed. Guess %s, find each K from the φs, "
        "and move %s until the other phase's mole fractions add up to 1.",
        bubble ? "bubble" : "dew", bubble ? "liquid" : "vapour",
        holds_P ? "T" : "P", holds_P ? "T" : "P");
    step_add_point_search(b, &found, holds_P);
}

void step_write_find(step_builder *b)
{
    sheet *s = b->sheet;
    const sheet_line *T = row_first_line(s->T), *P = row_first_line(s->P);
    const char *sought = T->given ? "P" : P->given ? "T" : "T and P";
    if (T->row->entry.role == LINE_FORMULA)
        step_say(b, ITEM_WHY,
                 "The ideal gas's equation can be turned round for T.");
    else if ((s->is.mixture && s->is.edge && s->is.P) ||
             (s->is.mixture && s->is.edge && s->is.T))
        find_boundary(b, reference_flash(b->reference, anywhere), P->given);
    else if (s->is.pure && s->is.wet && s->is.P)
        step_say(
            b, ITEM_WHY,
            "Both phases are present, so T is the boiling point at this P. "
            "Guess T, work the steps that follow as far as φ, and move T until "
            "the two φs match.");
    else
        step_say(
            b, ITEM_WHY,
            "The steps that follow need %s. So guess, work them, compare with "
            "what is given, and guess again. They are shown for the last "
            "guess.",
            sought);
    step_add_trials(b, T->given ? P : T);
    if (!T->given)
        step_add_worked(b, T);
    if (!P->given)
        step_add_worked(b, P);
}

void step_write_pressure(step_builder *b)
{
    sheet *s = b->sheet;
    const sheet_line *own = step_line(b, "P_{eos}", anywhere);
    if (s->is.P && s->is.wet) {
        step_say(
            b, ITEM_WHY,
            "This V lies under the dome. If the fluid could stay in one phase, "
            "the equation itself would give another T.");
        step_add_trials(b, step_line(b, "T_{one}", anywhere));
        step_add_value(b, step_line(b, "T_{one}", anywhere), "T as one phase");
        return;
    }
    step_say(b, ITEM_WHY,
             s->is.T ? "With T and V known, the equation gives P directly. "
                       "No cubic has to be solved."
                     : "At the right T, the equation gives back the "
                       "problem's P.");
    step_add_worked(b, own);
    if (s->is.wet)
        step_say(
            b, ITEM_FINDING,
            "That is the equation's own value, for one phase. But this V lies "
            "under the dome, so the fluid splits in two and settles at %s.",
            show_quantity(b->problem->P, PRESSURE).text);
    else
        step_add_symbols(b, "Z_o");
}

void step_write_whole(step_builder *b)
{
    sheet *s = b->sheet;
    bool energy = s->is.H || s->is.S || s->is.U;
    if (s->is.wet)
        step_say(
            b, ITEM_WHY,
            "A share β of the moles is vapour. Whatever is counted per mole is "
            "the mean of the two phases, weighted by β: the lever rule.");
    if (energy) {
        step_say(
            b, ITEM_WHY,
            "H and S are the ideal gas's (*), counted from %s and %s, plus the "
            "departures. S_T is the integral of Cp*/T.",
            show_quantity(298.15, TEMPERATURE).text,
            show_in(1e5, unit_coherent(PRESSURE)).text);
        step_add_symbols(b, "H^*, S^*");
    }
    if (s->is.wet) {
        if (s->is.mixture)
            step_add_symbols(b, "V^L, V^V");
        step_add_symbols(b, "\\beta_o, V_o, H_{do}, S_{do}");
    }
    if (energy)
        step_add_symbols(b, "H_o, S_o, U_o");
}
