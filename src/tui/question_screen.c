/* What the problem gives: any two values, an amount, a process, its own data.
 * The walk behind follows as soon as they make a problem. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "problem/custom_fluid.h"
#include "problem/solve.h"
#include "support/memory.h"
#include "tui/app.h"

/* After the givens come the device and the fluid's own constants. */
enum { THE_DEVICE = DATUM_COUNT, FIRST_OWN, ROWS = 11, LABEL_WIDTH = 12 };

typedef struct blank {
    int what;
    const char *label, *help;
} blank;

static const blank blanks[] = {
    {DATUM_T, "T", "Any two of the first eight fix the state."},
    {DATUM_P, "P", "Any two of the first eight fix the state."},
    {DATUM_V, "V", "Per mole or per mass: 0.25 L/mol, 0.004 m3/kg."},
    {DATUM_RHO, "density", "By mass or by moles: 133 kg/m3, 4 mol/L."},
    {DATUM_QUALITY, "quality", "0 is a bubble point, and 1 a dew point."},
    {DATUM_H, "H", "From the ideal gas at 298.15 K and 1 bar."},
    {DATUM_S, "S", "From the ideal gas at 298.15 K and 1 bar."},
    {DATUM_U, "U", "H − PV."},
    {DATUM_MASS, "mass", "With the volume, it stands in place of V."},
    {DATUM_MOLES, "moles", "With the volume, they stand in place of V."},
    {DATUM_VOLUME, "volume", "Of the whole vessel: 50 L, 2 ft3."},
    {THE_DEVICE, "device", "valve, compressor, turbine, piston or change."},
    {DATUM_P2, "P2", "Alone, it means a valve or a compressor."},
    {DATUM_T2, "T2", "The temperature of a second state."},
    {DATUM_V2, "V2", "Its volume: per mole, per mass or in all."},
    {DATUM_EFFICIENCY, "efficiency", "Of a compressor or turbine: 0.8, 80%."},
    {DATUM_FLOW, "flow", "It turns work into power: 2 kg/s, 100 kmol/h."},
    {FIRST_OWN + OWN_M, "M", "The problem's own molar mass: 44 g/mol."},
    {FIRST_OWN + OWN_CP, "Cp",
     "The ideal gas's, in J/(mol K): R*(3.3+6e-4*T)."},
    {FIRST_OWN + OWN_A, "a", "The problem's own a_c; for RK, with K^0.5."},
    {FIRST_OWN + OWN_B, "b", "The problem's own co-volume."},
};

typedef struct form {
    app *app;
    screen screen;
    problem before; /* as it was when the form was opened */
    givens given;
    char own[OWN_COUNT][200];
    failure trouble; /* why the form is not yet a problem */
    int chosen;
} form;

static bool apply_own_data(const form *f, problem *p, failure *why)
{
    custom_fluid data = {{0}};
    bool any = false;
    for (fluid_constant c = 0; c < OWN_COUNT; c++) {
        data.typed[c] = *f->own[c] ? f->own[c] : NULL;
        any = any || *f->own[c];
    }
    const eos_fluid *known = &f->before.system.component->fluid;
    eos_fluid fluid = *known;
    if (!any)
        return true;
    if (!custom_fluid_apply(&data, p->system.model, known, &fluid, NULL, why) ||
        !problem_set_fluids(p, p->system.model, &fluid, (double[]){1}, 1, why))
        return false;
    p->constants_given[0] =
        f->before.constants_given[0] || *f->own[OWN_A] || *f->own[OWN_B];
    return true;
}

static void try_out(form *f)
{
    problem *p = memory_resize(NULL, 1, sizeof *p);
    *p = f->before;
    problem_restate(p, &f->given);
    f->trouble = (failure){0};
    if (apply_own_data(f, p, &f->trouble) &&
        problem_pair(p, (eos_given[2]){0}, &f->trouble) &&
        problem_settle(p, &f->trouble))
        app_replace(f->app, p);
    free(p);
}

static shown typed_in(const form *f, int what)
{
    shown value = {""};
    if (what < DATUM_COUNT && f->given.has[what])
        return show_quantity(f->given.si[what], f->given.as[what]);
    snprintf(value.text, sizeof value.text, "%.90s",
             what >= FIRST_OWN ? f->own[what - FIRST_OWN]
             : what == THE_DEVICE && f->given.has_device
                 ? device_name(f->given.device)
                 : "");
    return value;
}

/* What stands in a blank that has been left for the kit to fill. */
static shown found_for(const form *f, int what)
{
    const problem *p = f->app->problem;
    shown found = {""};
    if (f->trouble.kind != FAILURE_NONE || f->app->withholds)
        return found;
    if (what == DATUM_T || what == DATUM_P)
        return what == DATUM_T ? show_quantity(p->T, TEMPERATURE)
                               : show_quantity(p->P, PRESSURE);
    if (what == THE_DEVICE && givens_has_process(&p->given))
        snprintf(found.text, sizeof found.text, "%s",
                 device_name(problem_device(p)));
    return found;
}

