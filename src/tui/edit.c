/* Changing the temperature, the pressure, the fluid and the model. */
#include <stdlib.h>
#include <string.h>

#include "fluids/borrowing.h"
#include "fluids/listing.h"
#include "plot/axis.h"
#include "problem/bare_values.h"
#include "problem/parse.h"
#include "support/memory.h"
#include "tui/app.h"

typedef struct quantity_prompt {
    app *app;
    input_id input;
    bool (*accept)(const char *typed, void *context, failure *why);
    void *context;
} quantity_prompt;

/* The note on T is the frame's, and stays there. */
static bool accept_quantity(const char *typed, void *context, failure *why)
{
    const quantity_prompt *q = context;
    const input_spec *spec = &input_specs[q->input];
    char *full = shown_unit_added(typed, quantity_is_bare(typed), spec->way[0]);
    bool ok = q->accept(full, q->context, why);
    if (ok && q->input != INPUT_T)
        bare_value_note(NULL, q->input, spec->name, full, &q->app->message);
    free(full);
    return ok;
}

/* The prompt names a chosen unit, and a bare number is then in that unit. */
static bool ask_quantity(const screen *behind, const char *name,
                         const char *now, quantity_prompt q)
{
    dimension d = input_specs[q.input].way[0];
    char *prompt = shown_unusually(d)
                       ? text_format("%s, in %s =", name, shown_name(d))
                       : text_format("%s =", name);
    bool answered = field_ask(behind, prompt, now, accept_quantity, &q);
    free(prompt);
    return answered;
}

static bool accept_T(const char *typed, void *context, failure *why)
{
    app *a = context;
    a->T_was_bare = strspn(typed, "0123456789.,") == strlen(typed);
    return problem_parse_T("T", typed, &a->problem->T, why);
}

static bool accept_P(const char *typed, void *context, failure *why)
{
    return problem_parse_P("P", typed, &((app *)context)->problem->P, why);
}

static bool fluid_matches(size_t index, const char *typed, void *context)
{
    const catalogue *fluids = context;
    return index >= fluids->count ||
           catalogue_fluid_mentions(&fluids->fluids[index], typed);
}

const eos_fluid *edit_choose_fluid(const app *a, const char *title,
                                   bool *wants_to_type)
{
    text headings = {0};
    catalogue listed = *a->fluids;
    headings_add_line(&headings, listing_columns, LISTING_COLUMNS - 1, 0);
    menu m = {title, headings.bytes, .matches = fluid_matches,
              .context = &listed};
    for (const eos_fluid *f = a->fluids->fluids;
         f < a->fluids->fluids + a->fluids->count; f++) {
        if (strcmp(f->name, a->problem->system.component->fluid.name) == 0)
            m.chosen = (int)m.count;
        char *row = listing_row(f, false);
        menu_add(&m, "%s", row);
        free(row);
    }
    if (wants_to_type)
        menu_add(&m, "Another fluid: type its constants");
    int chosen = menu_run(&m);
    text_free(&headings);
    if (wants_to_type)
        *wants_to_type = chosen == (int)a->fluids->count;
    return chosen >= 0 && chosen < (int)a->fluids->count
               ? &a->fluids->fluids[chosen]
               : NULL;
}

typedef struct constant_field {
    eos_fluid *fluid;
    double *value;
    input_id input;
    eos_status when_bad;
} constant_field;

static bool accept_constant(const char *typed, void *context, failure *why)
{
    const constant_field *f = context;
    *f->value = 0;
    if ((*typed || f->when_bad != EOS_BAD_VC) &&
        !quantity_read("Not understood", typed, input_specs[f->input].way[0],
                       f->value, why))
        return false;
    return eos_check_fluid(f->fluid) != f->when_bad ||
           failure_unless_ok(why, f->when_bad);
}

static bool type_constants(app *a, const screen *behind, eos_fluid *f)
{
    static const char *const prompts[] = {"Tc", "Pc", "ω",
                                          "Vc (may be left empty)"};
    const eos_fluid *old = &a->problem->system.component->fluid;
    *f = (eos_fluid){.name = CUSTOM_FLUID,
                     .Tc = old->Tc,
                     .Pc = old->Pc,
                     .omega = old->omega};
    constant_field fields[] = {{f, &f->Tc, INPUT_TC, EOS_BAD_TC},
                               {f, &f->Pc, INPUT_PC, EOS_BAD_PC},
                               {f, &f->omega, INPUT_OMEGA, EOS_BAD_OMEGA},
                               {f, &f->Vc, INPUT_VC, EOS_BAD_VC}};
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        constant_field *c = &fields[i];
        shown now =
            c->value == &f->Vc
                ? (shown){""}
                : show_quantity(*c->value, input_specs[c->input].way[0]);
        if (!ask_quantity(behind, prompts[i], now.text,
                          (quantity_prompt){a, c->input, accept_constant, c}))
            return false;
    }
    return true;
}

