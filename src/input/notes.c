#include "input/notes.h"

#include "input/quantity.h"

static bool user_gave_parameters(const eos_model *model, const eos_fluid *f)
{
    if (model == &eos_tcc)
        return f->tcc.Z_star != 0;
    return f->sbc.has_X && f->sbc.a_c != 0 && f->sbc.k0 != 0 &&
           f->sbc.k1 != 0 && f->sbc.beta_c != 0;
}

bool uses_kits_parameters(const problem *p)
{
    for (size_t i = 0; i < p->system.n && p->system.model->caveat; i++)
        if (p->z[i] > 0 && !user_gave_parameters(p->system.model,
                                                 &p->system.component[i].fluid))
            return true;
    return false;
}

void notes_on_model(const problem *p, text *out)
{
    const eos_model *model = p->system.model;
    for (size_t i = 0; i < p->system.n; i++) {
        const eos_component *c = &p->system.component[i];
        if (p->z[i] == 0)
            continue;
        if (c->m < 0 ||
            (model == &eos_tcc && c->fluid.tcc.Z_star == 0 && c->tcc.L < 0))
            text_addf(out,
                      "%s is negative for %s, so α rises with T. The model is "
                      "poor for so light a fluid.\n",
                      c->m < 0 ? "m" : "L", c->fluid.name);
    }
    if (uses_kits_parameters(p))
        text_addf(out, "%s\n", model->caveat);
}

void notes_on_temperature(const problem *p, double T, bool bare, text *out)
{
    bool all_frozen = true;
    for (size_t i = 0; i < p->system.n; i++) {
        const eos_component *c = &p->system.component[i];
        double turn = c->fluid.Tc * eos_soave_turning_Tr(c->m);
        if (p->system.model == &eos_sbc)
            turn = c->fluid.Tc * eos_soave_turning_Tr(c->sbc.X[2]);
        if (p->z[i] == 0)
            continue;
        if (T > turn)
            text_addf(out,
                      "α of %s passes through zero at %.0f K and then rises, "
                      "which no real attraction does. The results follow the "
                      "equation, not the fluid.\n",
                      c->fluid.name, turn);
        all_frozen = all_frozen && T < c->fluid.T_triple;
    }
    if (!all_frozen)
        return;
    if (p->system.n == 1)
        text_addf(out,
                  "%s is below the triple point of %s, %s; the model knows "
                  "nothing of solids.",
                  show(T, TEMPERATURE).text, p->system.component->fluid.name,
                  show(p->system.component->fluid.T_triple, TEMPERATURE).text);
    else
        text_addf(out,
                  "%s is below the triple point of every component; the model "
                  "knows nothing of solids.",
                  show(T, TEMPERATURE).text);
    if (bare)
        text_addf(out, " If you meant Celsius, write %sC.",
                  show_number(T, TEMPERATURE).text);
    text_add(out, "\n");
}