static void draw_blank(const form *f, area body, int k)
{
    int hidden =
        f->chosen % ROWS < body.rows ? 0 : f->chosen % ROWS + 1 - body.rows;
    int width = body.columns / 2 - 1, row = body.top + k % ROWS - hidden,
        left = body.left + k / ROWS * (width + 1);
    shown typed = typed_in(f, blanks[k].what),
          found = found_for(f, blanks[k].what);
    char *value = text_format(*typed.text || !*found.text ? "%s" : "(%s)",
                              *typed.text ? typed.text : found.text);
    if (row >= body.top && row < body.top + body.rows) {
        draw_text(row, left, 2, LOOK_TITLE, k == f->chosen ? "▸" : "");
        draw_text(row, left + 2, LABEL_WIDTH - 1,
                  k == f->chosen ? LOOK_CHOSEN : LOOK_PLAIN, blanks[k].label);
        draw_label(row, left + 1 + LABEL_WIDTH, width - 1 - LABEL_WIDTH,
                   *typed.text ? LOOK_RESULT : LOOK_FAINT, value);
    }
    free(value);
}

static void draw(void *self)
{
    form *f = self;
    area body = draw_frame("What the problem gives", "",
                           "↑↓←→ move  Enter type  Del clear  Esc walk  ");
    bool settled = f->trouble.kind == FAILURE_NONE;
    char *trouble = text_format("Not a problem yet: %s.", f->trouble.message);
    draw_message(&body, LOOK_WARNING, settled ? "" : trouble);
    draw_label(body.top++, body.left, body.columns, LOOK_FAINT,
               blanks[f->chosen].help);
    body.top += body.rows > ROWS + 1;
    body.rows -= 1 + (body.rows > ROWS + 1);
    for (int k = 0; k < (int)COUNT_OF(blanks); k++)
        draw_blank(f, body, k);
    free(trouble);
}

static bool accept(const char *typed, void *context, failure *why)
{
    form *f = context;
    int what = blanks[f->chosen].what;
    bool cleared = !typed[strspn(typed, " ")];
    if (what >= FIRST_OWN && !cleared && f->before.system.n > 1)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "a mixture's own data are given on the command "
                           "line, as in --M methane=16");
    if (what >= FIRST_OWN)
        return snprintf(f->own[what - FIRST_OWN], sizeof *f->own, "%s",
                        cleared ? "" : typed) < (int)sizeof *f->own ||
               failure_set(why, FAILURE_BAD_INPUT, "that is too long");
    if (cleared) {
        *(what == THE_DEVICE ? &f->given.has_device : &f->given.has[what]) =
            false;
        return true;
    }
    if (what == THE_DEVICE)
        return givens_read_device(&f->given, typed, why);
    unit bare = shown_unit(datum_specs[what].way[0], 0);
    char *full =
        shown_unit_added(typed, quantity_is_bare(typed), bare.dimension);
    bool ok =
        givens_read(&f->given, (datum)what, full, NULL, MARK_UNKNOWN, why);
    free(full);
    return ok;
}

static void fill_in(form *f)
{
    const blank *b = &blanks[f->chosen];
    const char *unit =
        b->what < DATUM_COUNT ? shown_name(datum_specs[b->what].way[0]) : "";
    char *prompt =
        text_format(*unit ? "%s, in %s =" : "%s%s =", b->label, unit);
    shown now = typed_in(f, b->what);
    if (field_ask(&f->screen, prompt,
                  b->what >= FIRST_OWN ? f->own[b->what - FIRST_OWN] : now.text,
                  accept, f))
        try_out(f);
    free(prompt);
}

static bool key(void *self, int key)
{
    form *f = self;
    int count = COUNT_OF(blanks),
        to = f->chosen + (key == PRESS_DOWN || key == PRESS_TAB) -
             (key == PRESS_UP || key == PRESS_BACK_TAB) +
             ROWS * ((key == PRESS_RIGHT) - (key == PRESS_LEFT));
    f->chosen = to >= 0 && to < count ? to : f->chosen;
    if (key == PRESS_ENTER)
        fill_in(f);
    if ((key == PRESS_DELETE || key == PRESS_BACKSPACE) &&
        accept("", f, &(failure){0}))
        try_out(f);
    return key != PRESS_ESCAPE && key != 'q' && key != 'w';
}

void question_screen(app *a)
{
    form *f = memory_zeroed(1, sizeof *f);
    const problem *p = a->problem;
    f->app = a;
    f->screen = (screen){draw, key, NULL, f};
    f->before = *p;
    f->given = p->given;
    if (!givens_goes_beyond_TP(&p->given)) {
        givens_set(&f->given, DATUM_T, p->T, TEMPERATURE, &f->trouble);
        givens_set(&f->given, DATUM_P, p->P, PRESSURE, &f->trouble);
    }
    screen_run(&f->screen);
    if (f->trouble.kind != FAILURE_NONE)
        app_say(a, "The last values made no problem, so this is the one before "
                   "them. Press w to go on.");
    free(f);
}
