/* eoslab steps */
#include <stdint.h>

#include "cli/commands.h"
#include "cli/output.h"
#include "cli/tutoring.h"

static void print_result(const request *r, const walk *w)
{
    print_problem(&r->problem);
    for (size_t s = 0; s < w->count; s++) {
        page p = print_new_page();
        print_text("\n== %zu. %s\n\n", s + 1, w->steps[s].title);
        page_add_step(&p, &w->steps[s], &(view){.trials = SIZE_MAX});
        print_page(&p);
    }
}

static json_t *json_item(const walk_item *item)
{
    json_t *object =
        json_pack("{s:o}", "text", json_text(item->text ? item->text : ""));
    if (item->line) {
        json_object_set_new(object, "name", json_text(item->line->name));
        json_set(object, "value", item->value);
        json_object_set_new(object, "unit",
                            json_text(unit_si(item->line->dimension)->name));
    }
    if (item->is_borrowed)
        json_set(object, "value", item->value);
    if (item->equation)
        json_object_set_new(object, "equation",
                            json_text(item->equation->number));
    if (item->equation || item->formula) {
        json_object_set_new(object, "formula", json_text(item->formula));
        json_object_set_new(object, "numbers", json_text(item->numbers));
    }
    return object;
}

static void print_as_json(const request *r, const walk *w)
{
    json_t *object = json_problem(&r->problem, text_string(&r->notes)),
           *steps = json_array();
    for (const walk_step *s = w->steps; s < w->steps + w->count; s++) {
        json_t *items = json_array();
        for (size_t i = 0; i < s->count; i++)
            json_array_append_new(items, json_item(&s->items[i]));
        json_array_append_new(steps,
                              json_pack("{s:s, s:s, s:o}", "step", s->key,
                                        "title", s->title, "items", items));
    }
    json_set(object, "T", r->problem.T);
    json_set(object, "P", r->problem.P);
    json_object_set_new(object, "steps", steps);
    print_json(object, "\n");
}

static void print_as_csv(const walk *w)
{
    size_t rows = 0;
    for (const walk_step *s = w->steps; s < w->steps + w->count; s++) {
        for (const walk_item *item = s->items; item < s->items + s->count;
             item++) {
            cells row = {0};
            if (!item->line)
                continue;
            cells_text(&row, "step", s->key);
            cells_text(&row, "name", item->line->name);
            cells_number(&row, "value", item->value);
            cells_text(&row, "unit", unit_si(item->line->dimension)->name);
            cells_text(&row, "equation",
                       item->equation ? item->equation->number : "");
            print_row(&row, rows++ == 0);
        }
    }
}

bool command_steps(request *r, failure *why)
{
    walk w;
    if (!problem_settle(&r->problem, why))
        return false;
    walk_open(&w, &r->problem,
              r->format == FORMAT_TEXT ? show_notation() : NOTATION_UNICODE);
    request_note_solution(r, w.sheet);
    walk_write_all(&w);
    if (r->format == FORMAT_JSON)
        print_as_json(r, &w);
    else if (r->format == FORMAT_CSV)
        print_as_csv(&w);
    else
        print_result(r, &w);
    walk_close(&w);
    return true;
}
