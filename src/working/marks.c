#include "working/marks.h"

#include <stdlib.h>
#include <string.h>

#include "sheet/print.h"
#include "support/memory.h"
#include "support/words.h"
#include "tutor/diagnose.h"

void page_marks_open(page_marks *m, const char *page)
{
    *m = (page_marks){.line_count = 1};
    for (const char *s = page; *s; s++)
        m->line_count += *s == '\n';
    m->unread = memory_zeroed((size_t)m->line_count + 1, sizeof(bool));
}

void page_marks_add_fault(page_marks *m, const page_fault *fault)
{
    for (size_t k = 0; k < m->fault_count; k++)
        if (m->faults[k].line == fault->line &&
            strcmp(m->faults[k].quantity, fault->quantity) == 0)
            return;
    MEMORY_GROW(m->faults, m->fault_count);
    m->faults[m->fault_count++] = *fault;
}

void page_marks_add_name(text *list, const char *name)
{
    if (*name &&
        !word_part_in_list(name, strlen(name), text_string(list), ", "))
        text_addf(list, "%s%s", list->length ? ", " : "", name);
}

static int by_effect(const void *left, const void *right)
{
    const page_fault *a = left, *b = right;
    if (a->effect > b->effect || a->effect < b->effect)
        return a->effect > b->effect ? -1 : 1;
    return a->line - b->line;
}

void page_marks_close(page_marks *m)
{
    if (m->fault_count)
        qsort(m->faults, m->fault_count, sizeof *m->faults, by_effect);
    for (size_t k = 0; k < m->fault_count; k++)
        m->unread[m->faults[k].line] = false;
}

void page_marks_free(page_marks *m)
{
    free(m->faults);
    free(m->unread);
    text_free(&m->right_names);
    text_free(&m->wanted);
    text_free(&m->remarks);
}

bool page_marks_are_correct(const page_marks *m)
{
    for (int line = 1; line <= m->line_count; line++)
        if (m->unread[line])
            return false;
    return m->has_result && !m->fault_count;
}

const char *page_marks_verdict(const page_marks *m)
{
    if (!page_marks_are_correct(m))
        return m->fault_count ? "wrong" : "unmarked";
    return m->is_close ? "close" : "right";
}

void page_fault_describe(page_fault *fault, const sheet_line *line)
{
    const sheet_row *row = line->row;
    text equation = {0};
    text_put(fault->quantity, sizeof fault->quantity,
             *line->name ? line->name : row->key.stem);
    if (row->entry.solver == SOLVER_ROOT || polynomial_power_of(row) >= 0)
        row = sheet_row_of(row->sheet, "f_Z");
    if (row->entry.role == LINE_FORMULA)
        row_add_equation(&equation, row->sheet, row, show_notation());
    text_put(fault->right, sizeof fault->right, text_string(&equation));
    text_free(&equation);
}

/* A root's slips are those of its cubic. */
static bool is_in_line(const slip *which, const sheet_line *line)
{
    const sheet_row *row = which->edits->row;
    return row == line->row ||
           (row->is_polynomial && line->row->entry.solver == SOLVER_ROOT);
}

void page_fault_name_slip(page_fault *fault, const answer *c,
                          const answer_set *own)
{
    sheet *s = c->line->row->sheet;
    const suspect *named[MOST_CAUSES];
    slip_odds odds;
    slip_odds_gather(&odds, s, c->line, own, IN_THIS_LINE);
    if (diagnose_suspects(&odds, c, named) == 1 &&
        is_in_line(named[0]->slip, c->line) &&
        (own || named[0]->slip->well_known || !named[0]->slip->is_miscopy)) {
        text phrase = {0};
        text_add(&phrase, "It is what this slip gives: ");
        slip_add_phrase(&phrase, s, named[0]->slip);
        text_add(&phrase, ".");
        text_put(fault->mistake, sizeof fault->mistake, phrase.bytes);
        text_free(&phrase);
    }
    slip_odds_free(&odds);
}
