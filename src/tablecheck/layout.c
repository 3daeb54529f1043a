/* Which of a table's columns fix each row, and which are results. */
#include "sheet/presence.h"
#include "support/number.h"
#include "tablecheck/results.h"

/* Relative: 0.1 printed to 18 figures is no further from it. */
#define SAME_VALUE 1e-12

enum { MOST_FIGURES = 13 };

static bool is_pure(const results *r)
{
    return r->problem.system.n == 1;
}

static bool has_both_phases(const results *r)
{
    for (int c = 0; c < r->column_count; c++)
        for (int k = 0; k < c; k++)
            if (r->columns[c].named ==
                    results_other_phase(r, r->columns[k].named) &&
                !r->columns[c].any_phase && !r->columns[k].any_phase)
                return true;
    return false;
}

/* Whether there is one P for each T, and it rises with T. */
static bool P_follows_T(const results *r)
{
    size_t against = 0;
    for (size_t i = 1; i < r->count; i++) {
        const results_entry *now = r->rows[i].entries,
                            *before = r->rows[i - 1].entries;
        against += (now[r->T].si - before[r->T].si) *
                       (now[r->P].si - before[r->P].si) <=
                   0;
    }
    return against <= r->count / 5;
}

/* Of the columns that are not T, P or `except`. */
static int count_results(const results *r, int except, bool only_using_P)
{
    int count = 0;
    for (int c = 0; c < r->column_count; c++)
        count += c != r->T && c != r->P && c != except &&
                 (!only_using_P || line_depends_on_P(r->columns[c].named));
    return count;
}

/* As the values that a program loops over do. */
static bool recurs(const results *r, int c)
{
    size_t count = 0;
    for (size_t k = 0; k < r->count && k < 3; k++)
        for (size_t i = 0; i < r->count; i++)
            count += (i > k + 1 || (r->T != NO_COLUMN && i > k &&
                                    r->rows[i].entries[r->T].si !=
                                        r->rows[k].entries[r->T].si)) &&
                     r->rows[i].entries[c].si == r->rows[k].entries[c].si;
    return count >= 3;
}

static bool has_worked_figures(const results_column *c)
{
    return c->most_figures > 3 ||
           (c->most_figures == 3 && c->round_endings < c->count);
}

/* Pressures such as 2, 5 and 10 were chosen, and are not results. */
static bool P_looks_worked(const results *r)
{
    const results_column *P = &r->columns[r->P];
    for (size_t i = 0; i < r->count; i++)
        if (r->rows[i].entries[r->P].si <= 0)
            return true;
    if (recurs(r, r->P) != recurs(r, r->V))
        return recurs(r, r->V);
    return P->most_figures >= r->columns[r->V].most_figures ||
           has_worked_figures(P);
}

/* The most figures that any of its values needs, however it is printed. */
static int figures_needed(const results *r, int c)
{
    int figures = 1;
    for (size_t i = 0; i < r->count; i++) {
        double value =
            unit_from_si(r->columns[c].unit, r->rows[i].entries[c].si);
        while (figures < MOST_FIGURES &&
               fabs(number_round(value, figures) / value - 1) > SAME_VALUE)
            figures++;
    }
    return figures;
}

bool results_V_looks_chosen(const results *r)
{
    return results_may_be(r, ON_ISOTHERM) &&
           figures_needed(r, r->V) < figures_needed(r, r->P);
}

/* The column that a table of bubble points works out: P, or else T. */
static int bubble_result(const results *r)
{
    bool P_is_fixed = r->P == NO_COLUMN || r->count > 1;
    for (size_t i = 1; i < r->count && r->P != NO_COLUMN; i++)
        P_is_fixed &=
            r->rows[i].entries[r->P].si == r->rows[0].entries[r->P].si;
    return P_is_fixed && (r->P != NO_COLUMN || r->given_P != 0) ? r->T : r->P;
}

/* It is x that was chosen, unless it has more figures than that result. */
static bool may_be_bubble_points(const results *r)
{
    int result = r->x != NO_COLUMN ? bubble_result(r) : NO_COLUMN;
    if (result == NO_COLUMN)
        return r->x != NO_COLUMN && r->P == NO_COLUMN && r->given_P == 0 &&
               r->column_count > 1 + (r->T != NO_COLUMN);
    return figures_needed(r, r->x) <= figures_needed(r, result);
}

