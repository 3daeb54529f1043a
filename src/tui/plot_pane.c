#include "tui/plot_pane.h"

#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

#include "support/display.h"
#include "support/memory.h"

static bool same_shape(const plot_key *a, const plot_key *b)
{
    return a->kind == b->kind && a->rows == b->rows && a->columns == b->columns;
}

/* Until the new plot is ready, the old one of the same kind stays. */
void plot_pane_draw(plot_pane *pane, area a, const char *kind, const problem *p,
                    unsigned revision, double P)
{
    bool fits =
        a.rows >= CANVAS_LEAST_ROWS && a.columns >= CANVAS_LEAST_COLUMNS;
    pane->problem = p;
    pane->wanted =
        (plot_key){fits ? kind : NULL, revision, P, a.rows, a.columns};
    if (!pane->wanted.kind || !same_shape(&pane->wanted, &pane->drawn))
        return;
    if (pane->why.kind != FAILURE_NONE) {
        page note = terminal_page(a);
        char *sentence = text_format("\nNo plot: %s.", pane->why.message);
        page_add(&note, INK_FAINT, 0, 0, sentence);
        draw_page(a, &note, &(int){0});
        page_free(&note);
        free(sentence);
        return;
    }
    for (int row = 0; row < a.rows; row++) {
        for (int column = 0; column < a.columns; column++) {
            const cell *c = canvas_cell(&pane->canvas, row, column);
            if (c->glyph[0] != ' ')
                draw_text(a.top + row, a.left + column, 2,
                          LOOK_SERIES + c->colour, c->glyph);
        }
    }
}

bool plot_pane_idle(plot_pane *pane)
{
    const plot_key *key = &pane->wanted;
    if (!key->kind ||
        (same_shape(key, &pane->drawn) &&
         key->revision == pane->drawn.revision && key->P == pane->drawn.P))
        return false;
    problem *at = memory_zeroed(1, sizeof *at);
    canvas fresh = {key->columns, key->rows, .ascii = !display_is_utf8(),
                    .keyed = !terminal_has_colour(), .yields_to_keys = true};
    failure why = {0};
    plot p;
    *at = *pane->problem;
    at->P = key->P;
    bool ok = plot_make(&p, key->kind, &(plot_request){at, .marks_state = true},
                        &why) &&
              canvas_draw(&fresh, &p, &why);
    bool interrupted =
        !ok && poll(&(struct pollfd){STDIN_FILENO, POLLIN, 0}, 1, 0) > 0;
    canvas_free(interrupted ? &fresh : &pane->canvas);
    if (!interrupted) {
        pane->canvas = fresh;
        pane->drawn = *key;
        pane->why = ok ? (failure){0} : why;
    }
    plot_free(&p);
    free(at);
    return !interrupted;
}

void plot_pane_free(plot_pane *pane)
{
    canvas_free(&pane->canvas);
}
