#include "walk/walk.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "sheet/presence.h"
#include "support/memory.h"
#include "support/words.h"
#include "walk/builder.h"

void walk_open(walk *w, const problem *p, notation n)
{
    *w = (walk){.sheet = sheet_open(p), .notation = n};
    walk_plan(w);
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

static step_builder builder_for(walk *w, size_t index)
{
    const problem *p = w->sheet->problem;
    return (step_builder){&w->steps[index], w->sheet,   w->sheet->reference, p,
                          &p->system,       w->notation};
}

static void say_what_is_given(step_builder *b)
{
    const givens *given = &b->problem->given;
    text words = {0};
    if (b->sheet->is.usual)
        return;
    givens_add(given, DATUM_T, DATUM_FLOW, &words);
    if (givens_has_process(given)) {
        text_add(&words, ". ");
        problem_add_process(b->problem, &words);
    }
    step_say(b, ITEM_WHY, "Given: %s.",
             text_string(&words) + (words.length ? 2 : 0));
    text_free(&words);
}

static void say_what_is_example(step_builder *b)
{
    const problem *p = b->problem;
    bool T = problem_lacks_T(p), P = problem_lacks_P(p);
    if (T && P)
        step_say(b, ITEM_WHY, "This T and P are only an example.");
    else if (T || P)
        step_say(b, ITEM_WHY,
                 "No %s is given, so %s is only a trial value. What depends on "
                 "it is no answer to your problem.",
                 T ? "T" : "P",
                 T ? show_quantity(p->T, TEMPERATURE).text
                   : show_quantity(p->P, PRESSURE).text);
}

static void say_what_is_absolute(step_builder *b)
{
    if (shown_unit(TEMPERATURE, 0).offset != 0 ||
        shown_unit(PRESSURE, 0).offset != 0)
        step_say(
            b, ITEM_WHY,
            "The formulas need absolute values, so they are worked in %s and "
            "%s.",
            unit_coherent(TEMPERATURE).name, unit_coherent(PRESSURE).name);
}

const walk_step *walk_step_at(walk *w, size_t index)
{
    step_builder b = builder_for(w, index);
    if (b.step->items)
        return b.step;
    b.step->write(&b);
    if (index == 0) {
        say_what_is_given(&b);
        say_what_is_example(&b);
        say_what_is_absolute(&b);
    }
    return b.step;
}

/* The step that the book gives the line to, or else the nearest in spirit. */
static size_t step_index_of(const walk *w, const sheet_line *line)
{
    const sheet_row *row = line->row;
    const char *key = row->entry.step ? row->entry.step : "";
    bool mixed = w->sheet->is.mixture,
         of_a_phase = !line->given && line->at.phase != FEED &&
                      row->phases == PHASE_COUNT && !row->entry.overall;
    const char *choices[] = {
        mixed && of_a_phase && strcmp(key, "K") != 0 ? "phi" : key, key,
        strcmp(key, "whole") == 0 ? "departures" : "",
        !mixed            ? "pressure"
        : row->subscripts ? "pure"
                          : "mixing"};
    for (size_t k = 0; k < COUNT_OF(choices); k++)
        if (walk_step_keyed(w, choices[k]) < w->count)
            return walk_step_keyed(w, choices[k]);
    return 0;
}

/* These would each need a search that the question does not call for. */
static bool is_off_the_way(const walk *w, const sheet_line *line)
{
    const char *key = line->row->entry.step;
    if (w->sheet->is.mixture && !w->sheet->is.usual && !w->sheet->is.wet &&
        line->at.phase != FEED)
        return true;
    return key && walk_step_keyed(w, key) == w->count &&
           word_in_list(key, "match dome K flash boundary boiling");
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
        step_builder b = builder_for(w, step_index_of(w, line));
        if (*line->name && !listed[line_index(s, line)] &&
            !is_off_the_way(w, line) && sheet_has(s, line))
            step_add_quietly(&b, line);
    }
    free(listed);
}
