/* Building a mixture: its components, their amounts, and k_ij. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/number.h"
#include "tui/app.h"

enum { NAME_COLUMNS = 22, CELL_COLUMNS = 10 };

typedef struct builder {
    app *app;
    screen screen;
    double amounts[EOS_MAX_COMPONENTS]; /* as typed; the problem's are scaled */
    int row, column;                    /* column 0 is the amount */
} builder;

static double value_at(const builder *b, int row, int column)
{
    return column ? b->app->problem->system.kij[row][column - 1]
                  : b->amounts[row];
}

static void draw_cell(const builder *b, int at_row, int at_column, int row,
                      int column)
{
    bool current = row == b->row && column == b->column;
    char cell[96];
    snprintf(cell, sizeof cell, "%s%8.8s%s", current ? "[" : " ",
             column == row + 1
                 ? "-"
                 : number_rounded(value_at(b, row, column), 4).digits,
             current ? "]" : " ");
    draw_text(at_row, at_column, CELL_COLUMNS,
              current ? LOOK_CHOSEN : LOOK_PLAIN, cell);
}

static void draw(void *self)
{
    const builder *b = self;
    const problem *p = b->app->problem;
    area body =
        app_frame(b->app, "mixture",
                  "←→↑↓ move  Enter change  a add  d delete  Esc done  ");
    int n = (int)p->system.n, spare = body.columns - 3 * CELL_COLUMNS,
        names = spare < NAME_COLUMNS ? spare : NAME_COLUMNS,
        across = (body.columns - names) / CELL_COLUMNS - 2,
        down = body.rows - 4;
    down = down < 1 ? 1 : down;
    int first_row = b->row / down * down,
        first_column = b->column ? (b->column - 1) / across * across : 0;
    draw_heading(&body, "The mixture",
                 p->system.model->asymmetric_kij ? "k_ij in K; row i, column j"
                                                 : "");
    draw_label(body.top++, body.left, body.columns, LOOK_PLAIN,
               "Amounts are moles, on any scale; z is the mole fraction.");
    int left = body.left + names;
    draw_text(++body.top, left, body.columns, LOOK_FAINT,
              "        z    amount");
    int edge = body.left + body.columns;
    if (n > 1 && first_column + across < n)
        draw_text(body.top, edge - 1, 2, LOOK_WARNING, "→");
    if (first_row + down < n)
        draw_text(body.top + down, edge, 1, LOOK_WARNING, "↓");
    for (int i = first_row; i < n && i < first_row + down; i++) {
        int at = body.top + 1 + i - first_row;
        char label[96];
        snprintf(label, sizeof label, "%2d %s", i + 1,
                 p->system.component[i].fluid.name);
        draw_label(at, body.left, names - 1, LOOK_PLAIN, label);
        snprintf(label, sizeof label, "%9.4f", p->z[i]);
        draw_text(at, left, CELL_COLUMNS, LOOK_FAINT, label);
        draw_cell(b, at, left + CELL_COLUMNS, i, 0);
        for (int j = first_column; j < n && j < first_column + across; j++) {
            int column = left + (2 + j - first_column) * CELL_COLUMNS;
            snprintf(label, sizeof label, "%6s%2d)", "k(i,", j + 1);
            draw_text(body.top, column, CELL_COLUMNS, LOOK_FAINT, label);
            draw_cell(b, at, column, i, j + 1);
        }
    }
}

/* Sets the mixture to the present one, less one component or plus one. */
static bool rebuild(builder *b, int without, const eos_fluid *with,
                    failure *why)
{
    problem *p = b->app->problem;
    eos_fluid fluids[EOS_MAX_COMPONENTS + 1];
    double amounts[EOS_MAX_COMPONENTS + 1], sum = 0;
    size_t n = 0;
    for (size_t i = 0; i < p->system.n; i++) {
        if (with && strcmp(with->name, p->system.component[i].fluid.name) == 0)
            return failure_set(why, FAILURE_BAD_INPUT,
                               "%s is in the mixture already", with->name);
        if ((int)i != without) {
            fluids[n] = p->system.component[i].fluid;
            amounts[n++] = b->amounts[i];
            sum += b->amounts[i];
        }
    }
    if (with) {
        fluids[n] = *with;
        amounts[n] = sum / (double)p->system.n;
        n++;
    }
    if (!problem_set_fluids(p, p->system.model, fluids, amounts, n, why))
        return false;
    memcpy(b->amounts, amounts, n * sizeof *amounts);
    return true;
}

static bool accept_cell(const char *typed, void *context, failure *why)
{
    builder *b = context;
    double value, old = b->amounts[b->row];
    if (!quantity_read("Not understood", typed, PURE_NUMBER, &value, why))
        return false;
    if (b->column)
        return problem_set_kij(b->app->problem, (size_t)b->row,
                               (size_t)b->column - 1, value, why);
    b->amounts[b->row] = value;
    if (rebuild(b, -1, NULL, why))
        return true;
    b->amounts[b->row] = old;
    return false;
}

static void change_cell(builder *b)
{
    const eos_system *system = &b->app->problem->system;
    const char *name = system->component[b->row].fluid.name;
    char *prompt =
        b->column ? text_format("k_ij of %s with %s =", name,
                                system->component[b->column - 1].fluid.name)
                  : text_format("Amount of %s =", name);
    if (b->column == b->row + 1)
        app_say(b->app, "A fluid has no k_ij with itself.");
    else
        field_ask(
            &b->screen, prompt,
            show_quantity(value_at(b, b->row, b->column), PURE_NUMBER).text,
            accept_cell, b);
    free(prompt);
}

static bool key(void *self, int key)
{
    builder *b = self;
    const eos_system *system = &b->app->problem->system;
    const eos_fluid *added =
        key == 'a' ? edit_choose_fluid(b->app, "Add a component", NULL) : NULL;
    failure why;
    app_say(b->app, "");
    if ((added || key == 'd') && !rebuild(b, added ? -1 : b->row, added, &why))
        app_say(b->app, why.message);
    else if (added)
        b->row = (int)system->n - 1;
    if (key == PRESS_ENTER)
        change_cell(b);
    terminal_scroll(key, 10, &b->row);
    b->row = terminal_within(b->row, (int)system->n - 1);
    b->column = terminal_within(
        b->column + (key == PRESS_RIGHT) - (key == PRESS_LEFT), (int)system->n);
    return key != PRESS_ESCAPE && key != 'q' && key != 'x';
}

void mixture_screen(app *a)
{
    builder b = {a, {draw, key, NULL, &b}, {0}, 0, 0};
    memcpy(b.amounts, a->problem->z, sizeof b.amounts);
    screen_run(&b.screen);
}
