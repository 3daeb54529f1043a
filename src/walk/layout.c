#include "walk/layout.h"

#include <stdlib.h>
#include <string.h>

#include "support/display.h"
#include "support/memory.h"

/* Puts the tail at the end of the last line, or on a new one. */
static void add_tail(page *p, const char *tail, int indent, int columns,
                     bool is_result)
{
    text safe = {0};
    display_add(&safe, tail, p->ascii);
    if (display_columns(p->lines[p->count - 1].text) + 1 +
            display_columns(safe.bytes) >
        columns)
        page_push(p, INK_FORMULA, text_format("%*s", indent - 1, ""));
    page_line *last = &p->lines[p->count - 1];
    char *joined = text_format("%s %s", last->text, safe.bytes);
    last->result_from = strlen(last->text) + 3;
    last->result_to = is_result ? strlen(joined) : 0;
    free(last->text);
    last->text = joined;
    text_free(&safe);
}

static bool has_result(const walk_item *item)
{
    return item->line || item->is_borrowed;
}

static void add_number(page *p, size_t first_line, const char *number)
{
    page_line *line = &p->lines[first_line];
    int gap =
        p->columns - display_columns(line->text) - (int)strlen(number) - 2;
    char *numbered =
        text_format("%s%*s(%s)", line->text, gap > 1 ? gap : 1, "", number);
    free(line->text);
    line->text = numbered;
}

static void add_result(page *p, const walk_item *item, bool hidden, int columns)
{
    const char *phase = strrchr(item->text, '(');
    bool names_phase = item->kind == ITEM_FORMULA && phase &&
                       phase > item->text && phase[-1] == ' ' &&
                       phase[1] >= 'a';
    char *tail = text_format("= %s%s%s", hidden ? "?" : item->result.text,
                             names_phase ? " " : "", names_phase ? phase : "");
    add_tail(p, tail, 4, columns, true);
    free(tail);
}

/* As in "b = Ωb R Tc/Pc, Ωb = ...", where a bare "=" would seem to go on with
 * Ωb. */
static bool ends_in_aside(const char *formula)
{
    const char *comma = strstr(formula, ", ");
    return comma && strstr(comma, " = ");
}

/* Short workings share the formula's line. A formula that has just been shown
 * for the other phase is not repeated. */
static void add_formula(page *p, const walk_item *item, bool hidden,
                        bool repeated)
{
    size_t first = p->count;
    const char *number = item->equation ? item->equation->number : NULL;
    int room = p->columns - (number ? (int)strlen(number) + 3 : 0);
    char *working =
        item->numbers && !hidden
            ? text_format(has_result(item) ? "= %s" : "%s = 0", item->numbers)
            : NULL;
    const char *equals = strstr(item->formula, " = ");
    size_t left_side =
        equals ? (size_t)(equals - item->formula) : strlen(item->formula);
    char *subject = text_format("%.*s", (int)left_side, item->formula);
    page_add_within(p, INK_FORMULA, 2, 4, room,
                    repeated && working ? subject : item->formula);
    bool restated = has_result(item) && ends_in_aside(item->formula) &&
                    !(repeated && working);
    if (restated)
        page_add(p, INK_FORMULA, 2, 2, subject);
    bool same_line = working && has_result(item) &&
                     display_columns(p->lines[p->count - 1].text) +
                             display_columns(working) +
                             (repeated || restated ? 2 : 24) <
                         room;
    if (same_line)
        add_tail(p, working, 4, room, false);
    else if (working)
        page_add(p, INK_FORMULA, has_result(item) ? 4 : 2, 2, working);
    if (has_result(item))
        add_result(p, item, hidden, p->count - 1 == first ? room : p->columns);
    if (number)
        add_number(p, first, number);
    free(subject);
    free(working);
}

static bool shown_before(const walk_step *step, const walk_item *item)
{
    for (const walk_item *earlier = step->items; earlier < item; earlier++)
        if (earlier->kind == ITEM_FORMULA &&
            strcmp(earlier->formula, item->formula) == 0)
            return true;
    return false;
}

static bool is_hidden(const view *v, const walk_item *item)
{
    return item->line && !item->line->given && v->hides &&
           v->hides(item, v->context);
}

size_t step_trial_count(const walk_step *step)
{
    size_t count = 0;
    for (size_t i = 0; i < step->count; i++)
        count += step->items[i].kind == ITEM_TRIAL;
    return count;
}

static int family(item_kind kind)
{
    return kind <= ITEM_FINDING ? 0 : kind <= ITEM_VALUE ? 1 : 2;
}

static void add_item(page *p, const walk_step *step, const walk_item *item,
                     bool hidden)
{
    if (item->kind == ITEM_FORMULA) {
        add_formula(p, item, hidden, shown_before(step, item));
    } else if (item->kind == ITEM_VALUE) {
        page_add(p, INK_FORMULA, 2, 2, item->text);
        add_result(p, item, hidden, p->columns);
    } else if (family(item->kind) == 2) {
        page_add_row(p, item->kind == ITEM_HEADING ? INK_FAINT : INK_FORMULA,
                     item->text);
    } else {
        page_add(p, INK_PLAIN, 0, 0, item->text);
    }
}

void page_add_step(page *p, const walk_step *step, const view *v)
{
    bool any_hidden = false;
    size_t trials = 0, all_trials = step_trial_count(step);
    int last_family = -1;
    for (size_t i = 0; i < step->count; i++)
        any_hidden |= is_hidden(v, &step->items[i]);
    for (size_t i = 0; i < step->count; i++) {
        const walk_item *item = &step->items[i];
        bool is_table = family(item->kind) == 2;
        bool tells = item->kind == ITEM_FINDING || is_table ||
                     (item->kind == ITEM_FORMULA && !item->line) ||
                     item->is_borrowed;
        bool not_begun = all_trials && v->trials == 0 && is_table;
        trials += item->kind == ITEM_TRIAL;
        if (trials > v->trials)
            return; /* what follows the iterations is their result */
        bool set_aside = v->trials_only && trials == 0 &&
                         (item->line || item->kind == ITEM_FINDING);
        if (item->kind == ITEM_QUIET || set_aside || not_begun ||
            (any_hidden && tells && item->kind != ITEM_FORMULA))
            continue;
        if (!v->compact && last_family >= 0 &&
            (family(item->kind) != last_family || item->kind == ITEM_HEADING))
            page_push(p, INK_PLAIN, memory_copy_string(""));
        last_family = family(item->kind);
        add_item(p, step, item, is_hidden(v, item) || (any_hidden && tells));
    }
}