/* Below this, most fluids have frozen or have next to no vapour pressure. */
#define LEAST_BOILING_TR 0.45

static void change_fluid(app *a, const screen *behind, bool typing)
{
    problem *p = a->problem;
    eos_fluid typed;
    failure why;
    const eos_fluid *f =
        typing ? NULL : edit_choose_fluid(a, "Choose a fluid", &typing);
    if (typing && type_constants(a, behind, &typed))
        f = &typed;
    if (f && !problem_set_fluids(p, p->system.model, f, (double[]){1}, 1, &why))
        app_say(a, why.message);
    else if (f && !a->message.length &&
             (p->T > f->Tc || p->T < LEAST_BOILING_TR * f->Tc))
        app_say(a, "T and P are as they were. Press r for a state at which "
                   "this fluid boils.");
}

static void change_model(app *a)
{
    menu m = {.title = "Choose a model"};
    failure why;
    for (int i = 0; i <= EOS_MODEL_COUNT; i++) {
        const eos_model *model = problem_model_at((size_t)i);
        m.chosen = model == a->problem->system.model ? i : m.chosen;
        menu_add(&m, "%-5s %s%s", problem_model_initials(model), model->title,
                 model->pure_only ? " (pure fluids only)" : "");
    }
    int chosen = menu_run(&m);
    if (chosen >= 0 &&
        !problem_set_model(a->problem, problem_model_at((size_t)chosen), &why))
        app_say(a, why.message);
}

/* Moves to the next round value, about that share of itself away. */
static void nudge(double *value, dimension d, int direction, double share,
                  eos_status (*check)(double))
{
    unit u = shown_unusually(d) ? shown_unit(d, 0) : *unit_si(d);
    double step = axis_round_step(*value / u.scale * share / 2),
           place = unit_from_si(&u, *value) / step;
    double next =
        unit_to_si(&u, step * (direction > 0 ? floor(place + 1e-6) + 1
                                             : ceil(place - 1e-6) - 1));
    *value = check(next) == EOS_OK ? next : *value;
}

static int choose_what_to_edit(void)
{
    static const char keys[] = "TPfFmxwr";
    static const char *const labels[] = {"Temperature",
                                         "Pressure",
                                         "Fluid, from the list",
                                         "Fluid, by its constants",
                                         "Model",
                                         "Mixture and k_ij",
                                         "V, amounts, a valve, and so on",
                                         "Reset T and P to suit the fluid"};
    menu m = {.title = "Change what?"};
    for (size_t i = 0; keys[i]; i++)
        menu_add(&m, "%-34s (key %c)", labels[i], keys[i]);
    int chosen = menu_run(&m);
    return chosen < 0 ? PRESS_NONE : keys[chosen];
}

/* The form shows a T or P that was found, and so do the keys that change them.
 */
static bool would_show_answers(const problem *p, int key)
{
    return key == 'w' || (key > 0 && key < 128 && strchr("TP+-.,[]", key) &&
                          givens_goes_beyond_TP(&p->given));
}

bool edit_by_key(app *a, const screen *behind, int key)
{
    problem *p = a->problem;
    if (key == 'e')
        key = choose_what_to_edit();
    else if (key == '=')
        key = '+';
    if (a->withholds && would_show_answers(p, key)) {
        app_say(a, "That would show the lab's answers, so it waits until the "
                   "lab is complete.");
        return true;
    }
    if (key == 'T') {
        ask_quantity(behind, "T", show_quantity(p->T, TEMPERATURE).text,
                     (quantity_prompt){a, INPUT_T, accept_T, a});
    } else if (key == 'P') {
        ask_quantity(behind, "P", show_quantity(p->P, PRESSURE).text,
                     (quantity_prompt){a, INPUT_P, accept_P, a});
    } else if (key == '+' || key == '-' || key == '.' || key == ',') {
        nudge(&p->P, PRESSURE, key == '+' || key == '.' ? 1 : -1,
              key == '+' || key == '-' ? 0.02 : 0.001, eos_check_P);
    } else if (key == ']' || key == '[') {
        nudge(&p->T, TEMPERATURE, key == ']' ? 1 : -1, 0.005, eos_check_T);
    } else if (key == 'f' || key == 'F') {
        change_fluid(a, behind, key == 'F');
    } else if (key == 'm') {
        change_model(a);
    } else if (key == 'x') {
        mixture_screen(a);
    } else if (key == 'w') {
        question_screen(a);
        return true;
    } else if (key == 'r') {
        problem_restate(p, &(givens){0});
        problem_choose_state(p);
    } else {
        return key == PRESS_NONE;
    }
    app_changed(a);
    return true;
}
