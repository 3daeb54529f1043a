#include "sheet/presence.h"

#include <math.h>
#include <string.h>

#include "support/words.h"

bool line_is_of_mixtures_phase(const sheet_line *line)
{
    return line->row->sheet->is.mixture && line->row->phases == PHASE_COUNT &&
           line->at.phase != FEED;
}

bool line_is_of_split(const sheet_line *line)
{
    return word_in_list(line->row->key.stem, "x K K_W beta");
}

bool line_is_boiling_point(const sheet_line *line)
{
    const sheet_row *row = line->row;
    return row->entry.solver != NO_SOLVER && !row->entry.overall &&
           row->kind->dimension == TEMPERATURE;
}

/* The library finds these from the whole of the first state, so they list few
 * of their inputs or none. */
static bool uses_whole_state(const sheet_row *row)
{
    const sheet *s = row->sheet;
    for (int r = 0; r <= row->index; r++) {
        const book_entry *e = &s->rows[r]->entry;
        if (row_uses(row, s->rows[r]) && e->overall && e->role == LINE_SOLVED &&
            (e->solver == NO_SOLVER || e->solver == SOLVER_AGAIN))
            return true;
    }
    return false;
}

/* The real fluid's values are given, but for this T. */
static bool is_of_real_fluid(const sheet_row *row)
{
    return word_in_list(row->key.stem, "P_real V_real");
}

bool line_depends_on_T(const sheet_line *line)
{
    const sheet_row *row = line->row;
    return !line_is_boiling_point(line) &&
           (row_uses(row, row->sheet->T) || row->entry.solver == SOLVER_AGAIN ||
            is_of_real_fluid(row) || uses_whole_state(row) ||
            line_is_of_mixtures_phase(line));
}

bool line_depends_on_P(const sheet_line *line)
{
    const sheet_row *row = line->row;
    return row->uses_P ||
           (row->sheet->is.mixture && row_uses(row, row->sheet->P)) ||
           line_is_boiling_point(line) || uses_whole_state(row) ||
           line_is_of_mixtures_phase(line);
}

bool line_depends_on_reference(const sheet_line *line)
{
    return word_in_list(line->row->key.stem,
                        "H* S* H_o S_o U_o H_p S_p U_p H_2 S_2 U_2");
}

bool line_depends_on_Cp(const sheet_line *line)
{
    const problem_flags *is = &line->row->sheet->is;
    return line_depends_on_reference(line) ||
           (is->process && !is->keeps_T &&
            strcmp(line->row->entry.table, "process") == 0);
}

const char *line_lacks(const sheet_line *line)
{
    const problem *p = line->row->sheet->problem;
    bool T = problem_lacks_T(p) && line_depends_on_T(line),
         P = problem_lacks_P(p) && line_depends_on_P(line);
    if (T)
        return P ? "T and P" : "T";
    return P ? "P" : NULL;
}

const char *sheet_lacks_for(const sheet *s, const sheet_line *line)
{
    return s->keeps_to_given ? line_lacks(line) : NULL;
}

/* A binary's tie line is worked even where the feed is one phase. Then only its
 * compositions are on show. */
static bool is_of_missing_phase(sheet *s, const sheet_line *line)
{
    return line_is_of_mixtures_phase(line) && !line_is_of_split(line) &&
           reference_only_phase(s->reference) >= 0;
}

bool sheet_has(sheet *s, const sheet_line *line)
{
    return !sheet_lacks_for(s, line) && !is_of_missing_phase(s, line) &&
           !isnan(sheet_value(s, line));
}

const char *sheet_why_absent(sheet *s, const sheet_line *line)
{
    if (is_of_missing_phase(s, line))
        return reference_only_phase(s->reference) == LIQUID
                   ? "the feed is all liquid at this T and P"
                   : "the feed is all vapour at this T and P";
    return line->why_absent ? line->why_absent
                            : "it is not known for this fluid";
}
