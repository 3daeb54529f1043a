#include "walk/walk.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "walk/builder.h"

void walk_open(walk *w, const problem *p, notation n)
{
    *w = (walk){.sheet = sheet_open(p), .notation = n};
    (p->system.n > 1 ? plan_mixture : plan_pure_fluid)(w);
}

void walk_close(walk *w)
{
    for (walk_step *s = w->steps; s < w->steps + w->count; s++) {
        for (size_t i = 0; i < s->count; i++) {
            free(s->items[i].text);
            free(s->items[i].formula);
            free(s->items[i].numbers);
        }
        free(s->items);
    }
    sheet_close(w->sheet);
    *w = (walk){0};
}

static builder builder_for(walk *w, size_t index)
{
    const problem *p = w->sheet->problem;
    return (builder){&w->steps[index], w->sheet,   w->sheet->library, p,
                     &p->system,       w->notation};
}

static void say_what_is_absolute(builder *b)
{
    if (shown_unit(TEMPERATURE, 0).offset != 0 ||
        shown_unit(PRESSURE, 0).offset != 0)
        say(b, ITEM_WHY,
            "The formulas need absolute values, so they are worked in %s and "
            "%s.",
            coherent_unit(TEMPERATURE).name, coherent_unit(PRESSURE).name);
}

const walk_step *walk_step_at(walk *w, size_t index)
{
    builder b = builder_for(w, index);
    if (b.step->items)
        return b.step;
    b.step->write(&b);
    if (index == 0)
        say_what_is_absolute(&b);
    return b.step;
}

static size_t step_keyed(const walk *w, const char *key)
{
    size_t index = 0;
    while (index < w->count && strcmp(w->steps[index].key, key) != 0)
        index++;
    return index;
}

/* A mixture's walk has no step of its own for α, a, b or the cubic. */
static size_t step_index_of(const walk *w, const sheet_line *line)
{
    const sheet_row *row = line->row;
    size_t index = step_keyed(w, row->entry.step ? row->entry.step : "");
    if (w->sheet->problem->system.n > 1 && !line->given &&
        line->at.phase != FEED && row->phases == PHASE_COUNT &&
        index != step_keyed(w, "K"))
        return step_keyed(w, "phi");
    return index < w->count
               ? index
               : step_keyed(w, row->subscripts ? "pure" : "mixing");
}

const walk_step *walk_step_of(walk *w, const sheet_line *line)
{
    return walk_step_at(w, step_index_of(w, line));
}

void walk_write_all(walk *w)
{
    sheet *s = w->sheet;
    bool *listed = memory_zeroed(s->count, sizeof *listed);
    for (size_t index = 0; index < w->count; index++) {
        const walk_step *step = walk_step_at(w, index);
        for (const walk_item *item = step->items;
             item < step->items + step->count; item++)
            if (item->line)
                listed[line_index(s, item->line)] = true;
    }
    for (const sheet_line *line = s->lines; line < s->lines + s->count;
         line++) {
        builder b = builder_for(w, step_index_of(w, line));
        if (*line->name && !listed[line_index(s, line)])
            list_quietly(&b, line);
    }
    free(listed);
}