bool results_may_be(const results *r, results_layout l)
{
    bool has_P = r->P != NO_COLUMN, is_curve = has_P && r->P == r->Psat;
    int others = count_results(r, NO_COLUMN, false),
        using_P = count_results(r, NO_COLUMN, true);
    if (l == AT_BUBBLE_POINT)
        return may_be_bubble_points(r);
    if (l == ON_ISOTHERM)
        return has_P && r->V != NO_COLUMN && !count_results(r, r->V, true) &&
               P_looks_worked(r);
    if (l == AT_T_AND_P)
        return others && !is_curve &&
               !(results_may_be(r, ON_ISOTHERM) && recurs(r, r->V) &&
                 !recurs(r, r->P)) &&
               (has_P || r->given_P != 0 || (!using_P && r->Psat == NO_COLUMN));
    if (!is_pure(r))
        return false;
    if (!has_P)
        return r->given_P == 0 && (using_P || r->Psat != NO_COLUMN);
    return is_curve ||
           (r->Psat == NO_COLUMN && r->T != NO_COLUMN && P_follows_T(r) &&
            (others
                 ? has_both_phases(r) && has_worked_figures(&r->columns[r->P])
                 : !*r->unread));
}

static void lay_out_bubble_points(results *r)
{
    const sheet_row *y = sheet_row_of(r->sheet, "y_{bi}");
    int result = bubble_result(r);
    for (results_column *c = r->columns; c < r->columns + r->column_count; c++)
        if (c->named->row == r->columns[r->x].named->row &&
            c->named->at.phase == VAPOUR)
            c->line = sheet_line_at(r->sheet, y, c->named->at);
    r->columns[r->x].line = NULL;
    if (result != NO_COLUMN)
        r->columns[result].line = sheet_line_named(
            r->sheet, result == r->P ? "P_bubble" : "T_bubble");
}

void results_lay_out(results *r, results_layout l)
{
    const sheet *s = r->sheet;
    r->layout = l;
    for (int c = 0; c < r->column_count; c++)
        r->columns[c].line =
            c == r->T || c == r->P ? NULL : r->columns[c].named;
    if (r->layout == AT_SATURATION && r->P != NO_COLUMN)
        r->columns[r->P].line = sheet_line_named(s, "Psat");
    if (l == AT_BUBBLE_POINT)
        lay_out_bubble_points(r);
    if (r->layout == ON_ISOTHERM) {
        r->columns[r->V].line = NULL;
        r->columns[r->P].line =
            sheet_line_at(s, sheet_row_of(s, "P_{eos}"),
                          (place){.phase = is_pure(r) ? VAPOUR : FEED});
    }
}

static const char *why_impossible(const results *r, const results_row *row)
{
    if (eos_check_T(row->T) != EOS_OK)
        return eos_status_message(EOS_BAD_TEMPERATURE);
    if (eos_check_P(row->P) != EOS_OK)
        return eos_status_message(EOS_BAD_PRESSURE);
    if (r->layout == ON_ISOTHERM && !(row->entries[r->V].si > 0))
        return "V must be a number above 0";
    if (r->layout == AT_BUBBLE_POINT &&
        !(row->entries[r->x].si >= 0 && row->entries[r->x].si <= 1))
        return "x must lie between 0 and 1";
    return NULL;
}

/* The sheet's T or P becomes the right value of the one that is a result. */
static void move_to_boundary(results *r, results_row *row)
{
    results_go_to(r, row);
    if (r->layout == AT_SATURATION) {
        double P = sheet_value(r->sheet, sheet_line_named(r->sheet, "Psat"));
        row->P = P > 0 ? P : r->problem.system.component->critical.P;
        return;
    }
    bool finds_T = r->T != NO_COLUMN && r->columns[r->T].line;
    double value =
        sheet_value(r->sheet, sheet_line_named(r->sheet, finds_T ? "T_bubble"
                                                                 : "P_bubble"));
    if (value > 0)
        *(finds_T ? &row->T : &row->P) = value;
}

void results_find_state(results *r, results_row *row)
{
    bool P_is_given = r->P != NO_COLUMN && !r->columns[r->P].line;
    row->T = r->T != NO_COLUMN ? row->entries[r->T].si : r->given_T;
    /* Where no column needs P, any will do. */
    row->P = P_is_given        ? row->entries[r->P].si
             : r->given_P != 0 ? r->given_P
                               : 1e5;
    row->impossible = why_impossible(r, row);
    if (!row->impossible &&
        (r->layout == AT_SATURATION || r->layout == AT_BUBBLE_POINT))
        move_to_boundary(r, row);
}
